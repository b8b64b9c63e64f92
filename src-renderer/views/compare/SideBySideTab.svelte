<script lang="ts">
  import Chart from '../../charts/Chart.svelte';
  import type { Range } from '../../charts/plot.ts';
  import { sideBySidePlots, type TraceProps } from './compare-plots.ts';

  const MOST_IN_A_COLUMN = 4;

  let { range = $bindable(), ...shown }: TraceProps & { range?: Range } = $props();

  const plots = $derived(sideBySidePlots(shown));
</script>

<div class="tiles" style:--columns={Math.ceil(plots.length / MOST_IN_A_COLUMN)}>
  {#each plots as plot, index (index)}<Chart {plot} bind:range />{/each}
</div>
