<script lang="ts">
  import { call } from '../bridge/calls.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import { setup } from '../state/setup.svelte.ts';
  import { parseCount } from '../text/fields.ts';
  import ExportChoice from './ExportChoice.svelte';
  import Question from './Question.svelte';
  import ShortcutList from './ShortcutList.svelte';

  const TITLES = {
    shortcuts: 'Keyboard and mouse',
    newProject: 'New project',
    saveProjectAs: 'Save the project as',
    lengthen: 'Lengthen the run',
    jobFolder: 'Save a job folder for a cluster',
    exportLayers: 'Export some layers',
  };

  let element = $state<HTMLDialogElement>();

  $effect(() => {
    if (!element) return;
    const opener = document.activeElement as HTMLElement | null;
    element.showModal();
    return () => opener?.focus();
  });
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
    {:else if navigation.dialog === 'lengthen'}
      {#if runs.open?.summary}
        {@const { run, summary } = runs.open}
        <Question
          label="Iterations"
          help="The new total a chain, now {summary.iterations}. This result stands until the longer one is whole."
          action="Lengthen"
          suggested={String(4 * summary.iterations)}
          onanswer={(text) => runs.resume(run, parseCount(text, 'The number of iterations'))}
        />
      {/if}
    {:else if navigation.dialog === 'exportLayers'}
      {#if runs.open}<ExportChoice run={runs.open.run} />{/if}
    {:else if navigation.dialog === 'jobFolder'}
      <Question
        label="Shards"
        help="Each is one task of a Slurm array. On the cluster, give the folder to: spikelet cluster submit"
        action="Save"
        suggested="100"
        onanswer={(text) => setup.saveJobFolder(parseCount(text, 'The number of shards'))}
      />
    {:else}
      {@const operation = navigation.dialog}
      <Question
        label="Project name"
        help="It is saved beside the present project."
        action="Save"
        onanswer={async (name) => project.adopt(await call(operation, { name }))}
      />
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
