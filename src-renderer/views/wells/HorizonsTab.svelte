<!-- @component The project's horizons on a section and a map. A click on the section tracks one. -->
<script lang="ts" module>
  /** It outlasts a visit to another view. */
  const form = $state({ on: '', name: '', event: '', similarity: '' });
</script>

<script lang="ts">
  import { parseNumber } from '../../../src-core/settings/text.ts';
  import type { SectionOf, SourceView } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Empty from '../../controls/Empty.svelte';
  import Field from '../../controls/Field.svelte';
  import Loaded from '../../controls/Loaded.svelte';
  import Notes from '../../controls/Notes.svelte';
  import Panel from '../../controls/Panel.svelte';
  import Problem from '../../controls/Problem.svelte';
  import type { Place } from '../../section/frame.ts';
  import { Look, lookAt } from '../../section/look.svelte.ts';
  import PlanView from '../../section/PlanView.svelte';
  import Section from '../../section/Section.svelte';
  import { interpretation } from '../../state/interpretation.svelte.ts';
  import { notices } from '../../state/notices.svelte.ts';
  import { Resource } from '../../state/resource.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { Submission } from '../../state/submission.svelte.ts';
  import { runTitle } from '../../text/runs.ts';
  import HorizonFile from './HorizonFile.svelte';
  import HorizonList from './HorizonList.svelte';

  let { source }: { source?: SourceView } = $props();

  let mapped = $state<string>();
  const results = $derived(
    runs.list.filter((one) => one.source === source?.source && (one.summary?.traces ?? 0) > 1),
  );
  const run = $derived(results.find((one) => runTitle(one) === form.on)?.run);
  const on = $derived(run === undefined ? source && { source: source.source } : { run });
  const of: SectionOf | undefined = $derived(
    run === undefined ? source && { source: source.source } : { run, layer: 'bandlimited' },
  );
  const look = $derived(source ? lookAt(source) : new Look(0));
  const extent = new Resource(
    () => of && call('sectionExtent', { of }).then((found) => ({ found, of })),
  );
  const placed = new Resource(
    () => on && Promise.all([interpretation.wellsOn(on), interpretation.horizonsOn(on)]),
  );
  const [wells, laid] = $derived(placed.value ?? []);
  const shown = $derived(
    laid?.horizons.find(({ name }) => name === mapped) ?? laid?.horizons.at(-1),
  );
  const tracking = new Submission(() => form);

  function freeName(): string {
    const taken = interpretation.horizons.map(({ name }) => name);
    for (let count = 1; ; count++)
      if (!taken.includes(`Horizon ${count}`)) return `Horizon ${count}`;
  }

  async function track(place: Place): Promise<void> {
    if (!on) return;
    const event = (['peak', 'trough'] as const).find((one) => one === form.event);
    const similarity = form.similarity.trim()
      ? parseNumber(form.similarity, 'Similarity')
      : undefined;
    const { name, covered, traces } = await interpretation.changing(
      call('trackHorizon', {
        on,
        name: form.name.trim() || freeName(),
        seed: { ...place, event, similarity },
      }),
    );
    // The next click is another horizon, unless this one is named again.
    [mapped, interpretation.drawn, form.name] = [name, true, ''];
    notices.show({ text: `${name} now covers ${covered} of ${traces} traces.` });
  }
</script>

<div class="split">
  <div class="stack">
    {#if source}
      <Loaded resource={extent} what="the traces">
        {#snippet children({ found, of })}
          <Section
            title="Click an event to track it"
            {of}
            extent={found}
            {look}
            grow={2}
            onpick={(place) => tracking.submit(() => track(place))}
          />
        {/snippet}
      </Loaded>
      <!-- Always there, so that the section never moves under the pointer. -->
      {#if laid}
        <PlanView
          title={shown ? `Time of ${shown.name} (s)` : 'Map'}
          layout={laid.layout}
          values={shown?.times}
          {wells}
        />
      {/if}
    {:else}
      <Empty
        title="No traces are open"
        text="Open some, to see the horizons on them and to track new ones."
      />
    {/if}
  </div>
  <div class="stack side">
    {#if source}
      <Panel title="Tracking">
        <Field
          label="Track on"
          placeholder="the input"
          choices={results.map(runTitle)}
          help="a result has less noise, so a horizon often goes further"
          bind:value={
            () => (run === undefined ? '' : form.on),
            (title) => ([form.on, look.view] = [title, undefined])
          }
        />
        <Field
          label="Name"
          placeholder={freeName()}
          help="a saved one is added to, as across a fault"
          bind:value={form.name}
        />
        <Field
          label="Event"
          placeholder="the strongest"
          choices={['peak', 'trough']}
          bind:value={form.event}
        />
        <Field
          label="Similarity"
          placeholder="0.6"
          help="it stops where the waveform correlates less"
          bind:value={form.similarity}
        />
        {#if tracking.problem}<Problem text={tracking.problem} />{/if}
      </Panel>
    {/if}
    {#if shown?.trouble}
      <Notes
        notes={[`${shown.name} is saved, but lies off the traces that are shown. ${shown.trouble}`]}
      />
    {/if}
    <HorizonList current={shown?.name} onchoose={(name) => (mapped = name)} />
    <HorizonFile onadded={(name) => (mapped = name)} />
  </div>
</div>
