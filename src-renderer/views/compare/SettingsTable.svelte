<!-- @component The settings that differ, laid whichever way is narrower. It scrolls rather than break a word. -->
<script lang="ts">
  import type { Comparison } from '../../../src-core/comparison/comparison.ts';
  import Facts from '../../controls/Facts.svelte';
  import { labelsOf } from './alignments.ts';

  let { comparison }: { comparison: Comparison } = $props();

  const { runs, settings } = $derived(comparison);
  const labels = $derived(labelsOf(comparison));
</script>

<div>
  {#if settings.length > runs.length}
    <Facts
      head={['Setting', ...labels]}
      rows={settings.map(({ label, used }) => [label, ...used])}
    />
  {:else if settings.length > 0}
    <Facts
      head={['Run', ...settings.map(({ label }) => label)]}
      rows={labels.map((label, run) => [label, ...settings.map(({ used }) => used[run])])}
    />
  {:else}
    <p class="muted">None.</p>
  {/if}
</div>

<style>
  div {
    overflow-x: auto;
  }
  div :global(table td) {
    overflow-wrap: normal;
  }
</style>
