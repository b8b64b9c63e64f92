<!-- @component Runs that differ only in seed: their chains judged together, and their pooled estimate. -->
<script lang="ts">
  import type { PooledEstimate, SeedGroup } from '../../../src-core/comparison/comparison.ts';
  import { verdictText } from '../../../src-core/diagnostics/verdict.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Range } from '../../charts/plot.ts';
  import Facts from '../../controls/Facts.svelte';
  import Panel from '../../controls/Panel.svelte';
  import { fixed, inWords } from '../../text/numbers.ts';
  import { parameterLabel } from '../../text/runs.ts';
  import { pooledPlots } from './compare-plots.ts';

  interface Props {
    group: SeedGroup;
    time: Float64Array;
    pooled: PooledEstimate;
    range?: Range;
  }

  let { group, time, pooled, range = $bindable() }: Props = $props();

  const { runs, verdict, parameters, worstTrace } = $derived(group);
</script>

<div class="split">
  <div class="stack">
    {#each pooledPlots(time, pooled) as plot, index (index)}<Chart {plot} bind:range />{/each}
  </div>
  <Panel title="#{runs.join(', #')} together">
    <p class={verdict.converged ? 'good' : 'warn'}>{verdictText(verdict)}</p>
    <p class="small">
      {group.chains} chains of {group.drawsPerChain} draws. MPSRF across them: {inWords(
        group.mpsrf,
      )}.
    </p>
    <Facts
      numbers
      head={['Across the seeds', 'R-hat', 'Bulk ESS']}
      rows={[
        ...Object.entries(parameters).map(([name, one]) => [
          parameterLabel(name),
          fixed(one.rhat, 3),
          fixed(one.essBulk, 0),
        ]),
        ...Object.entries({ Wavelet: group.waveletRhat, Spikes: group.siteRhat })
          .filter(([, rhat]) => rhat !== null)
          .map(([name, rhat]) => [`${name}, worst sample`, fixed(rhat, 3), '']),
        ['Reflectivity, this trace', fixed(pooled.rhat, 3), ''],
        [`Worst trace (${worstTrace.trace})`, fixed(worstTrace.rhat, 3), ''],
      ]}
    />
  </Panel>
</div>
