<!-- @component Any two of the runs and baselines in one frame, as they stand. -->
<script lang="ts">
  import type { Comparison } from '../../../src-core/comparison/comparison.ts';
  import { BASELINES } from '../../../src-core/comparison/scorecard.ts';
  import type { SectionOf } from '../../../src-main/workbench/api.ts';
  import Loaded from '../../controls/Loaded.svelte';
  import type { Look } from '../../section/look.svelte.ts';
  import Wipe from '../../section/Wipe.svelte';
  import { Resource } from '../../state/resource.svelte.ts';
  import { commonExtent } from './alignments.ts';

  interface Props {
    comparison: Comparison;
    look: Look;
    /** Which run or baseline is on each side. */
    chosen: number[];
    onpick(trace: number): void;
  }

  let { comparison, look, chosen = $bindable(), onpick }: Props = $props();

  const first = $derived(comparison.runs[0].run);
  const choices: { name: string; of: SectionOf }[] = $derived([
    ...comparison.runs.map(({ run, name }) => ({
      name: `#${run} ${name}`.trim(),
      of: { run, layer: 'bandlimited' as const },
    })),
    { name: BASELINES.input, of: { run: first, layer: 'data' } },
    { name: BASELINES.wiener, of: { wiener: first } },
  ]);
  const sides = new Resource(() =>
    Promise.all(
      chosen
        .map((index) => choices[index])
        .map(async (side) => ({ ...side, extent: await commonExtent(comparison, side.of) })),
    ),
  );
</script>

<div class="toolbar">
  {#each ['Left', 'Right'] as label, side (label)}
    <label class="inline">
      {label}
      <select bind:value={chosen[side]}>
        {#each choices as { name }, index (index)}<option value={index}>{name}</option>{/each}
      </select>
    </label>
  {/each}
  <span class="muted small">
    A run shows its band-limited reflectivity. Each side has its own scale.
  </span>
</div>
<Loaded resource={sides} what="the sections">
  {#snippet children([left, right])}
    <Wipe sides={[left, right]} {look} onpick={({ trace }) => onpick(trace)} />
  {/snippet}
</Loaded>

<style>
  select {
    max-width: 260px;
  }
</style>
