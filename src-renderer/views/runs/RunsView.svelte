<script lang="ts">
  import { onMount } from 'svelte';
  import { counted } from '../../../src-core/formats/findings.ts';
  import Empty from '../../controls/Empty.svelte';
  import { duplicate } from '../../state/commands.ts';
  import { go } from '../../state/navigation.svelte.ts';
  import { attempt, reporting } from '../../state/notices.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { sources } from '../../state/sources.svelte.ts';
  import { matching } from './columns.ts';
  import RunsTable from './RunsTable.svelte';

  const labels = $derived(
    new Map(sources.list.map(({ source }) => [source, sources.labelOf(source)])),
  );
  const found = $derived(
    matching(
      runs.list.map((record) => ({
        ...record,
        sourceName: labels.get(record.source) ?? record.sourceName,
      })),
      runs.query,
    ),
  );
  /** What the search hides can be compared, but nothing else is done to it. */
  const ticked = $derived(found.filter(({ run }) => runs.ticked.includes(run)));
  const hidden = $derived(runs.ticked.length - ticked.length);

  // Another window may have changed them.
  onMount(() => void reporting(() => project.refresh()));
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
    <input type="search" aria-label="Search" placeholder="Search" bind:value={runs.query} />
    <span class="muted">
      {runs.query ? `${found.length} of ` : ''}{counted(runs.list.length, 'run')}, {ticked.length} ticked{hidden >
      0
        ? `, and ${hidden} more that the search hides`
        : ''}
    </span>
    <button
      class="push"
      disabled={ticked.length === 0}
      onclick={() => attempt(() => runs.delete(ticked.map(({ run }) => run)))}
    >
      Delete
    </button>
    <button disabled={ticked.length !== 1} onclick={() => attempt(() => duplicate(ticked[0]))}>
      Duplicate
    </button>
    <button disabled={ticked.length === 0} onclick={() => attempt(() => runs.rerun(ticked))}>
      Repeat with a new seed
    </button>
    <button class="primary" disabled={runs.ticked.length < 2} onclick={() => go('compare')}>
      Compare
    </button>
  </div>
  {#if found.length > 0}
    <RunsTable records={found} />
  {:else}
    <p class="muted">No run has all of those words. Try fewer.</p>
  {/if}
{/if}
