<script lang="ts">
  import type { RunSummary } from '../../../src-core/results/result.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Chart from '../../charts/Chart.svelte';
  import Loaded from '../../controls/Loaded.svelte';
  import Panel from '../../controls/Panel.svelte';
  import { Resource } from '../../state/resource.svelte.ts';
  import { inWords } from '../../text/numbers.ts';
  import { parameterLabel } from '../../text/runs.ts';
  import Parameters from './Parameters.svelte';
  import { autocorrelationPlot, mpsrfPlot, rankPlot, tracePlot } from './chain-plots.ts';
  import Raster from './Raster.svelte';

  let { run, summary }: { run: number; summary: RunSummary } = $props();

  const views = new Resource(() => call('viewChains', { run }));
  const raster = new Resource(() => call('viewSpikes', { run }));
  let chosen = $state(0);
</script>

<div class="split">
  <div class="stack">
    <Loaded resource={views} what="the chains">
      {#snippet children({ quantities, iterations })}
        {@const quantity = quantities.at(chosen)}
        {#if quantity}
          <Chart plot={tracePlot(quantity, iterations)}>
            {#snippet tools()}
              <select class="small" aria-label="Parameter" bind:value={chosen}>
                {#each quantities as { name }, index (name)}
                  <option value={index}>{parameterLabel(name)}</option>
                {/each}
              </select>
            {/snippet}
          </Chart>
          <div class="tiles pair">
            <Chart plot={rankPlot(quantity)} />
            <Chart plot={autocorrelationPlot(quantity)} />
          </div>
        {:else}
          <p class="muted">Every parameter was held, so only the spikes have chains.</p>
        {/if}
      {/snippet}
    </Loaded>
    {#if !views.problem}
      <Loaded resource={raster} what="the spikes">
        {#snippet children(raster)}<Raster {raster} />{/snippet}
      </Loaded>
    {/if}
  </div>
  <div class="stack side">
    <Panel title="Mixing">
      <Parameters {summary} mixing />
      <p class="muted small">
        R-hat is near 1 when the chains agree. ESS counts the independent draws that they are worth.
        MPSRF over the kept draws: {inWords(summary.mpsrf)}; the verdict does not rest on it.
      </p>
    </Panel>
    {#if views.value?.mpsrfCurve.some(({ mpsrf }) => mpsrf !== null)}
      <Chart plot={mpsrfPlot(views.value.mpsrfCurve)} />
    {:else if views.value}
      <Panel title="MPSRF of the spikes">
        <p class="muted small">
          There is no curve. It takes two chains or more, a window that is not too long, and more
          draws than there are samples.
        </p>
      </Panel>
    {/if}
  </div>
</div>

<style>
  .pair {
    flex-basis: 0;
    min-height: 136px;
  }
</style>
