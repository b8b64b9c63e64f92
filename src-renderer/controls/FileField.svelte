<!-- @component A file that may be chosen, and let go again. -->
<script lang="ts">
  import type { ChosenFile, FilePurpose } from '../../src-main/workbench/api.ts';
  import { chooseFile } from '../bridge/calls.svelte.ts';
  import { attempt } from '../state/notices.svelte.ts';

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

  async function choose(): Promise<void> {
    const file = await chooseFile(purpose);
    if (file) await onchoose(file);
  }
</script>

<div>
  <p class="line">
    <span class="label">{label}</span>
    {#if name === undefined}
      <button type="button" aria-label="Choose: {label}" onclick={() => attempt(choose)}>
        Choose…
      </button>
    {:else}
      <span class="clipped" title={name}>{name}</span>
      <button type="button" class="quiet" aria-label="Remove: {label}" onclick={onclear}>
        Remove
      </button>
    {/if}
  </p>
  <p class="help muted">{help}</p>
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
