<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, children }: { title: string; children: Snippet } = $props();
</script>

<section class="panel padded" aria-label={title}>
  <h2>{title}</h2>
  {@render children()}
</section>
