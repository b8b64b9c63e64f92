<script lang="ts">
  import type { RunRecord } from '../../../src-main/workbench/api.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { COLUMNS, sorted, type Column } from './columns.ts';
  import RunRow from './RunRow.svelte';

  const PAGE_ROWS = 50;

  let { records }: { records: RunRecord[] } = $props();

  const order = $derived({
    column: COLUMNS.find(({ title }) => title === runs.order.column) ?? COLUMNS[0],
    direction: runs.order.direction,
  });
  let wantedPage = $state(0);
  const pages = $derived(Math.ceil(records.length / PAGE_ROWS));
  const page = $derived(Math.min(wantedPage, pages - 1));
  const rows = $derived(
    sorted(records, order.column, order.direction).slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS),
  );

  function sortBy(column: Column): void {
    const direction = order.column === column && order.direction === 1 ? -1 : 1;
    runs.order = { column: column.title, direction };
    wantedPage = 0;
  }

  function tickPage(on: boolean): void {
    runs.ticked = on ? rows.map(({ run }) => run).sort((a, b) => a - b) : [];
  }
</script>

<div class="panel">
  <table aria-label="Saved runs">
    <thead>
      <tr>
        <td>
          <input
            type="checkbox"
            aria-label="Tick all on this page"
            bind:checked={() => rows.every(({ run }) => runs.ticked.includes(run)), tickPage}
          />
        </td>
        {#each COLUMNS as column (column)}
          {@const direction = order.column === column ? order.direction : 0}
          <th
            class:number={column.isNumber}
            aria-sort={(['descending', undefined, 'ascending'] as const)[direction + 1]}
          >
            <button data-repeats onclick={() => sortBy(column)}>
              {column.title}<span aria-hidden="true">{[' ↓', '', ' ↑'][direction + 1]}</span>
            </button>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as record (record.run)}<RunRow {record} />{/each}
    </tbody>
  </table>
</div>
{#if pages > 1}
  <p class="toolbar">
    <button data-repeats disabled={page === 0} onclick={() => (wantedPage = page - 1)}>
      Previous
    </button>
    Page {page + 1} of {pages}
    <button data-repeats disabled={page === pages - 1} onclick={() => (wantedPage = page + 1)}>
      Next
    </button>
  </p>
{/if}

<style>
  .panel {
    overflow: auto;
  }
  thead {
    position: sticky;
    top: 0;
    background: var(--raised);
  }
  th button {
    padding: 0;
    border: 0;
    background: none;
    font-weight: 600;
  }
</style>
