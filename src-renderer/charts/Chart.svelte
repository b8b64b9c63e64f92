<!-- @component Draws a plot. Charts that bind the same `range` pan and zoom together. -->
<script lang="ts" module>
  import * as chartJs from 'chart.js';
  import zoom from 'chartjs-plugin-zoom';

  chartJs.Chart.register(
    chartJs.LineController,
    chartJs.LineElement,
    chartJs.PointElement,
    chartJs.LinearScale,
    chartJs.LogarithmicScale,
    chartJs.Filler,
    chartJs.Tooltip,
    zoom,
  );
</script>

<script lang="ts">
  import { onDestroy, type Snippet } from 'svelte';
  import { theme } from '../state/theme.svelte.ts';
  import type { Palette } from '../styles/palette.ts';
  import { datasetsOf } from './datasets.ts';
  import Figure from './Figure.svelte';
  import { guides } from './guides.ts';
  import { optionsOf } from './options.ts';
  import { extentOf, type Plot, type Point, type Range } from './plot.ts';
  import { blankCanvas, type Sheet } from './png.ts';
  import { keyed } from './ranges.ts';

  /** Of a saved image, as a share of its width. */
  const PRINTED_HEIGHT = 0.4;

  interface Props {
    plot: Plot;
    /** Undefined for the whole of it. */
    range?: Range;
    grow?: number;
    tools?: Snippet;
  }

  let { plot, range = $bindable(), grow, tools }: Props = $props();

  let canvas: HTMLCanvasElement;
  let chart: chartJs.Chart<'line', Point[]> | undefined;
  const limits = $derived(extentOf(plot.series));
  const shown = $derived(range ?? limits);
  const legend = $derived(
    plot.series.flatMap(({ label, colour, kind }) => (label ? [{ label, colour, kind }] : [])),
  );

  function onrange(next: Range): void {
    range = next[0] <= limits[0] && next[1] >= limits[1] ? undefined : next;
  }

  function onkeydown(event: KeyboardEvent): void {
    const next = keyed(event.key, ['ArrowLeft', 'ArrowRight'], shown, limits);
    if (!next || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    onrange(next);
  }

  function configOf(palette: () => Palette): chartJs.ChartConfiguration<'line', Point[]> {
    return {
      type: 'line',
      data: { datasets: plot.series.flatMap((series) => datasetsOf(series, shown, palette())) },
      options: optionsOf(plot, { range: shown, limits, onrange }, palette()),
      plugins: [guides(() => ({ plot, palette: palette() }))],
    };
  }

  function draw({ width, scale, palette }: Sheet): HTMLCanvasElement {
    const size = { width, height: PRINTED_HEIGHT * width };
    const config = configOf(() => palette);
    const options = { ...config.options, responsive: false, devicePixelRatio: scale };
    const printed = new chartJs.Chart(blankCanvas(size, 1).canvas, { ...config, options });
    // A chart clears its canvas when it is destroyed.
    const copy = blankCanvas(size, scale);
    copy.drawImage(printed.canvas, 0, 0, size.width, size.height);
    printed.destroy();
    return copy.canvas;
  }

  $effect(() => {
    const config = configOf(() => theme.palette);
    if (chart) Object.assign(chart, { data: config.data, options: config.options }).update();
    else chart = new chartJs.Chart(canvas, config);
  });

  onDestroy(() => chart?.destroy());
</script>

<Figure
  title={plot.title}
  {legend}
  {grow}
  {tools}
  {draw}
  onreset={range && (() => (range = undefined))}
>
  <canvas
    bind:this={canvas}
    tabindex="0"
    aria-label="{plot.title}: {plot.yLabel} against {plot.xLabel}"
    ondblclick={() => (range = undefined)}
    {onkeydown}
  ></canvas>
</Figure>
