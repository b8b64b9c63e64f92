<!-- @component Linked sections of a line, or cuts through a volume. A click on any opens that trace's posterior. -->
<script lang="ts">
  import type { LayerUnit } from '../../../src-core/layers/layer.ts';
  import { LAYER_NAMES, LAYERS } from '../../../src-core/layers/registry.ts';
  import { RESULT_LAYER, resultFirst } from '../../../src-core/plot/quality.ts';
  import { notesBesideVerdict } from '../../../src-core/results/verdict-parts.ts';
  import type { RunDetail, RunLayer } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Loaded from '../../controls/Loaded.svelte';
  import Notes from '../../controls/Notes.svelte';
  import CutControls from '../../section/CutControls.svelte';
  import { crossingAt } from '../../section/cuts.ts';
  import type { Place } from '../../section/frame.ts';
  import type { Look } from '../../section/look.svelte.ts';
  import Section from '../../section/Section.svelte';
  import { attempt } from '../../state/notices.svelte.ts';
  import { RunSections } from './run-sections.svelte.ts';

  interface Panel {
    title: string;
    layer: RunLayer;
    kind?: 'magnitude' | 'probability' | 'level';
    /** The layer whose colour scale it takes. */
    scaledAs?: RunLayer;
  }

  const KINDS: Partial<Record<LayerUnit, Panel['kind']>> = {
    spread: 'magnitude',
    probability: 'probability',
    impedance: 'level',
  };

  interface Props {
    run: number;
    detail: RunDetail;
    look: Look;
    onpick(trace: number): void;
  }

  let { run, detail, look, onpick }: Props = $props();

  const panels: Panel[] = $derived([
    { title: 'Input', layer: 'data' },
    ...resultFirst(detail.layers)
      .filter((layer) => LAYERS[layer].section)
      .map((layer) => ({ title: LAYERS[layer].title, layer, kind: KINDS[LAYERS[layer].unit] })),
    { title: 'Residual', layer: 'residual', scaledAs: 'data' },
  ]);
  // In dense data a single sample means little, so the room goes to the band-limited result.
  const dense = $derived(detail.summary.model?.reflectivity.density === 'dense');
  let shown: RunLayer[] = $derived([
    'data',
    ...LAYER_NAMES.filter((layer) =>
      dense
        ? layer === RESULT_LAYER || layer === 'absoluteImpedance'
        : LAYERS[layer].section === 'shown',
    ),
    ...(dense && detail.layers.includes('absoluteImpedance') ? [] : (['residual'] as const)),
  ]);
  const inView = $derived(panels.filter(({ layer }) => shown.includes(layer)));
  const count = $derived(inView.length);
  const sections = new RunSections(() => ({
    run,
    look,
    layers: ['data', ...inView.map(({ layer, scaledAs = layer }) => scaledAs)],
  }));
  const { cut } = $derived(sections);

  function pick(place: Place): Promise<void> {
    return attempt(async () => {
      const trace = cut ? await call('traceAt', { run, ...crossingAt(cut, place) }) : place.trace;
      if (trace !== null && detail.traces.includes(trace)) onpick(trace);
    });
  }
</script>

<div class="toolbar small">
  {#each panels as { title, layer } (layer)}
    <label class="inline"><input type="checkbox" value={layer} bind:group={shown} /> {title}</label>
  {/each}
  <span class="muted push">Click a trace to open it.</span>
</div>
<Loaded resource={sections.loaded} what="the sections">
  {#snippet children({ grid, extents })}
    {#if grid && cut}
      <CutControls {grid} extent={extents.data} {cut} onchange={sections.moveCut} />
    {/if}
    <div
      class="tiles"
      aria-busy={sections.loaded.loading}
      style:--columns={count === 4 ? 2 : Math.min(count, count > 6 ? 4 : 3)}
      style:--least-height="180px"
    >
      {#each inView as { title, layer, kind, scaledAs = layer } (layer)}
        {#if scaledAs in extents}
          {@const extent = sections.inCut(extents[scaledAs])}
          <Section {title} {kind} of={{ run, layer }} {cut} {extent} {look} onpick={pick} />
        {/if}
      {/each}
    </div>
  {/snippet}
</Loaded>
<Notes notes={notesBesideVerdict(detail.summary)} />
