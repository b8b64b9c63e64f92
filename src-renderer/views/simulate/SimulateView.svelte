<script lang="ts">
  import { optionsFromForm } from '../../../src-core/formats/side-files/option-text.ts';
  import { LOG_OPTIONS } from '../../../src-core/formats/side-files/options.ts';
  import { exampleLog } from '../../../src-core/simulation/impedance-log.ts';
  import { logLineSchema, simulationSchema } from '../../../src-core/simulation/settings.ts';
  import type { ChosenFile, LogRequest, SourceView } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Field from '../../controls/Field.svelte';
  import FileField from '../../controls/FileField.svelte';
  import Loaded from '../../controls/Loaded.svelte';
  import SideFileOptions from '../../controls/SideFileOptions.svelte';
  import { Resource, settled } from '../../state/resource.svelte.ts';
  import { readSimulation } from './fields.ts';
  import { form } from './form.svelte.ts';
  import LinePreview from './LinePreview.svelte';
  import SimulationForm from './SimulationForm.svelte';
  import SimulationPreview from './SimulationPreview.svelte';

  const fromLog = $derived(form.kind === 'a well log');
  const spikes = $derived(readSimulation(simulationSchema, form.spikes));
  const line = $derived(readSimulation(logLineSchema, form.line));
  const typed = settled(() =>
    $state.snapshot({ log: form.log, overrides: form.overrides, ...form.curves }),
  );

  /** Throws if an override is mistyped. */
  function logRequest(): LogRequest | undefined {
    const { log, overrides, sonic, density, sonicOnly } = typed.value;
    const curves = {
      sonic: sonic.trim() || undefined,
      density: density.trim() || undefined,
      sonicOnly,
    };
    return log && { file: log.token, options: optionsFromForm(LOG_OPTIONS, overrides), curves };
  }

  const rock = new Resource(async () => {
    const request = logRequest();
    return request ? call('readLog', request) : { ...exampleLog(), notes: [], guesses: [] };
  });

  const make = $derived.by((): (() => Promise<SourceView>) | undefined => {
    const [sparse, settings] = [spikes.settings, line.settings];
    if (!fromLog) return sparse && (() => call('simulate', sparse));
    if (!settings || !rock.value) return undefined;
    return () => call('simulateLog', { settings, log: logRequest() });
  });

  /** What was said of one log does not hold for the next. */
  function choose(log?: ChosenFile): void {
    Object.assign(form, {
      log,
      overrides: {},
      curves: { sonic: '', density: '', sonicOnly: false },
    });
  }
</script>

<SimulationForm
  schema={fromLog ? logLineSchema : simulationSchema}
  texts={fromLog ? 'line' : 'spikes'}
  problems={(fromLog ? line : spikes).problems}
  outlook={fromLog
    ? "A result's Quality tab scores it against the truth."
    : 'Results on these traces are shown beside the truth.'}
  {make}
>
  {#snippet preview()}
    {#if fromLog}
      <Loaded resource={rock} what="the log">
        {#snippet children(log)}<LinePreview {log} settings={line.settings} />{/snippet}
      </Loaded>
    {:else}
      <SimulationPreview settings={spikes.settings} />
    {/if}
  {/snippet}
  {#if fromLog}
    <FileField
      label="Log"
      help="LAS, or a table of two-way time and impedance (default: made-up beds)"
      purpose="las"
      name={form.log?.name}
      onchoose={choose}
      onclear={() => choose()}
    />
    {#if form.log}
      <SideFileOptions
        name={form.log.name}
        fields={LOG_OPTIONS.fields}
        guesses={rock.value?.guesses}
        bind:texts={form.overrides}
      />
      <Field label="Sonic curve" placeholder="DT or the like" bind:value={form.curves.sonic} />
      <Field
        label="Density curve"
        placeholder="RHOB or the like"
        bind:value={form.curves.density}
      />
      <label class="inline">
        <input type="checkbox" bind:checked={form.curves.sonicOnly} /> Take the density as constant
      </label>
    {/if}
  {/if}
</SimulationForm>
