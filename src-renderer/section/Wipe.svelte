<!-- @component Two sections in one frame: on either side of a line that slides, or each in turn. -->
<script lang="ts">
  import type { Cut } from '../../src-main/workbench/api.ts';
  import Canvas from '../charts/Canvas.svelte';
  import Figure from '../charts/Figure.svelte';
  import { theme } from '../state/theme.svelte.ts';
  import Crosshair from './Crosshair.svelte';
  import { axisNames } from './cuts.ts';
  import { Frame, wholeOf, type Place } from './frame.ts';
  import { Gestures } from './gestures.svelte.ts';
  import type { Look } from './look.svelte.ts';
  import Pending from './Pending.svelte';
  import { paintSectionAxes, Picture, type Subject } from './picture.svelte.ts';
  import { readout } from './readout.ts';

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

  function paint(context: CanvasRenderingContext2D): void {
    const { palette } = theme;
    pictures[0].paint(context, frame, palette, [0, share]);
    pictures[1].paint(context, frame, palette, [share, 1]);
    context.fillStyle = palette.series[2];
    if (share > 0 && share < 1) context.fillRect(line - 1, frame.top, 2, frame.height);
    paintSectionAxes(context, frame, palette, { cut });
  }
</script>

<Figure {title} {grow} onreset={look.view && (() => (look.view = undefined))}>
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
        {paint}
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
        {@const { latest } = pictures[frame.x(look.cursor.trace) < line ? 0 : 1].tiles}
        {@const text = latest ? readout(latest, look.cursor, ' s', axisNames(cut)) : ''}
        <Crosshair {frame} place={look.cursor} {text} />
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
