<!-- @component What the reader should know before they rely on something. -->
<script lang="ts">
  import { inWindowWords } from '../text/messages.ts';

  let { notes }: { notes: string[] } = $props();
</script>

{#if notes.length > 0}
  <ul class="plain small" aria-label="Notes">
    {#each notes as note, index (index)}<li>{inWindowWords(note)}</li>{/each}
  </ul>
{/if}

<style>
  ul {
    border-left: 3px solid var(--warn);
    border-radius: 3px;
    background: var(--warn-back);
  }
  li {
    margin: 5px 10px;
    overflow-wrap: anywhere;
  }
</style>
