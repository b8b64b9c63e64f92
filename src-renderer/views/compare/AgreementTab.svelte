<script lang="ts">
  import type { Comparison } from '../../../src-core/comparison/comparison.ts';
  import { figure } from '../../../src-core/units/figures.ts';
  import Chart from '../../charts/Chart.svelte';
  import Facts from '../../controls/Facts.svelte';
  import Panel from '../../controls/Panel.svelte';
  import { duration, fixed, short } from '../../text/numbers.ts';
  import { labelsOf } from './alignments.ts';
  import { agreementByTracePlot } from './compare-plots.ts';
  import Matrix from './Matrix.svelte';

  const MATRICES = [
    ['wavelet', 'Wavelet'],
    ['reflectivity', 'Reflectivity'],
    ['spikeProbability', 'Spike probability'],
  ] as const;

  let { comparison, aligned }: { comparison: Comparison; aligned: boolean } = $props();

  const { runs, agreement, spikes, traces } = $derived(comparison);
  const labels = $derived(labelsOf(comparison));
</script>

<div class="matrices">
  {#each MATRICES as [key, title] (key)}
    <Panel title="{title}: correlation {aligned ? 'once aligned' : 'in place'}">
      <Matrix {labels} matrix={agreement[key][aligned ? 'aligned' : 'inPlace']} />
    </Panel>
  {/each}
</div>
<Panel title="Sampling and spikes">
  <Facts
    numbers
    head={[
      'Run',
      'Sampler',
      'Converged',
      'MPSRF',
      'Took',
      'Least ESS',
      'ESS a second',
      'Spikes',
      'In no other',
    ]}
    rows={runs.map((run, i) => [
      labels[i],
      run.sampler,
      run.verdict.converged ? 'yes' : 'no',
      figure(run.mpsrf),
      duration(run.seconds),
      fixed(run.ess, 0),
      short(run.essPerSecond),
      spikes.found[i],
      spikes.alone[i],
    ])}
  />
  <p class="small">All of them find {spikes.all} spikes; only some find {spikes.some} more.</p>
</Panel>
{#if traces.length > 1}<Chart plot={agreementByTracePlot(comparison)} />{/if}

<style>
  .matrices {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .matrices > :global(*) {
    flex: 1;
    min-width: min-content;
  }
</style>
