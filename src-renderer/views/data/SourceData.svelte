<script lang="ts">
  import type { SectionExtent, SourceView } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Link from '../../controls/Link.svelte';
  import Loaded from '../../controls/Loaded.svelte';
  import Notes from '../../controls/Notes.svelte';
  import type { Place } from '../../section/frame.ts';
  import { lookAt } from '../../section/look.svelte.ts';
  import LookControls from '../../section/LookControls.svelte';
  import type { Outline } from '../../section/overlays.ts';
  import Section from '../../section/Section.svelte';
  import { go } from '../../state/navigation.svelte.ts';
  import { attempt } from '../../state/notices.svelte.ts';
  import { Resource, settled } from '../../state/resource.svelte.ts';
  import { setup } from '../../state/setup.svelte.ts';
  import { sources } from '../../state/sources.svelte.ts';
  import { shapeText, simulationText } from '../../text/sources.ts';
  import SelectionCharts from './SelectionCharts.svelte';
  import { MOST_SELECTIONS_SHOWN, outlinesOf } from './selections.ts';

  /** The rest are in the Import view. */
  const WARNINGS_SHOWN = 2;

  let { source }: { source: SourceView } = $props();

  const { info } = $derived(source);
  const of = $derived({ source: source.source });
  const look = $derived(lookAt(source));
  const extent = new Resource(() => call('sectionExtent', { of }));
  const guesses = $derived(
    info.guesses.map(({ subject, value }) => `${subject}: ${value}`).join(' · '),
  );

  const selections = $derived(setup.reading.selections.slice(0, MOST_SELECTIONS_SHOWN));
  // As text, so that typing in other fields asks for nothing.
  const asked = settled(() => JSON.stringify(selections));
  const seen = new Resource(() =>
    Promise.all(
      (JSON.parse(asked.value) as typeof selections).map(async (selection) => ({
        ...selection,
        view: await call('viewSelection', { source: source.source, settings: selection.settings }),
      })),
    ),
  );

  function outlines(whole: SectionExtent): Outline[] {
    return selections.flatMap(({ settings }, index) =>
      outlinesOf(settings, whole, seen.value?.[index]?.view.spans),
    );
  }

  function onpick({ trace }: Place): void {
    setup.select({ traces: { first: trace, last: trace, step: 1 } });
  }

  function onselect(from: Place, to: Place): void {
    const [first, last] = [from.trace, to.trace].sort((a, b) => a - b);
    const [start, end] = [from.time, to.time].sort((a, b) => a - b);
    setup.select({ traces: { first, last, step: 1 } });
    // A window that follows a horizon is not in the section's times.
    if (start < end && !setup.horizon) setup.select({ window: { start, end } });
  }
</script>

<div class="stack">
  <div class="toolbar">
    <h1 class="clipped" title={source.path}>{sources.labelOf(source.source)}</h1>
    <div class="toolbar push"><LookControls {look} /></div>
  </div>
  <p class="guesses small">
    <span class="muted clipped" title={guesses}>{shapeText(info)} · {guesses}</span>
    <Link onclick={() => go('import')}>Check or override</Link>
  </p>
  {#if source.simulation}<p class="small">{simulationText(source.simulation)}</p>{/if}
  <Notes notes={info.warnings.slice(0, WARNINGS_SHOWN)} />
  <Loaded resource={extent} what="the traces">
    {#snippet children(extent)}
      <Section
        title="Section"
        {of}
        {extent}
        {look}
        grow={3}
        outlines={outlines(extent)}
        {onpick}
        {onselect}
      />
      <SelectionCharts {seen} />
      {#if setup.reading.selections.length > MOST_SELECTIONS_SHOWN}
        <p class="muted small">The sweep's first {MOST_SELECTIONS_SHOWN} selections are shown.</p>
      {/if}
    {/snippet}
  </Loaded>
  {#if extent.problem}
    <p>
      <button onclick={() => attempt(() => sources.relocate(source.source))}>Find the file…</button>
    </p>
  {/if}
</div>

<style>
  .guesses {
    display: flex;
    gap: 8px;
    margin-top: -4px;
    white-space: nowrap;
  }
</style>
