<script lang="ts">
  import type { StudyResult } from '../../../src-core/studies/study.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Facts from '../../controls/Facts.svelte';
  import Panel from '../../controls/Panel.svelte';
  import { deliver } from '../../state/exports.ts';

  /** Pixels of the PNG for each of the drawing's. */
  const PNG_SCALE = 2;

  let { name, result }: { name: string; result: StudyResult } = $props();
  let image: HTMLImageElement;

  async function png(): Promise<Uint8Array> {
    const canvas = new OffscreenCanvas(
      PNG_SCALE * image.naturalWidth,
      PNG_SCALE * image.naturalHeight,
    );
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
  }
</script>

<div class="toolbar">
  <h1>{result.title}</h1>
  <button
    class="push"
    onclick={() => deliver(async () => call('saveImage', { name, png: await png() }))}
  >
    Save as PNG
  </button>
  <button onclick={() => deliver(() => call('exportStudy', { name }))}>Export CSV and SVG</button>
</div>
<!-- A scrolling region must take the focus, or a keyboard could not scroll it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section class="stack" aria-label="The study's result" tabindex="0">
  <img
    class="panel"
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
  }
</style>
