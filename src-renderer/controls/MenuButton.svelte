<!-- @component A button that offers some actions. Unlike a select's, its items do nothing until pressed. -->
<script lang="ts">
  interface Props {
    label: string;
    items: string[];
    onchoose(item: string): unknown;
  }

  let { label, items, onchoose }: Props = $props();

  let open = $state(false);
  let root: HTMLElement;
  let opener: HTMLButtonElement;

  function close(): void {
    open = false;
    opener.focus();
  }

  function choose(item: string): void {
    close();
    onchoose(item);
  }

  function closeIfOutside({ target }: Event): void {
    if (!root.contains(target as Node)) open = false;
  }
</script>

<svelte:window
  onpointerdown={closeIfOutside}
  onfocusin={closeIfOutside}
  onkeydown={({ key }) => open && key === 'Escape' && close()}
/>

<div class="root" bind:this={root}>
  <button type="button" aria-expanded={open} bind:this={opener} onclick={() => (open = !open)}>
    {label} <span aria-hidden="true">▾</span>
  </button>
  {#if open}
    <div class="panel items">
      {#each items as item (item)}
        <button type="button" onclick={() => choose(item)}>{item}</button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .root {
    position: relative;
    flex: none;
  }
  .items {
    position: absolute;
    right: 0;
    z-index: 1;
    display: grid;
    width: max-content;
    max-width: 260px;
    padding: 4px;
    box-shadow: 0 4px 16px #0004;
  }
  .items button {
    height: auto;
    padding-block: 5px;
    border: 0;
    white-space: normal;
    text-align: left;
  }
</style>
