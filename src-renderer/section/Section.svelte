<!-- @component A seismic section, time downwards. It loads only what is in view. -->
<script lang="ts">
  import type { Cut } from '../../src-main/workbench/api.ts';
  import Canvas from '../charts/Canvas.svelte';
  import { addToCaption } from '../charts/caption.ts';
  import Figure from '../charts/Figure.svelte';
  import type { Size } from '../charts/plot.ts';
  import { blankCanvas, type Sheet } from '../charts/png.ts';
  import { interpretation } from '../state/interpretation.svelte.ts';
  import { Resource } from '../state/resource.svelte.ts';
  import { theme } from '../state/theme.svelte.ts';
  import type { Palette } from '../styles/palette.ts';
  import Crosshair from './Crosshair.svelte';
  import { cutText } from './cuts.ts';
  import { COLOUR_BAR_WIDTH, paintColourBar } from './density.ts';
  import { Frame, wholeOf } from './frame.ts';
  import { Gestures, type Surface } from './gestures.svelte.ts';
  import { paintMarks } from './marks.ts';
  import { paintOutline, type Outline } from './overlays.ts';
  import Pending from './Pending.svelte';
  import {
    isInColour,
    paintSectionAxes,
    Picture,
    PRINTED_HEIGHT,
    type Paint,
    type Subject,
  } from './picture.svelte.ts';

  interface Props extends Subject, Omit<Surface, 'frame'> {
    title: string;
    cut?: Cut;
    /** False where the sample interval is unknown, and samples are counted instead. */
    timed?: boolean;
    outlines?: Outline[];
    grow?: number;
  }

  let {
    title,
    of,
    cut,
    extent,
    look,
    kind,
    revision,
    timed = true,
    outlines = [],
    grow,
    onpick,
    onselect,
  }: Props = $props();

  let size = $state({ width: 0, height: 0 });
  const inColour = $derived(isInColour(look, cut, kind));
  const frameOf = (canvas: Size): Frame =>
    new Frame(look.view ?? wholeOf(extent), canvas, inColour ? COLOUR_BAR_WIDTH : 0);
  const frame = $derived(frameOf(size));
  const gestures = new Gestures(() => ({ frame, extent, look, onpick, onselect }));
  const picture = new Picture(
    () => ({ of, extent, kind, revision }),
    () => ({ look, cut, timed, frame: size.width > 0 ? frame : undefined }),
  );
  const { tiles, loading } = $derived(picture);

  const marks = new Resource(() => {
    const on = 'source' in of ? of : 'run' in of ? { run: of.run } : undefined;
    const { drawn, isEmpty, horizons } = interpretation;
    if (!on || !timed || !drawn || isEmpty) return undefined;
    return Promise.all([
      interpretation.wellsOn(on),
      horizons.length > 0 ? interpretation.horizonsOn(on) : undefined,
    ]);
  });

  addToCaption(() => (cut ? [cutText(cut)] : []));

  async function draw({ width, scale, palette }: Sheet): Promise<HTMLCanvasElement> {
    const height = PRINTED_HEIGHT * width;
    const samples = await picture.forPrint(
      frameOf({ width: scale * width, height: scale * height }),
    );
    const context = blankCanvas({ width, height }, scale);
    paint(context, frameOf({ width, height }), palette, samples);
    return context.canvas;
  }

  function paint(
    context: CanvasRenderingContext2D,
    frame: Frame,
    palette: Palette,
    samples: Paint,
  ): void {
    const outlined = gestures.band ? [{ corners: gestures.band }] : outlines;
    samples(context, frame, palette, [0, 1], () => {
      if (marks.value) paintMarks(context, frame, ...marks.value, cut);
      for (const outline of outlined) paintOutline(context, frame, outline, extent.traces.step);
    });
    paintSectionAxes(context, frame, palette, { cut, timed });
    if (inColour) paintColourBar(context, frame, picture.map, picture.scale, palette);
  }
</script>

<Figure {title} {grow} {draw} onreset={look.view && (() => (look.view = undefined))}>
  <Canvas
    bind:size
    paint={(context) => paint(context, frame, theme.palette, picture.paint)}
    tabindex={0}
    aria-label="{title}: {cut?.along === 'time'
      ? 'a time slice'
      : 'a section of traces against time'}"
    aria-busy={(loading && !tiles.problem) || marks.loading}
    {...gestures.handlers}
  />
  {#if tiles.problem || loading || !tiles.latest}
    <Pending problem={tiles.problem} />
  {:else if look.cursor}
    <Crosshair {frame} place={look.cursor} text={picture.readout} />
  {/if}
</Figure>
