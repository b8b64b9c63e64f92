<script lang="ts">
  import type { SelectionView } from '../../../src-main/workbench/api.ts';
  import { addToCaption } from '../../charts/caption.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Resource } from '../../state/resource.svelte.ts';
  import { setup } from '../../state/setup.svelte.ts';
  import type { Variant } from '../../text/drafts.ts';
  import { tracesText, windowText } from '../../text/runs.ts';
  import { selectionPlots } from './selections.ts';

  let { seen }: { seen: Resource<(Variant & { view: SelectionView })[]> } = $props();

  const marked = $derived(Object.keys(setup.problems).length > 0);

  addToCaption(() => [
    ...new Set(seen.value?.flatMap(({ settings }) => [tracesText(settings), windowText(settings)])),
  ]);
</script>

<div>
  {#if seen.value?.length}
    {#each selectionPlots(seen.value) as plot, index (index)}<Chart {plot} />{/each}
  {:else if seen.loading}
    <p class="muted">Loading the selection…</p>
  {:else}
    <p class="muted">
      {(!marked && seen.problem) || 'Correct the marked field to see the selection.'}
    </p>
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
