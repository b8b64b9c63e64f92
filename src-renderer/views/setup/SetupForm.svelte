<script lang="ts">
  import { untrack } from 'svelte';
  import { runCommand } from '../../../src-core/settings/command-line.ts';
  import type { SourceView } from '../../../src-main/workbench/api.ts';
  import Command from '../../controls/Command.svelte';
  import Field from '../../controls/Field.svelte';
  import MenuButton from '../../controls/MenuButton.svelte';
  import SideForm from '../../controls/SideForm.svelte';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { Resource, settled } from '../../state/resource.svelte.ts';
  import { setup } from '../../state/setup.svelte.ts';
  import { tracesText, windowText } from '../../text/runs.ts';
  import Advanced from './Advanced.svelte';
  import { PRESETS } from './presets.ts';
  import Setting from './Setting.svelte';
  import Sweep from './Sweep.svelte';
  import Wells from './Wells.svelte';

  const SELECTION = ['--traces', '--window'];
  const LABELS_LISTED = 6;
  const COMMON = ['--wavelet-length', '--sampler', '--seed'];

  let { source }: { source: SourceView } = $props();

  const { runs } = $derived(setup.reading);
  const { settings } = $derived(runs.at(0) ?? setup.reading);
  const typed = settled(() => setup.reading);
  const warnings = new Resource(() => {
    const reading = typed.value;
    return untrack(() => setup.check(reading));
  });
  const seedIsDrawn = $derived(
    !setup.form.texts['--seed'].trim() && setup.form.sweep.flag !== '--seed',
  );
  const listed = (labels: string[]): string =>
    labels.slice(0, LABELS_LISTED).join('; ') + (labels.length > LABELS_LISTED ? '; and more' : '');
  const outlook = $derived(
    runs.length > 1
      ? `Queues ${runs.length} runs: ${listed(runs.map(({ label }) => label))}.`
      : `Deconvolves ${tracesText(settings)}, ${windowText(settings)}.`,
  );
</script>

<SideForm
  title="Set up"
  action="Run"
  disabled={runs.length === 0 || setup.starting}
  problem={Object.values(setup.problems).at(0)}
  {outlook}
  warnings={warnings.value}
  onsubmit={() => setup.start()}
>
  {#snippet tools()}
    <div class="push">
      <MenuButton
        label="Presets"
        items={Object.keys(PRESETS)}
        onchoose={(name) => setup.applyPreset(PRESETS[name])}
      />
    </div>
  {/snippet}
  {#each SELECTION as flag (flag)}<Setting {flag} />{/each}
  {#if source.info.traces > 1}
    <label class="inline">
      <input
        type="checkbox"
        disabled={!setup.canUseWholeLine}
        bind:checked={setup.form.wholeLine}
      />
      Wavelet from the whole line
    </label>
    <p class="muted aside">steadies the phase; one trace takes much longer</p>
  {/if}
  <Wells source={source.source} />
  {#each COMMON as flag (flag)}<Setting {flag} />{/each}
  <Sweep />
  <Field label="Name" placeholder="optional" bind:value={setup.form.name} />
  <Advanced source={source.source} except={[...SELECTION, ...COMMON]} />
  <details>
    <summary>As a command</summary>
    <div class="stack">
      <Command
        text={runs
          .map(({ settings }) => runCommand(source.path, source.readOptions, settings))
          .join('\n')}
      />
      {#if seedIsDrawn && runs.length > 0}
        <p class="muted small">
          Seed is empty, so {settings.seed} was drawn for the next run. The command has the same.
        </p>
      {/if}
    </div>
  </details>
  <button
    type="button"
    disabled={runs.length !== 1}
    onclick={() => (navigation.dialog = 'jobFolder')}
  >
    Save for a cluster…
  </button>
</SideForm>
