<!-- @component Leads to another part of the workbench. A `row` fills a line of a list. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    onclick(): unknown;
    row?: boolean;
    current?: boolean;
    children: Snippet;
  }

  let { onclick, row = false, current = false, children }: Props = $props();

  function follow(event: MouseEvent): void {
    event.preventDefault();
    onclick();
  }
</script>

<a
  href="./"
  class:row
  class:clipped={row}
  aria-current={current ? 'page' : undefined}
  onclick={follow}
>
  {@render children()}
</a>

<style>
  .row {
    display: block;
    padding: 4px 8px;
    border-radius: 4px;
    color: inherit;
    text-decoration: none;
  }
  .row:hover {
    background: var(--raised);
  }
  .row[aria-current] {
    background: var(--chosen);
    font-weight: 600;
  }
</style>
