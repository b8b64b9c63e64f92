<!-- @component Lies over a section while its traces are on their way, or says why they are not. -->
<script lang="ts">
  import Problem from '../controls/Problem.svelte';

  let { problem }: { problem?: string } = $props();
</script>

{#if problem}
  <div><Problem text={problem} /></div>
{:else}
  <div class="muted"><span>Loading the traces…</span></div>
{/if}

<style>
  div {
    position: absolute;
    inset: 40% 70px auto;
    text-align: center;
  }
  span {
    padding: 2px 8px;
    border-radius: 3px;
    background: var(--panel);
  }
</style>
