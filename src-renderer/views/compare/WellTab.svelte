<!-- @component Scores every run and baseline at a well. -->
<script lang="ts">
  import type { Comparison } from '../../../src-core/comparison/comparison.ts';
  import { contendersOf, type Scorecard } from '../../../src-core/comparison/scorecard.ts';
  import { trialText, wellTable } from '../../../src-core/comparison/wording.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Range } from '../../charts/plot.ts';
  import Empty from '../../controls/Empty.svelte';
  import Loaded from '../../controls/Loaded.svelte';
  import Notes from '../../controls/Notes.svelte';
  import Panel from '../../controls/Panel.svelte';
  import type { Resource } from '../../state/resource.svelte.ts';
  import { atWellPlot } from './score-plots.ts';
  import ScoreTable from './ScoreTable.svelte';
  import { COMPARISON, tieFormOf } from '../tie/tie-form.svelte.ts';
  import WellForm from './WellForm.svelte';

  interface Props {
    comparison: Comparison;
    source: number;
    scored: Resource<Scorecard>;
  }

  let { comparison, source, scored }: Props = $props();

  const { dt, traces } = $derived(comparison);
  const form = $derived(tieFormOf(source));
  let range = $state.raw<Range>();
</script>

<div class="split">
  <div class="stack side">
    {#if form.requestFor(COMPARISON)}
      <Loaded resource={scored} what="the scores">
        {#snippet children(card)}
          {#if card.well}
            <Panel title="At the well">
              <p class="small muted">{trialText(card.well, dt)}</p>
              <ScoreTable {comparison} {card} table={wellTable(card, card.well, dt)} />
            </Panel>
            <Notes notes={card.well.notes} />
            {#each contendersOf(card) as one, index (index)}
              <Chart plot={atWellPlot(card.well, one, index)} bind:range />
            {/each}
          {/if}
        {/snippet}
      </Loaded>
    {:else}
      <Empty
        title="Score the runs at a well"
        text="The seismic alone cannot say which phase or which noise is right, and a well can. Choose a saved well; or a log, its trace, and its checkshots or a start time."
      />
    {/if}
  </div>
  <WellForm {form} {traces} guesses={scored.value?.well?.guesses} />
</div>
