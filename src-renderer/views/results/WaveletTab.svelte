<script lang="ts">
  import type { AlignedTruth } from '../../../src-core/simulation/truth.ts';
  import type { RunDetail } from '../../../src-main/workbench/api.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Range } from '../../charts/plot.ts';
  import Facts from '../../controls/Facts.svelte';
  import Panel from '../../controls/Panel.svelte';
  import { fixed, short } from '../../text/numbers.ts';
  import { spectrumPlots, waveletPlot } from './wavelet-plots.ts';

  let { detail, truth }: { detail: RunDetail; truth?: AlignedTruth | null } = $props();

  let range = $state.raw<Range>();
  const { wavelet, summary, settings } = $derived(detail);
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
    </Panel>
  </div>
  <div class="stack">
    {#each spectra as plot, index (index)}<Chart {plot} bind:range />{/each}
  </div>
</div>
