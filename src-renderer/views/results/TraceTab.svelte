<script lang="ts">
  import { notesBesideVerdict } from '../../../src-core/results/verdict-parts.ts';
  import type { RunDetail, TraceView } from '../../../src-main/workbench/api.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Range } from '../../charts/plot.ts';
  import Notes from '../../controls/Notes.svelte';
  import Panel from '../../controls/Panel.svelte';
  import { fixed, short } from '../../text/numbers.ts';
  import Parameters from '../chains/Parameters.svelte';
  import { estimatePlot, ESTIMATES, fitPlot, probabilityPlot } from './trace-plots.ts';
  import { waveletPlot } from './wavelet-plots.ts';

  let { detail, view }: { detail: RunDetail; view: TraceView } = $props();

  let range = $state.raw<Range>();
  // In dense data most samples are spikes and one means little: the band-limited estimate is the result.
  const dense = $derived(detail.summary.model?.reflectivity.density === 'dense');
  let shown: (typeof ESTIMATES)[number] = $derived(
    dense ? 'Band-limited reflectivity' : 'Reflectivity',
  );
  let threshold = $derived(dense ? 0.95 : 0.5);
</script>

<div class="split">
  <div class="stack">
    <Chart plot={fitPlot(view)} bind:range />
    <Chart plot={estimatePlot(view, shown)} grow={1.3} bind:range>
      {#snippet tools()}
        <select class="small" aria-label="Estimate shown" bind:value={shown}>
          {#each ESTIMATES.filter((name) => name !== 'Impedance' || view.window.background) as name (name)}<option>
              {name}
            </option>{/each}
        </select>
      {/snippet}
    </Chart>
    <Chart plot={probabilityPlot(view, threshold)} grow={0.8} bind:range>
      {#snippet tools()}
        <label class="inline small">
          Threshold <input type="range" min="0.05" max="0.95" step="0.05" bind:value={threshold} />
        </label>
      {/snippet}
    </Chart>
  </div>
  <div class="stack side">
    <Chart plot={waveletPlot(detail.wavelet, view.truth)} />
    <Panel title="Estimates">
      <Parameters summary={detail.summary} />
      {#if detail.traces.length > 1}
        {@const { verdict, lambda, noiseSd } = view.summary}
        <p class="small">
          <strong class={verdict.converged ? 'good' : 'warn'}>Trace {view.trace}:</strong>
          {verdict.reason} λ {short(lambda)}, noise sd {short(noiseSd)}. {verdict.advice}
        </p>
      {/if}
      {#if view.truth}
        <p class="small">
          Correlation with the true reflectivity: {fixed(view.truth.correlation, 3)}. The truth is
          shown in this estimate's sign, shift and scale.
        </p>
      {/if}
    </Panel>
    <Notes notes={notesBesideVerdict(detail.summary)} />
  </div>
</div>
