<!-- @component A run's input and its band-limited result, on a wipe. -->
<script lang="ts">
  import { RESULT_LAYER } from '../../../src-core/plot/quality.ts';
  import Loaded from '../../controls/Loaded.svelte';
  import CutControls from '../../section/CutControls.svelte';
  import type { Look } from '../../section/look.svelte.ts';
  import Wipe from '../../section/Wipe.svelte';
  import { RunSections } from './run-sections.svelte.ts';

  let { run, look, ontime }: { run: number; look: Look; ontime(time: number): void } = $props();

  const sections = new RunSections(() => ({ run, look, layers: ['data', RESULT_LAYER] }));
  const { cut } = $derived(sections);
</script>

<Loaded resource={sections.loaded} what="the sections">
  {#snippet children({ grid, extents: { data: input, [RESULT_LAYER]: result } })}
    {#if grid && cut}<CutControls {grid} extent={input} {cut} onchange={sections.moveCut} />{/if}
    <Wipe
      sides={[
        { name: 'Input', of: { run, layer: 'data' }, extent: sections.inCut(input) },
        { name: 'Result', of: { run, layer: RESULT_LAYER }, extent: sections.inCut(result) },
      ]}
      {cut}
      {look}
      onpick={({ time }) => ontime(cut?.along === 'time' ? cut.at : time)}
    />
  {/snippet}
</Loaded>
