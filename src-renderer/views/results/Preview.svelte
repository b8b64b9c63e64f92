<!-- @component The selection of a run under way: a linear estimate, which the posterior replaces as it is saved. -->
<script lang="ts">
  import { countOf } from '../../../src-core/settings/ranges.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Loaded from '../../controls/Loaded.svelte';
  import CutControls from '../../section/CutControls.svelte';
  import { Look } from '../../section/look.svelte.ts';
  import type { Outline } from '../../section/overlays.ts';
  import Section from '../../section/Section.svelte';
  import { Resource } from '../../state/resource.svelte.ts';
  import { RunSections } from './run-sections.svelte.ts';

  /** A run is saved about this often. */
  const REFRESH_MS = 1000;

  let { run, sampling }: { run: number; sampling: boolean } = $props();

  let tick = $state(0);
  const saved = new Resource(() => (void tick, call('lastSampledTrace', { run })));
  const last = $derived(saved.value ?? 0);
  const look = new Look(Infinity);
  const sections = new RunSections(() => ({ run, look, layers: ['preview'] }));
  const whole = $derived(sections.loaded.value?.extents.preview);
  const { cut } = $derived(sections);
  const outlines: Outline[] = $derived.by(() => {
    if (!whole || cut || last === 0) return [];
    const { traces, start, end } = whole;
    return [
      {
        corners: [
          { trace: traces.first, time: start },
          { trace: last, time: end },
        ],
      },
    ];
  });

  $effect(() => {
    if (whole) look.style = new Look(countOf(whole.traces)).style;
  });

  $effect(() => {
    if (!sampling) return;
    const timer = setInterval(() => tick++, REFRESH_MS);
    return () => clearInterval(timer);
  });
</script>

<Loaded resource={sections.loaded} what="the preview">
  {#snippet children({ grid, extents: { preview: extent } })}
    {#if grid && cut}
      <CutControls {grid} {extent} {cut} slices={false} onchange={sections.moveCut} />
    {/if}
    <Section
      title={last === 0
        ? 'Preview: a linear estimate, with no uncertainty'
        : `Preview: the posterior up to trace ${last}, and a linear estimate beyond`}
      of={{ run, layer: 'preview' }}
      extent={sections.inCut(extent)}
      revision={last}
      grow={2}
      {cut}
      {look}
      {outlines}
    />
  {/snippet}
</Loaded>
