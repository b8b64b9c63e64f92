<script lang="ts">
  import type { Snippet } from 'svelte';

  let { text, children }: { text: string; children?: Snippet } = $props();
</script>

<div class="toolbar">
  <p role="alert">{text}</p>
  {@render children?.()}
</div>

<style>
  div {
    align-self: start;
    width: 100%;
    padding: 6px 10px;
    border-left: 3px solid var(--bad);
    border-radius: 3px;
    background: var(--bad-back);
    overflow-wrap: anywhere;
  }
</style>
