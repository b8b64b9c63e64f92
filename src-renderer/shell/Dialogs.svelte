<script lang="ts">
  import { navigation } from '../state/navigation.svelte.ts';
  import ProjectName from './ProjectName.svelte';
  import ShortcutList from './ShortcutList.svelte';

  const TITLES = {
    shortcuts: 'Keyboard and mouse',
    newProject: 'New project',
    saveProjectAs: 'Save the project as',
  };

  let element = $state<HTMLDialogElement>();

  $effect(() => element?.showModal());
</script>

{#if navigation.dialog}
  <dialog
    class="panel padded"
    aria-label={TITLES[navigation.dialog]}
    bind:this={element}
    onclose={() => (navigation.dialog = null)}
  >
    <h2>{TITLES[navigation.dialog]}</h2>
    {#if navigation.dialog === 'shortcuts'}
      <ShortcutList />
    {:else}
      <ProjectName operation={navigation.dialog} />
    {/if}
    <button class="push" onclick={() => element?.close()}>Close</button>
  </dialog>
{/if}

<style>
  dialog {
    width: 520px;
    padding: 14px;
    color: inherit;
  }
  dialog::backdrop {
    background: #0006;
  }
</style>
