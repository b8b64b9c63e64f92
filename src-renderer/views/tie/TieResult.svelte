<script lang="ts">
  import type { Snippet } from 'svelte';
  import { counted } from '../../../src-core/formats/findings.ts';
  import { correctionOf, correctionText } from '../../../src-core/tie/correction.ts';
  import { judgementText, stretchText } from '../../../src-core/tie/notes.ts';
  import type { Tie } from '../../../src-core/tie/tie.ts';
  import { duration, timeSpan } from '../../../src-core/units/figures.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Range } from '../../charts/plot.ts';
  import Facts from '../../controls/Facts.svelte';
  import Notes from '../../controls/Notes.svelte';
  import Panel from '../../controls/Panel.svelte';
  import Tabs from '../../controls/Tabs.svelte';
  import { fixed } from '../../text/numbers.ts';
  import { trackPlots, wellWaveletPlot } from './tie-plots.ts';

  /** The children are what can be done with it. */
  let { tie, children }: { tie: Tie; children: Snippet } = $props();

  let range = $state.raw<Range>();
  let tab = $state('Tracks');
  const matches = $derived([tie.synthetic, tie.seismic, tie.estimate]);
</script>

<p class="panel padded">
  <span>
    <strong>{tie.well} at trace {tie.trace}.</strong>
    {#if tie.stretch}{stretchText(tie.stretch, tie.dt)}{/if}
    To lay the estimate on the log: {correctionText(correctionOf(tie))}.
    <strong class={tie.judgement.good ? 'good' : 'warn'}>{judgementText(tie.judgement)}</strong>
    {#if tie.notes.length > 0}Read its {counted(tie.notes.length, 'note')} first.{/if}
  </span>
</p>
<Tabs label="The tie" tabs={['Tracks', 'Figures and notes']} bind:active={tab}>
  {#snippet tools()}
    {@render children()}
  {/snippet}
  {#if tab !== 'Tracks'}
    <Notes notes={tie.notes} />
    <Panel title="Correlation with the log at its best delay, with no turn of phase">
      <Facts
        numbers
        head={['Window', 'Synthetic', 'Seismic', 'Estimate']}
        rows={tie.seismic.windows.map((window, i) => [
          timeSpan(window),
          ...matches.map(
            ({ windows }) =>
              `${fixed(windows[i].correlation, 2)} at ${duration(windows[i].delay, { dt: tie.dt })}`,
          ),
        ])}
      />
    </Panel>
    <div class="tiles">
      <Chart plot={wellWaveletPlot(tie)} />
      {#if tie.tops.length > 0}
        <Panel title="Tops">
          <Facts
            numbers
            head={['Top', 'Depth (m)', 'Time (s)']}
            rows={tie.tops.map(({ name, depth, time }) => [name, fixed(depth, 1), fixed(time, 3)])}
          />
        </Panel>
      {/if}
    </div>
  {:else}
    {#each trackPlots(tie) as plot, index (index)}<Chart {plot} bind:range />{/each}
  {/if}
</Tabs>
