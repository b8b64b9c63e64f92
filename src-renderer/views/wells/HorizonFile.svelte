<script lang="ts">
  import type { SideReport } from '../../../src-core/formats/side-files/findings.ts';
  import { optionsFromForm } from '../../../src-core/formats/side-files/option-text.ts';
  import { HORIZON_OPTIONS } from '../../../src-core/formats/side-files/options.ts';
  import type { ChosenFile } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Field from '../../controls/Field.svelte';
  import FileField from '../../controls/FileField.svelte';
  import Notes from '../../controls/Notes.svelte';
  import Panel from '../../controls/Panel.svelte';
  import Problem from '../../controls/Problem.svelte';
  import SideFileOptions from '../../controls/SideFileOptions.svelte';
  import { interpretation } from '../../state/interpretation.svelte.ts';
  import { notices } from '../../state/notices.svelte.ts';
  import { Submission } from '../../state/submission.svelte.ts';

  let { onadded }: { onadded(name: string): void } = $props();

  const form = $state<{
    file?: ChosenFile;
    name: string;
    texts: Record<string, string>;
    replace: boolean;
  }>({
    name: '',
    texts: {},
    replace: false,
  });
  let report = $state.raw<SideReport>();
  const adding = new Submission(() => form);

  function choose(file?: ChosenFile): void {
    Object.assign(form, { file, texts: {}, replace: false });
    report = undefined;
  }

  async function add({ token: file }: ChosenFile): Promise<void> {
    const options = optionsFromForm(HORIZON_OPTIONS, form.texts);
    const added = await interpretation.changing(
      call('addHorizon', {
        file,
        options,
        name: form.name.trim() || undefined,
        replace: form.replace,
      }),
    );
    report = added;
    notices.show({ text: `Saved horizon ${added.name}.` });
    onadded(added.name);
  }
</script>

<Panel title="From a file">
  <FileField
    label="Picks"
    help="by trace, CDP, line numbers or X and Y"
    purpose="horizon"
    name={form.file?.name}
    onchoose={choose}
    onclear={() => choose()}
  />
  {#if form.file}
    {@const { file } = form}
    <Field label="Save as" placeholder="the file's name" bind:value={form.name} />
    <SideFileOptions
      name={file.name}
      fields={HORIZON_OPTIONS.fields}
      guesses={report?.guesses}
      bind:texts={form.texts}
    />
    <label class="inline">
      <input type="checkbox" bind:checked={form.replace} /> Replace one of that name
    </label>
    <Notes notes={report?.notes ?? []} />
    {#if adding.problem}<Problem text={adding.problem} />{/if}
    <button onclick={() => adding.submit(() => add(file))}>Add the horizon</button>
  {/if}
</Panel>
