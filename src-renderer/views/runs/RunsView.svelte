<script lang="ts">
  import { counted } from '../../../src-core/formats/findings.ts';
  import Empty from '../../controls/Empty.svelte';
  import { duplicate } from '../../state/commands.ts';
  import { go } from '../../state/navigation.svelte.ts';
  import { attempt } from '../../state/notices.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { matching } from './columns.ts';
  import RunsTable from './RunsTable.svelte';

  let query = $state('');
  const found = $derived(matching(runs.list, query));
  const ticked = $derived(runs.list.filter(({ run }) => runs.ticked.includes(run)));
</script>

{#if runs.list.length === 0}
  <Empty
    title="Nothing is saved yet"
    text="Every run is kept in the project, with its settings and its seed."
  >
    <button class="primary" onclick={() => go('data')}>Go to the data</button>
  </Empty>
{:else}
  <div class="toolbar">
    <h1>Saved runs</h1>
    <input type="search" aria-label="Search" placeholder="Search" bind:value={query} />
    <span class="muted">
      {query ? `${found.length} of ` : ''}{counted(runs.list.length, 'run')}, {ticked.length} ticked
    </span>
    <button
      class="push"
      disabled={ticked.length === 0}
      onclick={() => attempt(() => runs.delete(runs.ticked))}
    >
      Delete
    </button>
    <button disabled={ticked.length !== 1} onclick={() => attempt(() => duplicate(ticked[0]))}>
      Duplicate
    </button>
    <button disabled={ticked.length === 0} onclick={() => attempt(() => runs.rerun(ticked))}>
      Repeat with a new seed
    </button>
    <button class="primary" disabled={ticked.length < 2} onclick={() => go('compare')}>
      Compare
    </button>
  </div>
  {#if found.length > 0}
    <RunsTable records={found} />
  {:else}
    <p class="muted">No run has all of those words. Try fewer.</p>
  {/if}
{/if}
