<!-- @component A run's horizon or known wavelet, with how its file was read. -->
<script lang="ts">
  import FileField from '../../controls/FileField.svelte';
  import Notes from '../../controls/Notes.svelte';
  import Problem from '../../controls/Problem.svelte';
  import SideFileOptions from '../../controls/SideFileOptions.svelte';
  import { setup } from '../../state/setup.svelte.ts';
  import { SIDE_FILES, sideFiles, type SideFileKind } from './side-files.svelte.ts';

  let { kind, source }: { kind: SideFileKind; source: number } = $props();

  const { label, help, fields, drop } = $derived(SIDE_FILES[kind]);
  const side = $derived(sideFiles[kind]);
  const reading = $derived(side.readingOn(source));
</script>

<FileField
  {label}
  {help}
  purpose={kind}
  name={setup[kind]?.name}
  onchoose={(file) => side.read(file, source)}
  onclear={drop}
/>
{#if reading}
  {@const { file, problem, notes = [], guesses } = reading}
  <Notes {notes} />
  <SideFileOptions name={file.name} {fields} {guesses} bind:texts={side.texts} />
  <button type="button" onclick={() => side.read(file, source)}>Read the {kind} again</button>
  {#if problem}<Problem text={problem} />{/if}
{/if}
