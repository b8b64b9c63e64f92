<!-- @component Whether the model suits the data, and what the run has changed. -->
<script lang="ts">
  import { scoreRows } from '../../../src-core/simulation/score.ts';
  import { timeSpan } from '../../../src-core/units/figures.ts';
  import type { RunDetail } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Chart from '../../charts/Chart.svelte';
  import Facts from '../../controls/Facts.svelte';
  import Loaded from '../../controls/Loaded.svelte';
  import Panel from '../../controls/Panel.svelte';
  import type { Look } from '../../section/look.svelte.ts';
  import { Resource } from '../../state/resource.svelte.ts';
  import Checks from './Checks.svelte';
  import InputAndResult from './InputAndResult.svelte';
  import { phaseByTimePlot, spectraPlot, waveletByTimePlot } from './quality-plots.ts';

  let { run, detail, look }: { run: number; detail: RunDetail; look: Look } = $props();

  const quality = new Resource(() => call('viewQuality', { run }));
  const zones = $derived(quality.value?.spectra ?? []);
  let zone = $derived(zones.length >> 1);
  const phase = $derived(phaseByTimePlot(detail.summary));

  function showTime(time: number): void {
    zone = Math.max(
      0,
      zones.findLastIndex(({ start }) => start <= time),
    );
  }
</script>

<div class="columns" class:line={detail.traces.length > 1}>
  {#if detail.traces.length > 1}
    <div class="stack"><InputAndResult {run} {look} ontime={showTime} /></div>
  {/if}
  <div class="stack">
    <Loaded resource={quality} what="the spectra">
      {#snippet children({ spectra })}
        <label class="inline">
          Time zone
          <select aria-label="Time zone" bind:value={zone}>
            {#each spectra as one, index (index)}
              <option value={index}>{timeSpan(one, { digits: 3 })}</option>
            {/each}
          </select>
          {#if detail.traces.length > 1}<span class="muted small">or click the section</span>{/if}
        </label>
        <Chart plot={spectraPlot(spectra[zone])} grow={1.25} />
        {#if detail.byTime}<Chart plot={waveletByTimePlot(detail, zone)} />{/if}
        {#if phase}<Chart plot={phase} />{/if}
      {/snippet}
    </Loaded>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (What scrolls must be within the keyboard's reach.) -->
  <div class="stack side" tabindex="0">
    {#if quality.value?.score}
      <Panel title="Against the truth">
        <Facts rows={scoreRows(quality.value.score)} numbers />
      </Panel>
    {/if}
    <Checks summary={detail.summary} />
  </div>
</div>

<style>
  .columns {
    display: grid;
    flex: 1 0 auto;
    grid-template-columns: minmax(0, 1fr) clamp(300px, 24vw, 420px);
    gap: 8px;
  }
  .line {
    grid-template-columns: minmax(0, 5fr) minmax(0, 4fr) clamp(240px, 20vw, 380px);
  }
</style>
