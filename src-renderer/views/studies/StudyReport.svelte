<script lang="ts">
  import type { FinishedStudy } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import { blankCanvas, figurePng, type Sheet } from '../../charts/png.ts';
  import Facts from '../../controls/Facts.svelte';
  import Notes from '../../controls/Notes.svelte';
  import Panel from '../../controls/Panel.svelte';
  import { deliver } from '../../state/exports.ts';
  import { theme } from '../../state/theme.svelte.ts';

  const TOO_SHORT =
    'Quick mode is too short to conclude from. Untick Quick and start it again for figures to rely on.';

  let { request, result }: FinishedStudy = $props();
  let image: HTMLImageElement;

  const { name, seed, quick } = $derived(request);

  function draw({ width, scale }: Sheet): HTMLCanvasElement {
    const height = (width * image.naturalHeight) / image.naturalWidth;
    const context = blankCanvas({ width, height }, scale);
    context.drawImage(image, 0, 0, width, height);
    return context.canvas;
  }

  function png(): Promise<Uint8Array> {
    const caption = [`seed ${seed}`, quick ? 'quick mode: too short to conclude from' : 'in full'];
    return figurePng(draw, { title: `Study: ${name}`, caption, legend: [] });
  }
</script>

<div class="toolbar">
  <h1>{result.title}</h1>
  <span class="muted">seed {seed}, {quick ? 'quick' : 'in full'}</span>
  <button
    class="push"
    onclick={() => deliver(async () => call('saveImage', { name, png: await png() }))}
  >
    Save as PNG
  </button>
  <button
    aria-keyshortcuts="Control+E"
    onclick={() => deliver(() => call('exportStudy', { name }))}
  >
    Export CSV and SVG
  </button>
</div>
<Notes notes={quick ? [TOO_SHORT] : []} />
<!-- A scrolling region must take the focus, or a keyboard could not scroll it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section class="stack" aria-label="The study's result" tabindex="0">
  <img
    class:dark={theme.shade === 'dark'}
    bind:this={image}
    alt="Plots: {result.title}"
    src="data:image/svg+xml,{encodeURIComponent(result.svg)}"
  />
  <Panel title="Findings">
    {#each result.notes as note, index (index)}<p>{note}</p>{/each}
    <Facts
      numbers
      head={Object.keys(result.table[0]).map((key) => key.replaceAll('_', ' '))}
      rows={result.table.map((row) => Object.values(row))}
    />
  </Panel>
</section>

<style>
  section {
    flex: 1 1 0;
    overflow: auto;
  }
  img {
    align-self: center;
    max-width: 100%;
    border-radius: 5px;
  }
  /* The drawing is made for paper. This turns its lightness over, and keeps its hues. */
  .dark {
    filter: invert(0.88) hue-rotate(180deg);
  }
</style>
