<script lang="ts">
  import { counted } from '../../../src-core/formats/findings.ts';
  import { WELL_FILES } from '../../../src-core/wells/well.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Field from '../../controls/Field.svelte';
  import SideForm from '../../controls/SideForm.svelte';
  import { interpretation } from '../../state/interpretation.svelte.ts';
  import { notices } from '../../state/notices.svelte.ts';
  import { Submission } from '../../state/submission.svelte.ts';
  import { entriesOf, LOG_FIELDS, TIE_SWITCHES } from '../../text/well-fields.ts';
  import { PLACE_FIELDS, wellDraft as draft } from './well-draft.svelte.ts';
  import WellFileFields from './WellFileFields.svelte';

  let { onsaved }: { onsaved(name: string): void } = $props();

  const { request, problems } = $derived(draft.reading);
  const saving = new Submission(() => request);

  async function save(): Promise<void> {
    if (!request) return;
    const { name, lostTies } = await interpretation.changing(call('saveWell', request));
    const lost = ` Its logs, course or times have changed, so it lost ${counted(lostTies, 'tie')}.`;
    notices.show({ text: `Saved well ${name}.${lostTies > 0 ? lost : ''}` });
    draft.start();
    onsaved(name);
  }
</script>

<SideForm
  title={draft.changing === undefined ? 'Add a well' : `Change ${draft.changing}`}
  action="Save the well"
  disabled={!request || saving.busy}
  problem={Object.values(problems).at(0) ?? saving.problem}
  outlook={draft.changing &&
    'What is left blank stays. New times or a new deviation drop its ties.'}
  onsubmit={() => saving.submit(save)}
>
  {#snippet tools()}
    {#if draft.changing !== undefined}
      <button type="button" class="quiet push" onclick={() => draft.start()}>
        Add one instead
      </button>
    {/if}
  {/snippet}
  <WellFileFields
    files={draft.files}
    kinds={WELL_FILES.filter((kind) => kind !== 'las' || !draft.changing)}
  />
  {#if draft.changing === undefined}
    <Field label="Name" placeholder="the log's own" bind:value={draft.name} />
  {/if}
  {#each entriesOf(LOG_FIELDS) as [key, about] (key)}
    <Field {...about} problem={problems[key]} bind:value={draft.texts[key]} />
  {/each}
  {#each entriesOf(PLACE_FIELDS) as [key, about] (key)}
    <Field {...about} problem={problems[key]} bind:value={draft.place[key]} />
  {/each}
  <label class="inline">
    <input type="checkbox" bind:checked={draft.sonicOnly} />
    {TIE_SWITCHES.sonicOnly}
  </label>
  {#if draft.changing === undefined}
    <label class="inline">
      <input type="checkbox" bind:checked={draft.replace} /> Replace one of that name
    </label>
  {/if}
</SideForm>
