<!-- @component Two sections in one frame: on either side of a line that slides, or each in turn. -->
<script lang="ts">
  import type { Cut } from '../../src-main/workbench/api.ts';
  import Canvas from '../charts/Canvas.svelte';
  import { addToCaption } from '../charts/caption.ts';
  import Figure from '../charts/Figure.svelte';
  import { blankCanvas, type Sheet } from '../charts/png.ts';
  import { theme } from '../state/theme.svelte.ts';
  import type { Palette } from '../styles/palette.ts';
  import Crosshair from './Crosshair.svelte';
  import { cutText } from './cuts.ts';
  import { Frame, wholeOf, type Place } from './frame.ts';
  import { Gestures } from './gestures.svelte.ts';
  import type { Look } from './look.svelte.ts';
  import Pending from './Pending.svelte';
  import {
    paintSectionAxes,
    Picture,
    PRINTED_HEIGHT,
    type Paint,
    type Subject,
  } from './picture.svelte.ts';

  /** Slow enough to follow an event, and well below the rate at which flashes do harm. */
  const FLICKER_MS = 700;

  type Side = Subject & { name: string };

  interface Props {
    /** Each has its own colour scale. The first one's extent is the frame's. */
    sides: [left: Side, right: Side];
    look: Look;
    cut?: Cut;
    grow?: number;
    onpick?: (place: Place) => void;
  }

  let { sides, look, cut, grow, onpick }: Props = $props();

  let size = $state({ width: 0, height: 0 });
  let slider = $state(0.5);
  let flickering = $state(false);
  let turn = $state(0);
  /** The share of the frame that the left side fills. */
  const share = $derived(flickering ? 1 - (turn % 2) : slider);
  const { extent } = $derived(sides[0]);
  const frame = $derived(new Frame(look.view ?? wholeOf(extent), size));
  const line = $derived(frame.left + share * frame.width);
  const gestures = new Gestures(() => ({ frame, extent, look, onpick }));
  const pictures = [0, 1].map(
    (side) =>
      new Picture(
        () => sides[side],
        () => ({ look, cut, frame: size.width > 0 ? frame : undefined }),
      ),
  );
  const loading = $derived(pictures.some((picture) => picture.loading));
  const problem = $derived(pictures[0].tiles.problem ?? pictures[1].tiles.problem);
  const title = $derived(`${sides[0].name} | ${sides[1].name}`);

  $effect(() => {
    if (!flickering) return;
    const timer = setInterval(() => turn++, FLICKER_MS);
    return () => clearInterval(timer);
  });

  addToCaption(() => (cut ? [cutText(cut)] : []));

  async function draw({ width, scale, palette }: Sheet): Promise<HTMLCanvasElement> {
    const height = PRINTED_HEIGHT * width;
    const pixels = new Frame(frame.view, { width: scale * width, height: scale * height });
    const samples = await Promise.all(pictures.map((picture) => picture.forPrint(pixels)));
    const context = blankCanvas({ width, height }, scale);
    paint(context, new Frame(frame.view, { width, height }), palette, samples);
    return context.canvas;
  }

  function paint(
    context: CanvasRenderingContext2D,
    frame: Frame,
    palette: Palette,
    [left, right]: Paint[],
  ): void {
    left(context, frame, palette, [0, share]);
    right(context, frame, palette, [share, 1]);
    context.fillStyle = palette.series[2];
    if (share > 0 && share < 1) {
      context.fillRect(frame.left + share * frame.width - 1, frame.top, 2, frame.height);
    }
    paintSectionAxes(context, frame, palette, { cut });
  }
</script>

<Figure {title} {grow} {draw} onreset={look.view && (() => (look.view = undefined))}>
  {#snippet tools()}
    <label class="inline small"><input type="checkbox" bind:checked={flickering} /> Flicker</label>
  {/snippet}
  <div class="wipe">
    <input
      type="range"
      aria-label="Wipe"
      min="0"
      max="1"
      step="0.01"
      style:margin-left="{frame.left - 8}px"
      style:width="{frame.width + 16}px"
      bind:value={() => share, (value) => ([slider, flickering] = [value, false])}
    />
    <div class="frame">
      <Canvas
        bind:size
        paint={(context) =>
          paint(
            context,
            frame,
            theme.palette,
            pictures.map((one) => one.paint),
          )}
        tabindex={0}
        aria-label="{sides[0].name} on the left, and {sides[1].name} on the right"
        aria-busy={loading && !problem}
        {...gestures.handlers}
      />
      {#if share > 0}
        <span class="panel small" style:left="{frame.left + 4}px">{sides[0].name}</span>
      {/if}
      {#if share < 1}
        <span class="panel small" style:right="{size.width - frame.left - frame.width + 4}px">
          {sides[1].name}
        </span>
      {/if}
      {#if loading || problem}
        <Pending {problem} />
      {:else if look.cursor}
        {@const { readout } = pictures[frame.x(look.cursor.trace) < line ? 0 : 1]}
        <Crosshair {frame} place={look.cursor} text={readout} />
      {/if}
    </div>
  </div>
</Figure>

<style>
  .wipe {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  [type='range'] {
    height: 18px;
    max-width: none;
  }
  .frame {
    position: relative;
  }
  span {
    position: absolute;
    top: 8px;
    padding: 0 6px;
    pointer-events: none;
  }
</style>
