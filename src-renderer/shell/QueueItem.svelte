<script lang="ts">
  import type { RunRecord } from '../../src-main/workbench/api.ts';
  import { call } from '../bridge/calls.svelte.ts';
  import { connection } from '../bridge/connection.svelte.ts';
  import Link from '../controls/Link.svelte';
  import { navigation } from '../state/navigation.svelte.ts';
  import { attempt } from '../state/notices.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import { sources } from '../state/sources.svelte.ts';
  import { duration } from '../text/numbers.ts';
  import { isUnfinished, runTitle } from '../text/runs.ts';

  let { record }: { record: RunRecord } = $props();

  const { run } = $derived(record);
  const report = $derived(runs.progress.get(run));
  const outcome = $derived(runs.outcome(record));
</script>

<li class="small" title="{runTitle(record)}, {sources.labelOf(record.source)}: {outcome.text}">
  <Link
    row
    current={navigation.view === 'results' && runs.openId === run}
    onclick={() => runs.show(run)}
  >
    <span class="sign {outcome.tone}" role="img" aria-label={outcome.text}>{outcome.sign}</span>
    {runTitle(record)}
  </Link>
  {#if isUnfinished(record) && !connection.lost}
    <div>
      <progress aria-label="Progress of #{run}" value={report?.progress.fraction ?? 0}></progress>
      <span class="muted clipped">
        {report?.secondsLeft ? `${duration(report.secondsLeft)} left` : record.status}
      </span>
      <button
        class="quiet"
        aria-label="Pause #{run}"
        onclick={() => attempt(() => call('pauseRun', { run }))}
      >
        Pause
      </button>
      <button
        class="quiet"
        aria-label="Cancel #{run}"
        onclick={() => attempt(() => call('cancelRun', { run }))}
      >
        Cancel
      </button>
    </div>
  {:else if record.status !== 'done'}
    <p class="muted">{outcome.text}</p>
  {/if}
</li>

<style>
  .sign {
    display: inline-block;
    width: 12px;
    text-align: center;
  }
  p {
    padding-left: 24px;
    font-size: 11px;
  }
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: center;
    padding: 2px 0 2px 8px;
  }
  progress,
  div > span {
    grid-column: span 2;
  }
</style>
