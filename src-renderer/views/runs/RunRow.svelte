<script lang="ts">
  import type { RunRecord } from '../../../src-main/workbench/api.ts';
  import Link from '../../controls/Link.svelte';
  import { attempt } from '../../state/notices.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { outcomeOf } from '../../text/runs.ts';
  import { COLUMNS } from './columns.ts';

  let { record }: { record: RunRecord } = $props();

  const { run } = $derived(record);
  const ticked = $derived(runs.ticked.includes(run));
  const outcome = $derived(outcomeOf(record));

  function edit(field: string, text: string): Promise<void> {
    const [name, notes] = field === 'Name' ? [text, record.notes] : [record.name, text];
    return attempt(() => runs.describe(run, name, notes));
  }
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
      <td class="editable" class:name={title === 'Name'}>
        <input
          aria-label="{title} of #{run}"
          title={content}
          value={content}
          onchange={({ currentTarget }) => edit(title, currentTarget.value)}
        />
      </td>
    {:else if title === 'Outcome'}
      <td class={outcome.tone}><span aria-hidden="true">{outcome.sign}</span> {content}</td>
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
  .ticked {
    background: var(--chosen);
  }
  .editable {
    width: 12%;
    padding-block: 1px;
  }
  .name {
    width: 24%;
  }
  .editable input {
    width: 100%;
    min-width: 64px;
    border-color: var(--rule);
    background: none;
    text-overflow: ellipsis;
  }
</style>
