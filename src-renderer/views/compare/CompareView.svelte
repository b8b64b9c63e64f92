<script lang="ts">
  import { call } from '../../bridge/calls.svelte.ts';
  import Empty from '../../controls/Empty.svelte';
  import Loaded from '../../controls/Loaded.svelte';
  import { deliver } from '../../state/exports.ts';
  import { go } from '../../state/navigation.svelte.ts';
  import { Resource } from '../../state/resource.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { isUnfinished } from '../../text/runs.ts';
  import CompareTabs from './CompareTabs.svelte';
  import RunChips from './RunChips.svelte';

  const waiting = $derived(
    runs.list.filter((record) => runs.ticked.includes(record.run) && isUnfinished(record)).length,
  );
  const comparison = new Resource(() =>
    runs.ticked.length > 1 && waiting === 0 ? call('compare', { runs: runs.ticked }) : undefined,
  );
</script>

{#if runs.ticked.length < 2}
  <Empty
    title="Nothing to compare yet"
    text="Tick two to eight saved runs of one file, or set up a sweep."
  >
    <button class="primary" onclick={() => go('runs')}>Choose among the saved</button>
  </Empty>
{:else}
  <div class="heading">
    <h1>Comparison</h1>
    <RunChips />
    <button
      class="primary"
      disabled={!comparison.value}
      onclick={() => deliver(() => call('exportComparison', { runs: runs.ticked }))}
    >
      Export comparison
    </button>
  </div>
  {#if waiting > 0}
    <Empty
      title="Waiting for {waiting} of {runs.ticked.length}"
      text="The comparison appears here when they have finished."
    />
  {:else}
    <Loaded resource={comparison} what="the comparison">
      {#snippet children(comparison)}
        {#key comparison}<CompareTabs {comparison} />{/key}
      {/snippet}
    </Loaded>
  {/if}
{/if}

<style>
  .heading {
    display: flex;
    align-items: baseline;
    gap: 10px;
    margin-bottom: -6px;
  }
</style>
