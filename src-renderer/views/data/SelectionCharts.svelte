<script lang="ts">
  import { call } from '../../bridge/calls.svelte.ts';
  import Chart from '../../charts/Chart.svelte';
  import { FREQUENCY, TIME, timeAxis } from '../../charts/plot.ts';
  import { Resource, settled } from '../../state/resource.svelte.ts';
  import { setup } from '../../state/setup.svelte.ts';

  let { source }: { source: number } = $props();

  const selection = settled(() => {
    const { traces, window, horizon, resample, filter, gain } = setup.reading.settings;
    return JSON.stringify({ traces, window, horizon, resample, filter, gain });
  });
  const view = new Resource(() =>
    call('viewSelection', { source, settings: JSON.parse(selection.value) }),
  );
</script>

<div>
  {#if view.value}
    {@const { trace, t0, dt, samples } = view.value.trace}
    {@const { frequency, decibels } = view.value.spectrum}
    <Chart
      plot={{
        title: `Trace ${trace} in the window`,
        xLabel: TIME,
        yLabel: 'Amplitude',
        series: [{ colour: 'ink', x: timeAxis(t0, dt, samples.length), y: samples }],
      }}
    />
    <Chart
      plot={{
        title: "The selection's spectrum",
        xLabel: FREQUENCY,
        yLabel: 'Power (dB)',
        series: [{ colour: 0, x: frequency, y: decibels }],
      }}
    />
  {:else}
    <p class="muted">{view.problem ?? 'Loading the selection…'}</p>
  {/if}
</div>

<style>
  div {
    display: grid;
    flex: 1 0 0;
    grid-template-columns: 3fr 2fr;
    gap: 8px;
    min-height: 160px;
  }
  p {
    grid-column: span 2;
    margin: auto;
  }
</style>
