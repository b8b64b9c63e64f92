<script lang="ts">
  import { WELL_OPTIONS } from '../../../src-core/formats/side-files/options.ts';
  import type { Guess } from '../../../src-core/formats/trace-file.ts';
  import type { WellFile } from '../../../src-core/wells/well.ts';
  import FileField from '../../controls/FileField.svelte';
  import SideFileOptions from '../../controls/SideFileOptions.svelte';
  import { WELL_FILE_FIELDS } from '../../text/well-fields.ts';
  import type { WellFiles } from './well-files.svelte.ts';

  let {
    files,
    kinds,
    guesses,
  }: { files: WellFiles; kinds: readonly WellFile[]; guesses?: Guess[] } = $props();
</script>

{#each kinds as kind (kind)}
  {@const name = files.chosen[kind]?.name}
  <FileField
    {...WELL_FILE_FIELDS[kind]}
    purpose={kind}
    {name}
    onchoose={(file) => files.choose(kind, file)}
    onclear={() => files.choose(kind)}
  />
  {#if name}
    <SideFileOptions
      {name}
      fields={WELL_OPTIONS[kind].fields}
      {guesses}
      bind:texts={files.overrides[kind]}
    />
  {/if}
{/each}
