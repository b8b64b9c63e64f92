<script lang="ts">
  import { SIGNED_MAPS } from '../../src-core/plot/colour-maps.ts';
  import { interpretation } from '../state/interpretation.svelte.ts';
  import type { Look } from './look.svelte.ts';

  let { look }: { look: Look } = $props();
</script>

{#if !interpretation.isEmpty}
  <label class="inline" title="Draw the project's wells and horizons">
    <input type="checkbox" bind:checked={interpretation.drawn} /> Overlays
  </label>
{/if}
<select aria-label="Display" bind:value={look.style}>
  <option>Density</option>
  <option>Wiggle</option>
</select>
<select aria-label="Colour map" disabled={look.style === 'Wiggle'} bind:value={look.map}>
  {#each SIGNED_MAPS as map (map)}<option>{map}</option>{/each}
</select>
<label class="inline">
  Display gain
  <input type="range" min="-18" max="30" bind:value={look.gainDb} />
  <span class="muted small">{look.gainDb} dB</span>
</label>

<style>
  span {
    width: 40px;
  }
</style>
