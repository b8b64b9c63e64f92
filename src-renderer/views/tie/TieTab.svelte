<!-- @component A run's saved ties, and the form for a new one. A tied run has only the tie that made it. -->
<script lang="ts">
  import { appliedTie } from '../../../src-core/tie/correction.ts';
  import type { SavedTie } from '../../../src-core/tie/saved-tie.ts';
  import type { RunDetail, RunRecord } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Empty from '../../controls/Empty.svelte';
  import Loaded from '../../controls/Loaded.svelte';
  import { interpretation } from '../../state/interpretation.svelte.ts';
  import { Resource } from '../../state/resource.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import NewTie from './NewTie.svelte';
  import SavedTies from './SavedTies.svelte';
  import { tieFormOf } from './tie-form.svelte.ts';

  let { record, detail }: { record: RunRecord; detail: RunDetail } = $props();

  const { run, source } = $derived(record);
  const form = $derived(tieFormOf(source));
  const from = $derived(appliedTie(detail.summary)?.run);
  const saved = new Resource(() => {
    void interpretation.wells;
    return call('tiesOfRun', { run });
  });
  let editing = $state(false);

  function edit({ request }: SavedTie): void {
    form.fill(request);
    editing = true;
  }

  function showSaved(): void {
    form.withdraw(`run ${run}`);
    editing = false;
  }
</script>

{#snippet untied()}
  {#if from !== undefined && runs.list.some((one) => one.run === from)}
    <button onclick={() => runs.show(from)}>Open run {from}, to tie it again</button>
  {/if}
{/snippet}

<Loaded resource={saved} what="the ties">
  {#snippet children(ties)}
    {#if from === undefined && (ties.length === 0 || editing || form.wasSent(`run ${run}`))}
      <NewTie {run} {form} traces={detail.traces} hasSaved={ties.length > 0} onsaved={showSaved} />
    {:else if ties.length > 0}
      <SavedTies {ties} {record}>
        {#snippet actions(tie)}
          {#if from === undefined}
            <button onclick={() => edit(tie)}>Change it, or tie another well</button>
          {/if}
          {@render untied()}
        {/snippet}
      </SavedTies>
    {:else}
      <Empty
        title="This run is already tied"
        text="It was tied before ties were kept. Its notes say what was done."
      >
        {@render untied()}
      </Empty>
    {/if}
  {/snippet}
</Loaded>
