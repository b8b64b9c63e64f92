<script lang="ts">
  import type { AlignedTruth } from '../../../src-core/simulation/truth.ts';
  import type { RunDetail } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Range } from '../../charts/plot.ts';
  import Facts from '../../controls/Facts.svelte';
  import Panel from '../../controls/Panel.svelte';
  import { Resource } from '../../state/resource.svelte.ts';
  import { fixed, short } from '../../text/numbers.ts';
  import { simulationText } from '../../text/sources.ts';
  import { spectrumPlots, waveletPlot } from './wavelet-plots.ts';

  interface Props {
    detail: RunDetail;
    source: number;
    truth?: AlignedTruth | null;
  }

  let { detail, source, truth }: Props = $props();

  let range = $state.raw<Range>();
  const { wavelet, summary, settings } = $derived(detail);
  const simulated = new Resource(() => (truth ? call('viewSource', { source }) : undefined));
  const phase = $derived(summary.parameters.phase_deg);
  const spectra = $derived(
    spectrumPlots([
      { label: 'Of the mean', colour: 0, shape: wavelet },
      ...(truth
        ? [{ label: 'Truth', colour: 1, kind: 'dashed' as const, shape: truth.wavelet }]
        : []),
    ]),
  );
</script>

<div class="tiles">
  <div class="stack">
    <Chart plot={waveletPlot(wavelet, truth)} />
    <Panel title="Phase and band">
      <Facts
        rows={[
          [
            'Kind',
            settings.wavelet
              ? `known, from ${settings.wavelet.name}`
              : `blind, phase ${settings.phase}`,
          ],
          ['Phase', `${fixed(phase?.mean, 0)}°`],
          [
            'Its 90% interval',
            phase?.fixed ? 'held' : `${fixed(phase?.q05, 0)}° to ${fixed(phase?.q95, 0)}°`,
          ],
          ['Corners of the usable band', `${summary.bandHz.map((hz) => short(hz)).join(', ')} Hz`],
        ]}
      />
      {#if (detail.byTime?.length ?? 0) > 1}
        <p class="muted small">
          The wavelet and the band are those in the middle of the window. The Quality tab shows
          other times.
        </p>
      {/if}
      {#if simulated.value?.simulation}
        <p class="small">{simulationText(simulated.value.simulation)}</p>
      {/if}
    </Panel>
  </div>
  <div class="stack">
    {#each spectra as plot, index (index)}<Chart {plot} bind:range />{/each}
  </div>
</div>
