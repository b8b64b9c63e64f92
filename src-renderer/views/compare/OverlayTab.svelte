<script lang="ts">
  import { duration } from '../../../src-core/units/figures.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Range } from '../../charts/plot.ts';
  import Facts from '../../controls/Facts.svelte';
  import Panel from '../../controls/Panel.svelte';
  import { short } from '../../text/numbers.ts';
  import { labelsOf } from './alignments.ts';
  import {
    overlayPlots,
    sharedSpikesPlot,
    waveletsPlot,
    type TraceProps,
  } from './compare-plots.ts';

  let { range = $bindable(), ...shown }: TraceProps & { range?: Range } = $props();

  const { comparison } = $derived(shown);
  const { runs, dt } = $derived(comparison);
  const labels = $derived(labelsOf(comparison));
</script>

<div class="split">
  <div class="stack">
    {#each overlayPlots(shown) as plot, index (index)}
      <Chart {plot} grow={index === 0 ? 1.6 : 1} bind:range />
    {/each}
    <Chart plot={sharedSpikesPlot(shown)} grow={0.8} bind:range />
  </div>
  <div class="stack side">
    <Chart plot={waveletsPlot(comparison)} />
    <Panel title="Alignment to {labels[0]}">
      <Facts
        numbers
        head={['Run', 'Sign', 'Shift', 'Scale']}
        rows={runs
          .map(({ sign, shift, scale }, run) => [
            labels[run],
            sign > 0 ? 'kept' : 'reversed',
            duration(shift * dt, { dt }),
            short(scale),
          ])
          .slice(1)}
      />
    </Panel>
  </div>
</div>
