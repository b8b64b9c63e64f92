<script lang="ts">
  import type { Component } from 'svelte';
  import type { ViewName } from '../../src-main/workbench/api.ts';
  import { addToCaption } from '../charts/caption.ts';
  import Problem from '../controls/Problem.svelte';
  import { navigation } from '../state/navigation.svelte.ts';
  import { messageOf } from '../text/runs.ts';
  import CompareView from '../views/compare/CompareView.svelte';
  import DataView from '../views/data/DataView.svelte';
  import ImportView from '../views/import/ImportView.svelte';
  import ResultsView from '../views/results/ResultsView.svelte';
  import RunsView from '../views/runs/RunsView.svelte';
  import SimulateView from '../views/simulate/SimulateView.svelte';
  import StartView from '../views/start/StartView.svelte';
  import StudiesView from '../views/studies/StudiesView.svelte';
  import WellsView from '../views/wells/WellsView.svelte';
  import { holdFocus } from './focus.ts';
  import { viewCaption } from './view-caption.ts';

  const COMPONENTS: Record<ViewName, Component> = {
    start: StartView,
    import: ImportView,
    data: DataView,
    results: ResultsView,
    runs: RunsView,
    compare: CompareView,
    simulate: SimulateView,
    studies: StudiesView,
    wells: WellsView,
  };

  const View = $derived(COMPONENTS[navigation.view]);

  addToCaption(viewCaption);
</script>

{#key navigation.view}
  <div class="view" tabindex="-1" {@attach holdFocus}>
    <svelte:boundary onerror={(error) => console.error(error)}>
      <View />
      {#snippet failed(error, reset)}
        <Problem text="This view could not be drawn: {messageOf(error)}">
          <button onclick={reset}>Try again</button>
        </Problem>
      {/snippet}
    </svelte:boundary>
  </div>
{/key}

<style>
  .view {
    position: relative;
    padding: 8px;
    overflow: auto;
    outline: none;
  }
</style>
