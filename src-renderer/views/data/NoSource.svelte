<!-- @component Stands in for a view of the data while no file is open, or its file has gone. -->
<script lang="ts">
  import Empty from '../../controls/Empty.svelte';
  import { perform } from '../../state/commands.ts';
  import { attempt } from '../../state/notices.svelte.ts';
  import { sources } from '../../state/sources.svelte.ts';
</script>

{#if sources.lost}
  {@const { source, problem } = sources.lost}
  <Empty
    title="The file is not where it was"
    text="{problem} Its saved results still open and export."
  >
    <button class="primary" onclick={() => attempt(() => sources.relocate(source))}>
      Find the file…
    </button>
  </Empty>
{:else}
  <Empty
    title="No traces are open"
    text="Open a file, drop one here, or go back to one of this project's."
  >
    <button class="primary" onclick={() => perform('open')}>Open traces…</button>
    {#each sources.list.slice(-3) as { source } (source)}
      <button onclick={() => sources.reopen(source)}>{sources.labelOf(source)}</button>
    {/each}
  </Empty>
{/if}
