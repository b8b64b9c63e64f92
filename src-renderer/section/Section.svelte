<!-- @component A seismic section, time downwards. It loads only what is in view. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Cut, SectionOf, SectionTile } from '../../src-main/workbench/api.ts';
  import Canvas from '../charts/Canvas.svelte';
  import Figure from '../charts/Figure.svelte';
  import { TIME, type Range } from '../charts/plot.ts';
  import Problem from '../controls/Problem.svelte';
  import { theme } from '../state/theme.svelte.ts';
  import { paintAxes } from './axes.ts';
  import Crosshair from './Crosshair.svelte';
  import { axisNames } from './cuts.ts';
  import { COLOUR_BAR_WIDTH, densityImage, paintColourBar, paintDensity } from './density.ts';
  import { Frame, gridFor, MOST_SLICE_CELLS, wholeOf, type Place } from './frame.ts';
  import { Gestures, type Surface } from './gestures.svelte.ts';
  import { paintSelection } from './overlays.ts';
  import { readout } from './readout.ts';
  import { Tiles } from './tiles.svelte.ts';
  import { paintWiggles } from './wiggles.ts';

  interface Props extends Omit<Surface, 'frame'> {
    title: string;
    of: SectionOf;
    cut?: Cut;
    /** A magnitude runs from 0 to the clip; a probability too, and takes no gain. */
    kind?: 'signed' | 'magnitude' | 'probability';
    /** False where the sample interval is unknown, and samples are counted instead. */
    timed?: boolean;
    selection?: [Place, Place];
    grow?: number;
  }

  let {
    title,
    of,
    cut,
    extent,
    look,
    kind = 'signed',
    timed = true,
    selection,
    grow,
    onpick,
    onselect,
  }: Props = $props();

  let size = $state({ width: 0, height: 0 });
  const identity = $derived(JSON.stringify([of, cut?.along]));
  const tiles = $derived(new Tiles(JSON.parse(identity)[0]));
  const loading = $derived(!tiles.latest || tiles.cut?.at !== cut?.at);
  const names = $derived(axisNames(cut));
  const inColour = $derived(look.style === 'Density' || cut?.along === 'time');
  const frame = $derived(
    new Frame(look.view ?? wholeOf(extent), size, inColour ? COLOUR_BAR_WIDTH : 0),
  );
  const gestures = new Gestures(() => ({ frame, extent, look, onpick, onselect }));

  const clip = $derived(kind === 'probability' ? 1 : extent.clip / 10 ** (look.gainDb / 20));
  const scale: Range = $derived([kind === 'signed' ? -clip : 0, clip]);
  const map = $derived(kind === 'signed' ? look.map : 'Rising');
  const imageOf = (tile?: SectionTile): OffscreenCanvas | undefined =>
    tile && densityImage(tile, map, scale);
  const firstImage = $derived(imageOf(tiles.first));
  const latestImage = $derived(imageOf(tiles.latest));

  $effect(() => {
    if (size.width === 0) return;
    const cells = cut?.along === 'time' ? MOST_SLICE_CELLS : undefined;
    const [needed, padded] = [0, undefined].map((margin) => gridFor(frame, extent, margin, cells));
    const [loader, plane] = [tiles, cut];
    untrack(() => void loader.want(needed, padded, plane));
  });

  function paint(context: CanvasRenderingContext2D): void {
    const { palette } = theme;
    const { first, latest } = tiles;
    const outlined = gestures.band ?? selection;
    context.save();
    context.beginPath();
    context.rect(frame.left, frame.top, frame.width, frame.height);
    context.clip();
    if (inColour) {
      if (first && first !== latest && firstImage) paintDensity(context, frame, first, firstImage);
      if (latest && latestImage) paintDensity(context, frame, latest, latestImage);
    } else if (latest) paintWiggles(context, frame, latest, clip, palette.ink);
    if (outlined) paintSelection(context, frame, outlined, extent.traces.step);
    context.restore();
    const y = timed && !names.y ? { label: TIME } : { label: names.y ?? 'Sample', whole: true };
    paintAxes(context, frame, { x: { label: names.x, whole: true }, y }, palette);
    if (inColour) paintColourBar(context, frame, map, scale, palette);
  }
</script>

<Figure {title} {grow} onreset={look.view && (() => (look.view = undefined))}>
  <Canvas
    bind:size
    {paint}
    tabindex={0}
    aria-label="{title}: {names.y ? 'a time slice' : 'a section of traces against time'}"
    aria-busy={loading && !tiles.problem}
    {...gestures.handlers}
  />
  {#if tiles.problem}
    <div><Problem text={tiles.problem} /></div>
  {:else if loading || !tiles.latest}
    <div class="muted"><span>Loading the traces…</span></div>
  {:else if look.cursor}
    <Crosshair
      {frame}
      place={look.cursor}
      text={readout(tiles.latest, look.cursor, timed ? ' s' : '', names)}
    />
  {/if}
</Figure>

<style>
  div {
    position: absolute;
    inset: 40% 70px auto;
    text-align: center;
  }
  span {
    padding: 2px 8px;
    border-radius: 3px;
    background: var(--panel);
  }
</style>
