<!-- @component A file that may be chosen, and let go again. -->
<script lang="ts">
  import type { ChosenFile, FilePurpose } from '../../src-main/workbench/api.ts';
  import { chooseFile } from '../bridge/calls.svelte.ts';
  import { messageOf } from '../text/runs.ts';

  interface Props {
    label: string;
    help: string;
    purpose: FilePurpose;
    /** Of the file that is held. */
    name?: string;
    onchoose(file: ChosenFile): unknown;
    onclear(): void;
  }

  let { label, help, purpose, name, onchoose, onclear }: Props = $props();

  let problem = $state<string>();

  async function choose(): Promise<void> {
    try {
      const file = await chooseFile(purpose);
      problem = undefined;
      if (file) await onchoose(file);
    } catch (error) {
      problem = messageOf(error);
    }
  }
</script>

<div>
  <p class="line">
    <span class="label">{label}</span>
    {#if name !== undefined}<span class="clipped" title={name}>{name}</span>{/if}
    <!-- One button for both, so that it keeps the focus. -->
    <button
      type="button"
      class:quiet={name !== undefined}
      aria-label="{name === undefined ? 'Choose' : 'Remove'}: {label}"
      onclick={name === undefined ? choose : onclear}
    >
      {name === undefined ? 'Choose…' : 'Remove'}
    </button>
  </p>
  <p class="help {problem ? 'bad' : 'muted'}" aria-live="polite">{problem ?? help}</p>
</div>

<style>
  .line {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .label {
    flex: 0 0 104px;
  }
  .help {
    font-size: 11px;
  }
</style>
