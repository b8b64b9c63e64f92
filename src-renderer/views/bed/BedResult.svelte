<!-- @component A bed's figures with their intervals: profiles along a line, or maps of a volume. -->
<script lang="ts">
  import { bedHeading, type Bed } from '../../../src-core/beds/summary.ts';
  import { areaOf } from '../../../src-core/horizons/layout.ts';
  import { mappedFigures } from '../../../src-core/plot/bed.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Range } from '../../charts/plot.ts';
  import Notes from '../../controls/Notes.svelte';
  import PlanView from '../../section/PlanView.svelte';
  import { bedProfiles } from './bed-plots.ts';

  let { bed }: { bed: Bed } = $props();

  let range = $state.raw<Range>();
  let mapped = $state(0);
  const { table } = $derived(bed);
  const maps = $derived(
    areaOf({ inline: table.inline, crossline: table.crossline }) && mappedFigures(table, bed.dt),
  );
</script>

<p class="panel padded" role="note">{bedHeading(bed)}</p>
{#if maps}
  <select aria-label="Figure shown" bind:value={mapped}>
    {#each maps as [{ title }], index (index)}<option value={index}>{title}</option>{/each}
  </select>
  <div class="tiles">
    {#each maps[mapped] ?? maps[0] as map, index (index)}<PlanView layout={table} {...map} />{/each}
  </div>
{:else}
  {#each bedProfiles(bed) as plot, index (index)}<Chart {plot} bind:range />{/each}
{/if}
<Notes notes={bed.summary.notes} />
