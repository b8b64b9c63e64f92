<script lang="ts" generics="Tab extends string">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    tabs: readonly Tab[];
    active: Tab;
    /** Controls that stand at the end of the row of tabs. */
    tools?: Snippet;
    children: Snippet;
  }

  let { label, tabs, active = $bindable(), tools, children }: Props = $props();

  const buttons: HTMLButtonElement[] = $state([]);

  function onkeydown({ key }: KeyboardEvent): void {
    const step = { ArrowRight: 1, ArrowLeft: tabs.length - 1 }[key];
    if (step === undefined) return;
    const index = (tabs.indexOf(active) + step) % tabs.length;
    active = tabs[index];
    buttons[index].focus();
  }
</script>

<div class="toolbar row">
  <div role="tablist" aria-label={label}>
    {#each tabs as tab, index (tab)}
      <button
        role="tab"
        aria-selected={tab === active}
        tabindex={tab === active ? 0 : -1}
        bind:this={buttons[index]}
        onclick={() => (active = tab)}
        {onkeydown}
      >
        {tab}
      </button>
    {/each}
  </div>
  <div class="toolbar push">{@render tools?.()}</div>
</div>
<div class="stack content" role="tabpanel" aria-label={active}>{@render children()}</div>

<style>
  .row {
    border-bottom: 1px solid var(--rule);
  }
  button {
    height: 31px;
    border: 0;
    border-radius: 0;
    background: none;
    color: var(--muted);
  }
  [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
    font-weight: 600;
  }
  .content {
    flex: 1 0 auto;
  }
</style>
