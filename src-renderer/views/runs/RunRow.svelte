<script lang="ts">
  import type { RunRecord } from '../../../src-main/workbench/api.ts';
  import Link from '../../controls/Link.svelte';
  import { runs } from '../../state/runs.svelte.ts';
  import { COLUMNS } from './columns.ts';

  let { record }: { record: RunRecord } = $props();

  const { run } = $derived(record);
  const ticked = $derived(runs.ticked.includes(run));
  const outcome = $derived(runs.outcome(record));
</script>

<tr class:ticked>
  <td>
    <input
      type="checkbox"
      aria-label="Tick #{run}"
      bind:checked={() => ticked, (on) => runs.tick(run, on)}
    />
  </td>
  {#each COLUMNS as { title, text, isNumber } (title)}
    {@const content = text(record)}
    {#if title === '#'}
      <td><Link onclick={() => runs.show(run)}>{content}</Link></td>
    {:else if title === 'Name' || (title === 'Notes' && !content.includes('\n'))}
      {@const field = title === 'Name' ? 'name' : 'notes'}
      <td class="editable" class:name={title === 'Name'}>
        <input
          aria-label="{title} of #{run}"
          title={content}
          value={runs.described(record, field)}
          onchange={({ currentTarget }) => runs.describe(run, field, currentTarget.value)}
        />
      </td>
    {:else if title === 'Outcome'}
      <td class="wrapped {outcome.tone}">
        <span aria-hidden="true">{outcome.sign}</span>&nbsp;{outcome.text}
      </td>
    {:else if title === 'Source' || title === 'Started'}
      <td class="wrapped" class:source={title === 'Source'}>{content}</td>
    {:else}
      <td class="clipped" class:number={isNumber} title={content}>{content}</td>
    {/if}
  {/each}
</tr>

<style>
  td {
    max-width: 11vw;
    white-space: nowrap;
  }
  .wrapped {
    white-space: normal;
  }
  .source {
    min-width: 110px;
    overflow-wrap: anywhere;
  }
  .ticked {
    background: var(--chosen);
  }
  .editable {
    width: 8%;
    padding-block: 1px;
  }
  .name {
    width: 16%;
    max-width: none;
  }
  .editable input {
    width: 100%;
    min-width: 64px;
    border-color: var(--rule);
    background: none;
    text-overflow: ellipsis;
  }
  .name input {
    min-width: 160px;
  }
</style>
