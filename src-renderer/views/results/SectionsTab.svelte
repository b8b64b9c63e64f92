<!-- @component Linked sections of a line, or cuts through a volume. A click on any opens that trace's posterior. -->
<script lang="ts">
  import type { Cut, RunDetail, RunLayer } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Loaded from '../../controls/Loaded.svelte';
  import Notes from '../../controls/Notes.svelte';
  import CutControls from '../../section/CutControls.svelte';
  import { crossingAt, cutExtent } from '../../section/cuts.ts';
  import type { Place } from '../../section/frame.ts';
  import type { Look } from '../../section/look.svelte.ts';
  import Section from '../../section/Section.svelte';
  import { attempt } from '../../state/notices.svelte.ts';
  import { Resource } from '../../state/resource.svelte.ts';

  interface Layer {
    title: string;
    layer: RunLayer;
    kind?: 'magnitude' | 'probability';
    /** The layer whose colour scale it takes. */
    scaledAs?: RunLayer;
  }

  const LAYERS: Layer[] = [
    { title: 'Input', layer: 'data' },
    { title: 'Reflectivity', layer: 'reflectivity' },
    { title: 'Spike probability', layer: 'spikeProbability', kind: 'probability' },
    { title: 'Uncertainty (sd)', layer: 'reflectivitySd', kind: 'magnitude' },
    { title: 'Residual', layer: 'residual', scaledAs: 'data' },
    { title: 'Band-limited', layer: 'bandlimited' },
    { title: 'Relative impedance', layer: 'impedance' },
  ];

  interface Props {
    run: number;
    detail: RunDetail;
    look: Look;
    onpick(trace: number): void;
  }

  let { run, detail, look, onpick }: Props = $props();

  let shown = $state<RunLayer[]>([
    'data',
    'reflectivity',
    'spikeProbability',
    'reflectivitySd',
    'residual',
    'impedance',
  ]);
  const loaded = new Resource(() =>
    Promise.all([
      call('volumeGrid', { run }),
      ...LAYERS.map(({ layer, scaledAs = layer }) =>
        call('sectionExtent', { of: { run, layer: scaledAs } }),
      ),
    ]),
  );
  const grid = $derived(loaded.value?.[0]);
  const cut: Cut | undefined = $derived(
    grid ? (look.cut ?? { along: 'inline', at: grid.inlines.first }) : undefined,
  );

  function moveCut(next: Cut): void {
    if (next.along !== cut?.along) look.view = look.cursor = undefined;
    look.cut = next;
  }

  function pick(place: Place): Promise<void> {
    return attempt(async () => {
      const trace = cut ? await call('traceAt', { run, ...crossingAt(cut, place) }) : place.trace;
      if (detail.traces.some((one) => one.trace === trace)) onpick(trace as number);
    });
  }
</script>

<div class="toolbar small">
  {#each LAYERS as { title, layer } (layer)}
    <label class="inline"><input type="checkbox" value={layer} bind:group={shown} /> {title}</label>
  {/each}
  <span class="muted push">Click a trace to open it.</span>
</div>
<Loaded resource={loaded} what="the sections">
  {#snippet children([grid, ...extents])}
    {#if grid && cut}<CutControls {grid} extent={extents[0]} {cut} onchange={moveCut} />{/if}
    <div
      class="tiles"
      style:--columns={shown.length === 4 ? 2 : Math.min(shown.length, shown.length > 6 ? 4 : 3)}
      style:--least-height="180px"
    >
      {#each LAYERS as { title, layer, kind }, index (layer)}
        {#if shown.includes(layer)}
          {@const extent =
            grid && cut ? cutExtent(extents[index], grid, cut.along) : extents[index]}
          <Section {title} {kind} of={{ run, layer }} {cut} {extent} {look} onpick={pick} />
        {/if}
      {/each}
    </div>
  {/snippet}
</Loaded>
<Notes notes={detail.summary.notes} />
