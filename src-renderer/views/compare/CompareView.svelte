<script lang="ts">
  import { extentText } from '../../../src-core/comparison/wording.ts';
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
  import { COMPARISON, tieFormOf } from '../tie/tie-form.svelte.ts';

  const waiting = $derived(
    runs.list.filter((record) => runs.ticked.includes(record.run) && isUnfinished(record)).length,
  );
  const ready = $derived(runs.ticked.length > 1 && waiting === 0);
  const source = $derived(runs.list.find(({ run }) => run === runs.ticked[0])?.source ?? 0);
  const well = $derived(tieFormOf(source).requestFor(COMPARISON));
  const comparison = new Resource(() =>
    ready ? call('compare', { runs: runs.ticked }) : undefined,
  );
  // Asked for by itself, so that a mistake about the well leaves the rest in view. It follows the
  // comparison and not the ticks, and is dropped meanwhile, so the two are always of the same runs.
  const scored = new Resource(() => {
    const compared = comparison.value?.runs.map(({ run }) => run);
    return compared && well && call('scoreComparison', { runs: compared, well });
  });
  $effect.pre(() => {
    void [comparison.value, well];
    scored.value = undefined;
  });

  function exportAll(): void {
    deliver(() => call('exportComparison', { runs: runs.ticked, well: scored.value && well }));
  }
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
    {#if comparison.value}<p class="muted">{extentText(comparison.value)}</p>{/if}
    <button
      class="primary push"
      aria-keyshortcuts="Control+E"
      disabled={!comparison.value}
      onclick={exportAll}
    >
      Export comparison
    </button>
  </div>
  <RunChips />
  {#if waiting > 0}
    <Empty
      title="Waiting for {waiting} of {runs.ticked.length}"
      text="The comparison appears here when they have finished."
    />
  {:else}
    <Loaded resource={comparison} what="the comparison">
      {#snippet children(comparison)}
        {#key comparison}<CompareTabs {comparison} {source} {scored} />{/key}
      {/snippet}
    </Loaded>
  {/if}
{/if}

<style>
  .heading {
    display: flex;
    align-items: baseline;
    gap: 10px;
  }
</style>
