<!-- @component A seismic section, time downwards. It loads only what is in view. -->
<script lang="ts">
  import type { Cut } from '../../src-main/workbench/api.ts';
  import Canvas from '../charts/Canvas.svelte';
  import Figure from '../charts/Figure.svelte';
  import { theme } from '../state/theme.svelte.ts';
  import Crosshair from './Crosshair.svelte';
  import { axisNames } from './cuts.ts';
  import { COLOUR_BAR_WIDTH, paintColourBar } from './density.ts';
  import { Frame, wholeOf, type Place } from './frame.ts';
  import { Gestures, type Surface } from './gestures.svelte.ts';
  import { paintSelection } from './overlays.ts';
  import Pending from './Pending.svelte';
  import { isInColour, paintSectionAxes, Picture, type Subject } from './picture.svelte.ts';
  import { readout } from './readout.ts';

  interface Props extends Subject, Omit<Surface, 'frame'> {
    title: string;
    cut?: Cut;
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
    kind,
    timed = true,
    selection,
    grow,
    onpick,
    onselect,
  }: Props = $props();

  let size = $state({ width: 0, height: 0 });
  const names = $derived(axisNames(cut));
  const inColour = $derived(isInColour(look, cut));
  const frame = $derived(
    new Frame(look.view ?? wholeOf(extent), size, inColour ? COLOUR_BAR_WIDTH : 0),
  );
  const gestures = new Gestures(() => ({ frame, extent, look, onpick, onselect }));
  const picture = new Picture(
    () => ({ of, extent, kind }),
    () => ({ look, cut, frame: size.width > 0 ? frame : undefined }),
  );
  const { tiles, loading } = $derived(picture);

  function paint(context: CanvasRenderingContext2D): void {
    const { palette } = theme;
    const outlined = gestures.band ?? selection;
    picture.paint(context, frame, palette, [0, 1], () => {
      if (outlined) paintSelection(context, frame, outlined, extent.traces.step);
    });
    paintSectionAxes(context, frame, palette, { cut, timed });
    if (inColour) paintColourBar(context, frame, picture.map, picture.scale, palette);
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
  {#if tiles.problem || loading || !tiles.latest}
    <Pending problem={tiles.problem} />
  {:else if look.cursor}
    <Crosshair
      {frame}
      place={look.cursor}
      text={readout(tiles.latest, look.cursor, timed ? ' s' : '', names)}
    />
  {/if}
</Figure>
