<script lang="ts">
  import { runs } from '../state/runs.svelte.ts';
  import { isUnfinished } from '../text/runs.ts';
  import QueueItem from './QueueItem.svelte';

  const LATEST_SHOWN = 20;

  const groups = $derived({
    Queue: runs.list.filter(isUnfinished),
    Latest: runs.list
      .filter((record) => !isUnfinished(record))
      .slice(-LATEST_SHOWN)
      .reverse(),
  });
</script>

<div>
  {#each Object.entries(groups) as [title, records] (title)}
    {#if records.length > 0}
      <section aria-label={title}>
        <p class="muted">{title}</p>
        <ul class="plain">
          {#each records as record (record.run)}<QueueItem {record} />{/each}
        </ul>
      </section>
    {/if}
  {/each}
</div>

<style>
  div {
    position: relative;
    flex: 1;
    overflow-y: auto;
    border-top: 1px solid var(--rule);
  }
  p {
    padding: 8px 8px 2px;
    font-size: 11px;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
</style>
