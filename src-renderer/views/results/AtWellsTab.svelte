<!-- @component A run's impedance against each tied log, and against what can be had without the run. -->
<script lang="ts">
  import {
    ESTIMATES,
    inPlainNumbers,
    scoreRows,
    SCORES_LEGEND,
    wellTitle,
    type ImpedanceAtWell,
  } from '../../../src-core/background/at-well.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Chart from '../../charts/Chart.svelte';
  import { TIME, type Plot, type Range } from '../../charts/plot.ts';
  import Facts from '../../controls/Facts.svelte';
  import Loaded from '../../controls/Loaded.svelte';
  import Notes from '../../controls/Notes.svelte';
  import Panel from '../../controls/Panel.svelte';
  import { deliver } from '../../state/exports.ts';
  import { Resource } from '../../state/resource.svelte.ts';

  let { run }: { run: number } = $props();

  let range = $state.raw<Range>();
  const found = new Resource(() => call('impedanceAtWells', { run }));

  function plotOf(at: ImpedanceAtWell): Plot {
    const { series, label } = inPlainNumbers(at);
    const x = at.time;
    return {
      title: wellTitle(at),
      xLabel: TIME,
      yLabel: label,
      series: [
        { label: ESTIMATES.result, colour: 0, x, y: series.result },
        { label: 'Log', colour: 1, x, y: series.log },
        { label: ESTIMATES.background, colour: 'ink', x, y: series.background },
        { label: ESTIMATES.runningSum, kind: 'dashed', colour: 2, x, y: series.runningSum },
        { label: '90% interval', kind: 'band', colour: 0, x, y: series.q05, upper: series.q95 },
      ],
    };
  }
</script>

<Loaded resource={found} what="the impedance at the wells">
  {#snippet children({ wells, notes })}
    {@const [head, ...rows] = scoreRows(wells)}
    <Panel title="Against the logs">
      <Facts numbers {head} {rows} />
      <p class="toolbar">
        <span class="muted small">{SCORES_LEGEND}</span>
        <button class="push" onclick={() => deliver(() => call('exportAtWells', { run }))}>
          Export these
        </button>
      </p>
    </Panel>
    <Notes {notes} />
    <div class="tiles" style:--columns={wells.length > 2 ? 2 : 1} style:--least-height="200px">
      {#each wells as at, index (index)}<Chart plot={plotOf(at)} bind:range />{/each}
    </div>
  {/snippet}
</Loaded>
