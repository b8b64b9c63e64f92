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
  import { datasetsOf } from './datasets.ts';
  import Figure from './Figure.svelte';
  import { guides } from './guides.ts';
  import { optionsOf } from './options.ts';
  import { extentOf, type Plot, type Point, type Range } from './plot.ts';
  import { keyed } from './ranges.ts';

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

  $effect(() => {
    const { palette } = theme;
    const data = { datasets: plot.series.flatMap((series) => datasetsOf(series, shown, palette)) };
    const options = optionsOf(plot, { range: shown, limits, onrange }, palette);
    if (chart) Object.assign(chart, { data, options }).update();
    else {
      const plugins = [guides(() => ({ plot, palette: theme.palette }))];
      chart = new chartJs.Chart(canvas, { type: 'line', data, options, plugins });
    }
  });

  onDestroy(() => chart?.destroy());
</script>

<Figure title={plot.title} {legend} {grow} {tools} onreset={range && (() => (range = undefined))}>
  <canvas
    bind:this={canvas}
    tabindex="0"
    aria-label="{plot.title}: {plot.yLabel} against {plot.xLabel}"
    ondblclick={() => (range = undefined)}
    {onkeydown}
  ></canvas>
</Figure>
