<script lang="ts">
  import { call } from '../../bridge/calls.svelte.ts';
  import Empty from '../../controls/Empty.svelte';
  import Field from '../../controls/Field.svelte';
  import FileField from '../../controls/FileField.svelte';
  import Loaded from '../../controls/Loaded.svelte';
  import SideFileOptions from '../../controls/SideFileOptions.svelte';
  import SideForm from '../../controls/SideForm.svelte';
  import { Resource } from '../../state/resource.svelte.ts';
  import { messageOf } from '../../text/runs.ts';
  import TieResult from './TieResult.svelte';
  import { entriesOf, TIE_FIELDS, TIE_SWITCHES, well, WELL_FILES } from './well.svelte.ts';

  let { run, trace }: { run: number; trace: number } = $props();

  let problem = $state<string>();
  const request = $derived(well.submitted && { ...well.submitted, run, trace });
  const tie = new Resource(() => request && call('tie', request));

  function onsubmit(): void {
    try {
      well.submit();
      problem = undefined;
    } catch (error) {
      problem = messageOf(error);
    }
  }
</script>

<div class="split">
  <div class="stack">
    {#if request}
      <Loaded resource={tie} what="the tie">
        {#snippet children(tie)}<TieResult {tie} {request} />{/snippet}
      </Loaded>
    {:else}
      <Empty
        title="Tie trace {trace} to a well"
        text="A well settles the polarity, the phase and the scale, which the seismic alone cannot. Choose its log, and its checkshots or a start time."
      />
    {/if}
  </div>
  <SideForm title="The well" action="Tie" disabled={!well.files.log} {problem} {onsubmit}>
    {#each entriesOf(WELL_FILES) as [purpose, { label, help, fields }] (purpose)}
      {@const name = well.files[purpose]?.name}
      <FileField
        {label}
        {help}
        {purpose}
        {name}
        onchoose={(file) => well.choose(purpose, file)}
        onclear={() => well.choose(purpose)}
      />
      {#if name}
        <SideFileOptions
          {name}
          {fields}
          guesses={tie.value?.guesses}
          bind:texts={well.overrides[purpose]}
        />
      {/if}
    {/each}
    {#each entriesOf(TIE_FIELDS) as [key, about] (key)}<Field
        {...about}
        bind:value={well.texts[key]}
      />{/each}
    {#each entriesOf(TIE_SWITCHES) as [key, label] (key)}
      <label class="inline">
        <input type="checkbox" bind:checked={well.switches[key]} />
        {label}
      </label>
    {/each}
  </SideForm>
</div>
