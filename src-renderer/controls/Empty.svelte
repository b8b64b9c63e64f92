<!-- @component What stands in a view with nothing to show yet: why, and the way on. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, text, children }: { title: string; text: string; children?: Snippet } = $props();
</script>

<div class="stack">
  <h1>{title}</h1>
  <p class="muted">{text}</p>
  <p class="toolbar">{@render children?.()}</p>
</div>

<style>
  div {
    align-items: center;
    max-width: 460px;
    margin: auto;
    text-align: center;
  }
</style>
