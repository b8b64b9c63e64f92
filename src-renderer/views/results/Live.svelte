<!-- @component A run under way. What it shows is of shapes only, in no units. -->
<script lang="ts">
  import { countOf } from '../../../src-core/settings/ranges.ts';
  import type { RunRecord } from '../../../src-main/workbench/api.ts';
  import Chart from '../../charts/Chart.svelte';
  import { inMilliseconds, LAG, TIME, timeAxis } from '../../charts/plot.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { sources } from '../../state/sources.svelte.ts';
  import { duration } from '../../text/numbers.ts';
  import { STAGES } from '../../text/status.ts';
  import Preview from './Preview.svelte';

  let { record }: { record: RunRecord } = $props();

  const { run } = $derived(record);
  const report = $derived(runs.progress.get(record.run));
  // One trace has its verdict about as soon as it could have a preview.
  const isOneTrace = $derived(record.settings.traces && countOf(record.settings.traces) === 1);
  const atTraces = $derived(report?.progress.stage === 'traces');
  const preview = $derived(atTraces ? undefined : report?.progress.preview);
  const info = $derived(sources.list.find(({ source }) => source === record.source)?.info);
  const dt = $derived(info?.dt ?? 1);
  const t0 = $derived(record.settings.window?.start ?? info?.t0 ?? 0);
</script>

<section class="panel padded" aria-label="Progress">
  <p class="toolbar">
    {#if report}
      {@const { stage, done, total } = report.progress}
      <strong>{STAGES[stage]}</strong>
      <span>{done} of {total} {stage === 'traces' ? 'traces' : 'iterations a chain'}</span>
      {#if report.secondsLeft}
        <span class="muted push">
          about {duration(report.secondsLeft)} left, if it can stop there
        </span>
      {/if}
    {:else}
      {record.status === 'queued'
        ? 'Waiting for its turn'
        : 'Under way; no progress has been reported here yet'}
    {/if}
  </p>
  <progress aria-label="Progress" value={report?.progress.fraction ?? 0}></progress>
  {#if preview?.shortfall}<p class="muted">At the last check: {preview.shortfall}</p>{/if}
</section>
{#if !record.summary && !isOneTrace}
  <Preview {run} sampling={atTraces} />
{/if}
{#if preview}
  <Chart
    plot={{
      title: "Each chain's latest wavelet",
      xLabel: `${LAG}, from its start`,
      yLabel: 'Relative amplitude',
      series: preview.wavelets.map((y, chain) => ({
        label: `Chain ${chain + 1}`,
        colour: chain,
        x: inMilliseconds(timeAxis(0, dt, y.length)),
        y,
      })),
    }}
  />
  {#if preview.reflectivity}
    {@const y = preview.reflectivity}
    <Chart
      plot={{
        title: 'Reflectivity so far',
        xLabel: TIME,
        yLabel: 'Relative amplitude',
        series: [{ colour: 0, x: timeAxis(t0, dt, y.length), y }],
      }}
    />
  {/if}
{/if}

<style>
  section {
    margin-top: 6px;
  }
</style>
