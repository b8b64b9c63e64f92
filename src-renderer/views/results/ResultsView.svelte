<script lang="ts">
  import { appliedTie } from '../../../src-core/tie/correction.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Empty from '../../controls/Empty.svelte';
  import { duplicate } from '../../state/commands.ts';
  import { go, navigation } from '../../state/navigation.svelte.ts';
  import { attempt } from '../../state/notices.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { sources } from '../../state/sources.svelte.ts';
  import { isUnfinished, runTitle, tracesText, windowText } from '../../text/runs.ts';
  import Details from './Details.svelte';
  import Exports from './Exports.svelte';
  import Finished from './Finished.svelte';
  import Live from './Live.svelte';

  const record = $derived(runs.open);
  // A tied run has no chains of its own to repeat or to lengthen.
  const isTied = $derived(Boolean(record?.summary && appliedTie(record.summary)));
</script>

{#if record}
  {@const { run, settings, status, source } = record}
  <div class="heading">
    <h1 class="clipped" title={runTitle(record)}>{runTitle(record)}</h1>
    <span class="muted small clipped about">
      {sources.labelOf(source)} · {tracesText(settings)} · {windowText(settings)} · seed {settings.seed}
    </span>
    {#if runs.ticked.length > 1 && runs.ticked.includes(run)}
      <button onclick={() => go('compare')}>Compare {runs.ticked.length}</button>
    {/if}
    <button title="Put its settings in the form" onclick={() => attempt(() => duplicate(record))}>
      Duplicate
    </button>
    {#if !isTied}
      <button
        title="The same again, with a new seed"
        onclick={() => attempt(() => runs.rerun([record]))}
      >
        New seed
      </button>
    {/if}
    {#if status === 'done' && !isTied}
      <button title="Go on to more iterations" onclick={() => (navigation.dialog = 'lengthen')}>
        Lengthen
      </button>
    {:else if isUnfinished(record)}
      <button onclick={() => attempt(() => call('pauseRun', { run }))}>Pause</button>
    {:else if status !== 'done'}
      <button class="primary" onclick={() => attempt(() => runs.resume(run))}>Resume</button>
    {/if}
    {#if record.summary && status !== 'done'}
      <button onclick={() => attempt(() => call('abandonLengthening', { run }))}>
        Abandon lengthening
      </button>
    {/if}
    {#if record.summary}<Exports {run} hasDraws={!isTied} />{/if}
  </div>
  {#key run}
    {#if isUnfinished(record)}
      <Live {record} />
    {:else if record.summary}
      <Finished {record} />
    {:else}
      <Details {record} />
    {/if}
  {/key}
{:else}
  <Empty
    title="No result is open"
    text="Choose traces in the Data view and press Run, or open a saved result."
  >
    <button class="primary" onclick={() => go('data')}>Go to the data</button>
    {#if runs.list.length > 0}
      <button onclick={() => runs.show(runs.list[runs.list.length - 1].run)}>
        Open the latest
      </button>
    {/if}
  </Empty>
{/if}

<style>
  .heading {
    display: flex;
    align-items: center;
    gap: 8px;
    margin-bottom: -6px;
  }
  .about {
    flex: 1;
  }
</style>
