<!-- @component Shows a resource's value, or that it is on its way, or why it is not. -->
<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import type { Resource } from '../state/resource.svelte.ts';
  import Problem from './Problem.svelte';

  let {
    resource,
    what,
    children,
  }: { resource: Resource<T>; what: string; children: Snippet<[T]> } = $props();
</script>

{#if resource.problem !== undefined}
  <Problem text={resource.problem}>
    <button onclick={() => resource.retry()}>Try again</button>
  </Problem>
{:else if resource.value !== undefined}
  {@render children(resource.value)}
{:else if resource.loading}
  <p class="muted" aria-busy="true">Loading {what}…</p>
{/if}

<style>
  p {
    margin: auto;
    padding: 16px;
  }
</style>
