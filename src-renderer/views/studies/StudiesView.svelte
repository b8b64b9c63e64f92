<script lang="ts">
  import { onMount } from 'svelte';
  import { call } from '../../bridge/calls.svelte.ts';
  import Empty from '../../controls/Empty.svelte';
  import Field from '../../controls/Field.svelte';
  import Loaded from '../../controls/Loaded.svelte';
  import SideForm from '../../controls/SideForm.svelte';
  import { attempt } from '../../state/notices.svelte.ts';
  import { Resource } from '../../state/resource.svelte.ts';
  import { studies } from './studies.svelte.ts';
  import StudyReport from './StudyReport.svelte';

  const catalogue = new Resource(() => call('listStudies', {}));
  const running = $derived(studies.view?.running);
  const study = $derived(
    studies.view?.finished.find(({ request }) => request.name === studies.name),
  );

  onMount(() => void studies.resume());
</script>

<div class="split">
  <div class="stack">
    {#if running}
      <div class="panel toolbar running">
        <p aria-busy="true">
          The study “{running.name}” is under way. You can use other views meanwhile.
        </p>
        <button class="push" onclick={() => attempt(() => call('cancelStudy', {}))}>Cancel</button>
      </div>
    {/if}
    {#if study}
      <StudyReport {...study} />
    {:else}
      <Empty
        title="The paper's experiments"
        text="Choose one and start it. Its plots and figures appear here."
      />
    {/if}
  </div>
  <SideForm
    title="Study"
    action="Start"
    disabled={!!running || studies.reading.problem !== undefined}
    problem={studies.failure}
    onsubmit={() => studies.start()}
  >
    <Loaded resource={catalogue} what="the studies">
      {#snippet children(entries)}
        {#each entries as { name, question } (name)}
          <label class="choice">
            <input type="radio" name="study" value={name} bind:group={studies.name} />
            <span><strong>{name}</strong><br /><span class="muted small">{question}</span></span>
          </label>
        {/each}
      {/snippet}
    </Loaded>
    <Field
      label="Seed"
      help="fixes the data and the chains"
      placeholder="1"
      problem={studies.reading.problem}
      bind:value={studies.seed}
    />
    <label class="inline">
      <input type="checkbox" bind:checked={studies.quick} /> Quick: seconds instead of minutes
    </label>
  </SideForm>
</div>

<style>
  .running {
    padding: 6px 10px;
  }
  .choice {
    display: flex;
    align-items: baseline;
    gap: 6px;
  }
</style>
