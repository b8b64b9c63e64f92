<!-- @component The frame of a chart or a section: its title, its legend, and its export as PNG. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { call } from '../bridge/calls.svelte.ts';
  import { deliver } from '../state/exports.ts';
  import { theme } from '../state/theme.svelte.ts';
  import { colourOf } from '../styles/palette.ts';
  import { captionHere } from './caption.ts';
  import { figurePng, imageName, type Draw, type LegendEntry } from './png.ts';

  interface Props {
    title: string;
    legend?: LegendEntry[];
    /** Its share of the height of a stack. */
    grow?: number;
    /** Offered while the figure is zoomed in. */
    onreset?: () => void;
    /** For the image that is saved. */
    draw: Draw;
    tools?: Snippet;
    children: Snippet;
  }

  let { title, legend = [], grow = 1, onreset, draw, tools, children }: Props = $props();
  const caption = captionHere();

  async function image(): Promise<{ name: string; png: Uint8Array }> {
    const heading = { title, caption: caption(), legend };
    return { name: imageName(heading), png: await figurePng(draw, heading) };
  }
</script>

<figure class="panel" aria-label={title} style:flex-grow={grow}>
  <div class="heading">
    <div class="toolbar">
      <h2 class="clipped" {title}>{title}</h2>
      {#each legend as { label, colour, kind }, index (index)}
        <span class="entry muted clipped">
          <i class={kind} style:color={colourOf(theme.palette, colour)}></i>{label}
        </span>
      {/each}
    </div>
    {@render tools?.()}
    {#if onreset}<button class="quiet" onclick={onreset}>Reset zoom</button>{/if}
    <button
      class="quiet"
      aria-label="Save as PNG: {title}"
      onclick={() => deliver(async () => call('saveImage', await image()))}
    >
      PNG
    </button>
  </div>
  <div class="area"><div>{@render children()}</div></div>
</figure>

<style>
  figure {
    display: flex;
    flex-basis: 0;
    flex-direction: column;
    min-height: var(--least-height, 136px);
  }
  .heading {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 2px 4px 0 10px;
  }
  .toolbar {
    flex: 1;
    gap: 0 10px;
    min-width: 0;
  }
  .entry {
    max-width: 210px;
    font-size: 11px;
  }
  i {
    display: inline-block;
    width: 14px;
    margin-right: 4px;
    border-top: 2px solid;
    vertical-align: middle;
  }
  .dashed {
    border-top-style: dashed;
  }
  .band {
    border-top-width: 9px;
    opacity: 0.3;
  }
  .rings,
  .stems {
    width: 8px;
    height: 8px;
    border: 1.5px solid;
    border-radius: 50%;
  }
  .stems {
    background: currentColor;
  }
  /* The canvas follows the layout and never props it open. */
  .area {
    position: relative;
    flex: 1;
  }
  .area > div {
    position: absolute;
    inset: 0 0 2px 2px;
  }
</style>
