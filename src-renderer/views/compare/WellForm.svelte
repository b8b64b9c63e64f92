<!-- @component The tie's form, with the well's trace, and without what only a fitted tie needs. -->
<script lang="ts">
  import type { Guess } from '../../../src-core/formats/trace-file.ts';
  import Field from '../../controls/Field.svelte';
  import FileField from '../../controls/FileField.svelte';
  import SideFileOptions from '../../controls/SideFileOptions.svelte';
  import SideForm from '../../controls/SideForm.svelte';
  import { messageOf } from '../../text/runs.ts';
  import { entriesOf, TIE_FIELDS, TIE_SWITCHES, well, WELL_FILES } from '../tie/well.svelte.ts';
  import { wellTrial } from './well-trial.svelte.ts';

  const FILES = ['log', 'checkshots'] as const;
  const SWITCHES = ['despike', 'sonicOnly'] as const;
  const FIELDS = entriesOf({
    ...TIE_FIELDS,
    band: { ...TIE_FIELDS.band, help: "four corners (default: the widest of the runs')" },
  }).filter(([key]) => key !== 'ricker');

  let { source, traces, guesses }: { source: number; traces: number[]; guesses?: Guess[] } =
    $props();

  let problem = $state<string>();

  function onsubmit(): void {
    try {
      wellTrial.submit(source, traces);
      problem = undefined;
    } catch (error) {
      problem = messageOf(error);
    }
  }
</script>

<SideForm title="The well" action="Score" disabled={!well.files.log} {problem} {onsubmit}>
  {#snippet tools()}
    {#if wellTrial.requestFor(source)}
      <button type="button" class="quiet push" onclick={() => wellTrial.clear()}>
        Leave it out
      </button>
    {/if}
  {/snippet}
  {#each FILES as purpose (purpose)}
    {@const { label, help, fields } = WELL_FILES[purpose]}
    {@const name = well.files[purpose]?.name}
    <FileField
      {label}
      {help}
      {purpose}
      {name}
      onchoose={(file) => well.choose(purpose, file)}
      onclear={() => well.choose(purpose)}
    />
    {#if name}<SideFileOptions
        {name}
        {fields}
        {guesses}
        bind:texts={well.overrides[purpose]}
      />{/if}
  {/each}
  {#if traces.length > 1}
    <Field
      label="Trace"
      help="the one at the well, from {traces[0]} to {traces.at(-1)}"
      bind:value={wellTrial.traceText}
    />
  {/if}
  {#each FIELDS as [key, about] (key)}<Field {...about} bind:value={well.texts[key]} />{/each}
  {#each SWITCHES as key (key)}
    <label class="inline">
      <input type="checkbox" bind:checked={well.switches[key]} />
      {TIE_SWITCHES[key]}
    </label>
  {/each}
</SideForm>
