<!-- @component A line's linked sections. A click on any opens that trace's posterior. -->
<script lang="ts">
  import type { RunDetail, RunLayer } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Loaded from '../../controls/Loaded.svelte';
  import Notes from '../../controls/Notes.svelte';
  import type { Look } from '../../section/look.svelte.ts';
  import Section from '../../section/Section.svelte';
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
  const extents = new Resource(() =>
    Promise.all(
      LAYERS.map(({ layer, scaledAs = layer }) =>
        call('sectionExtent', { of: { run, layer: scaledAs } }),
      ),
    ),
  );
</script>

<div class="toolbar small">
  {#each LAYERS as { title, layer } (layer)}
    <label class="inline"><input type="checkbox" value={layer} bind:group={shown} /> {title}</label>
  {/each}
  <span class="muted push">Click a trace to open it.</span>
</div>
<Loaded resource={extents} what="the sections">
  {#snippet children(extents)}
    <div
      class="tiles"
      style:--columns={shown.length === 4 ? 2 : Math.min(shown.length, shown.length > 6 ? 4 : 3)}
      style:--least-height="180px"
    >
      {#each LAYERS as { title, layer, kind }, index (layer)}
        {#if shown.includes(layer)}
          <Section {title} {kind} of={{ run, layer }} extent={extents[index]} {look} {onpick} />
        {/if}
      {/each}
    </div>
  {/snippet}
</Loaded>
<Notes notes={detail.summary.notes} />
