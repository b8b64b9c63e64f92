<script lang="ts">
  import { untrack } from 'svelte';
  import { appliedTie } from '../../../src-core/tie/correction.ts';
  import type { RunDetail, RunRecord } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import { addToCaption } from '../../charts/caption.ts';
  import Loaded from '../../controls/Loaded.svelte';
  import Tabs from '../../controls/Tabs.svelte';
  import TraceChoice from '../../controls/TraceChoice.svelte';
  import { Look } from '../../section/look.svelte.ts';
  import LookControls from '../../section/LookControls.svelte';
  import { Resource } from '../../state/resource.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import BedTab from '../bed/BedTab.svelte';
  import ChainsTab from '../chains/ChainsTab.svelte';
  import TieTab from '../tie/TieTab.svelte';
  import AtWellsTab from './AtWellsTab.svelte';
  import Details from './Details.svelte';
  import QualityTab from './QualityTab.svelte';
  import SectionsTab from './SectionsTab.svelte';
  import TraceTab from './TraceTab.svelte';
  import WaveletTab from './WaveletTab.svelte';

  let { record, detail }: { record: RunRecord; detail: RunDetail } = $props();

  const { run } = $derived(record);
  const traces = $derived(detail.traces);
  const tabs = $derived([
    ...(traces.length > 1 ? ['Sections'] : []),
    'Trace',
    'Wavelet',
    'Quality',
    ...(appliedTie(detail.summary) ? [] : ['Chains']),
    'Well tie',
    ...(detail.layers.includes('absoluteImpedance') ? ['At wells'] : []),
    'Bed',
    'Details',
  ]);
  const left = untrack(() => (runs.page?.run === run ? runs.page : undefined));
  let tab = $derived(left && tabs.includes(left.tab) ? left.tab : tabs[0]);
  let trace = $derived(
    left && traces.includes(left.trace) ? left.trace : traces[traces.length >> 1],
  );
  const look = $derived(new Look(traces.length));
  const view = new Resource(() => call('viewTrace', { run, trace }));

  $effect(() => {
    runs.page = { run, tab, trace };
  });

  addToCaption(() => (traces.length > 1 && tab === 'Trace' ? [`trace ${trace}`] : []));

  function openTrace(picked: number): void {
    trace = picked;
    tab = 'Trace';
  }
</script>

<Tabs label="Result" {tabs} bind:active={tab}>
  {#snippet tools()}
    {#if tab === 'Sections' || (tab === 'Quality' && traces.length > 1)}
      <LookControls {look} />
    {:else if tab === 'Trace'}
      <TraceChoice {traces} bind:trace />
    {/if}
  {/snippet}
  {#if tab === 'Sections'}
    <SectionsTab {run} {detail} {look} onpick={openTrace} />
  {:else if tab === 'Trace'}
    <Loaded resource={view} what="the trace">
      {#snippet children(view)}<TraceTab {detail} {view} />{/snippet}
    </Loaded>
  {:else if tab === 'Wavelet'}
    <WaveletTab {detail} source={record.source} truth={view.value?.truth} />
  {:else if tab === 'Quality'}
    <QualityTab {run} {detail} {look} />
  {:else if tab === 'Chains'}
    <ChainsTab {run} summary={detail.summary} />
  {:else if tab === 'Well tie'}
    <TieTab {record} {detail} />
  {:else if tab === 'At wells'}
    <AtWellsTab {run} />
  {:else if tab === 'Bed'}
    <BedTab {run} />
  {:else}
    <Details {record} />
  {/if}
</Tabs>
