<!-- @component Chooses a plane through a volume. Each direction remembers where it stood. -->
<script lang="ts">
  import type { Cut, SectionExtent, VolumeGrid } from '../../src-main/workbench/api.ts';
  import { cutRange } from './cuts.ts';

  const NAMES = { inline: 'Inline', crossline: 'Crossline', time: 'Time slice' };

  interface Props {
    grid: VolumeGrid;
    extent: SectionExtent;
    cut: Cut;
    /** Whether time slices are offered. */
    slices?: boolean;
    onchange(cut: Cut): void;
  }

  let { grid, extent, cut, slices = true, onchange }: Props = $props();

  const places: Partial<Record<Cut['along'], number>> = {};
  const range = $derived(cutRange(extent, grid, cut.along));
  const limits = $derived({ min: range.first, max: range.last, step: range.step });
  const label = $derived(cut.along === 'time' ? 'Time (s)' : `${NAMES[cut.along]} number`);

  /** To the nearest place there is, or to the middle. */
  function move(along: Cut['along'], wanted?: number): number {
    const { first, last, step } = cutRange(extent, grid, along);
    const within = Math.max(first, Math.min(last, wanted ?? (first + last) / 2));
    const at = Number((first + step * Math.round((within - first) / step)).toPrecision(12));
    places[cut.along] = cut.at;
    onchange({ along, at });
    return at;
  }

  function follow({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    input.valueAsNumber = move(cut.along, input.value === '' ? cut.at : input.valueAsNumber);
  }
</script>

<div class="toolbar">
  <select
    aria-label="Browse by"
    bind:value={() => cut.along, (along) => move(along, places[along])}
  >
    {#each Object.entries(NAMES) as [value, name] (value)}
      {#if slices || value !== 'time'}<option {value}>{name}</option>{/if}
    {/each}
  </select>
  <input type="number" aria-label={label} {...limits} value={cut.at} onchange={follow} />
  {#if cut.along === 'time'}<span class="muted">s</span>{/if}
  {#key cut.along}
    <input
      type="range"
      aria-label="Slide through the volume"
      {...limits}
      value={cut.at}
      oninput={follow}
    />
  {/key}
</div>

<style>
  [type='range'] {
    flex: 1;
  }
</style>
