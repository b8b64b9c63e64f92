<script lang="ts">
  import type { Comparison } from '../../../src-core/comparison/comparison.ts';
  import type { Scorecard } from '../../../src-core/comparison/scorecard.ts';
  import { scoreTable } from '../../../src-core/comparison/wording.ts';
  import Chart from '../../charts/Chart.svelte';
  import Notes from '../../controls/Notes.svelte';
  import Panel from '../../controls/Panel.svelte';
  import { spectraPlot } from './score-plots.ts';
  import ScoreTable from './ScoreTable.svelte';
  import SettingsTable from './SettingsTable.svelte';

  let { comparison, card }: { comparison: Comparison; card: Scorecard } = $props();

  const failures = $derived(
    card.runs.flatMap(({ run, failedChecks }) =>
      (failedChecks ?? []).map(({ message }) => `#${run}: ${message}`),
    ),
  );
</script>

<Panel title="The runs as they stand, and what they have to beat">
  <ScoreTable {comparison} {card} table={scoreTable(card)} />
</Panel>
<div class="pair">
  <Chart plot={spectraPlot(card)} />
  <Panel title="Settings that differ"><SettingsTable {comparison} /></Panel>
</div>
<Notes notes={failures} />

<style>
  .pair {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    align-items: start;
    gap: 8px;
  }
  /* What the table leaves of the window, however many settings differ. */
  .pair > :global(figure) {
    height: clamp(260px, 100vh - 520px, 520px);
  }
</style>
