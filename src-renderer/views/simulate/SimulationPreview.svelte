<!-- @component The first trace of a simulation, drawn here as its settings are typed. -->
<script lang="ts">
  import { simulateLine } from '../../../src-core/simulation/line.ts';
  import type { SimulationSettings } from '../../../src-core/simulation/settings.ts';
  import Chart from '../../charts/Chart.svelte';
  import { inMilliseconds, LAG, TIME, timeAxis, type Plot, type Range } from '../../charts/plot.ts';
  import Problem from '../../controls/Problem.svelte';
  import { messageOf } from '../../text/runs.ts';
  import { where } from '../results/trace-plots.ts';

  /** A longer trace is previewed by a shorter one like it, so that typing never waits. */
  const MOST_SITES = 5000;

  let { settings }: { settings?: SimulationSettings } = $props();
  let range = $state.raw<Range>();

  function plotsOf(asked: SimulationSettings): Plot[] {
    const { wavelet, traces } = simulateLine({
      ...asked,
      traces: 1,
      sites: Math.min(asked.sites, MOST_SITES),
    });
    const [{ data, signal, reflectivity }] = traces;
    const x = timeAxis(0, asked.dt, data.length);
    const lags = inMilliseconds(
      timeAxis(-wavelet.origin * asked.dt, asked.dt, wavelet.amplitudes.length),
    );
    return [
      {
        title: asked.sites > MOST_SITES ? 'A shorter trace of this model' : 'The first trace',
        xLabel: TIME,
        yLabel: 'Amplitude',
        series: [
          { label: 'Without noise', colour: 0, x, y: signal },
          { label: 'Data', colour: 'ink', x, y: data },
        ],
      },
      {
        title: 'Its reflectivity',
        xLabel: TIME,
        yLabel: 'Reflectivity',
        series: [
          { kind: 'stems', colour: 1, ...where(x, reflectivity, (i) => reflectivity[i] !== 0) },
          { colour: 'muted', x: [x[0], x[x.length - 1]], y: [0, 0] },
        ],
      },
      {
        title: 'The wavelet',
        xLabel: LAG,
        yLabel: 'Amplitude',
        series: [{ colour: 0, x: lags, y: wavelet.amplitudes }],
      },
    ];
  }

  const preview = $derived.by(() => {
    try {
      return settings ? plotsOf(settings) : 'Correct the marked field to see a preview.';
    } catch (error) {
      return messageOf(error);
    }
  });
</script>

{#if typeof preview === 'string'}
  <Problem text={preview} />
{:else}
  <Chart plot={preview[0]} bind:range />
  <Chart plot={preview[1]} bind:range />
  <Chart plot={preview[2]} />
{/if}
