<script lang="ts">
  import type { Comparison } from '../../../src-core/comparison/comparison.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import type { Range } from '../../charts/plot.ts';
  import Notes from '../../controls/Notes.svelte';
  import Problem from '../../controls/Problem.svelte';
  import Tabs from '../../controls/Tabs.svelte';
  import TraceChoice from '../../controls/TraceChoice.svelte';
  import { Look } from '../../section/look.svelte.ts';
  import LookControls from '../../section/LookControls.svelte';
  import { Resource } from '../../state/resource.svelte.ts';
  import AgreementTab from './AgreementTab.svelte';
  import { alignmentsOf } from './alignments.ts';
  import DifferencesTab from './DifferencesTab.svelte';
  import OverlayTab from './OverlayTab.svelte';
  import SeedsTab from './SeedsTab.svelte';
  import SideBySideTab from './SideBySideTab.svelte';

  let { comparison }: { comparison: Comparison } = $props();

  const { traces, seedGroups } = $derived(comparison);
  const tabs = $derived([
    'Overlaid',
    'Side by side',
    'Agreement',
    ...(seedGroups.length > 0 ? ['Across seeds'] : []),
    ...(traces.length > 1 ? ['Differences'] : []),
  ]);
  let tab = $state('Overlaid');
  let trace = $derived(comparison.trace.trace);
  let aligned = $state(true);
  let range = $state.raw<Range>();
  const look = $derived(new Look(traces.length));
  const series = new Resource(() =>
    call('compareTrace', {
      alignments: alignmentsOf(comparison),
      seedGroups: seedGroups.map(({ runs }) => runs),
      trace,
    }),
  );
  const shown = $derived(series.value ?? comparison.trace);

  function openTrace(picked: number): void {
    trace = picked;
    tab = 'Overlaid';
  }
</script>

<Tabs label="Comparison" {tabs} bind:active={tab}>
  {#snippet tools()}
    {#if tab === 'Differences'}
      <LookControls {look} />
    {:else}
      {#if tab !== 'Agreement'}<TraceChoice {traces} bind:trace />{/if}
      {#if tab !== 'Across seeds'}
        <label class="inline"><input type="checkbox" bind:checked={aligned} /> Aligned</label>
      {/if}
    {/if}
  {/snippet}
  {#if series.problem}<Problem text={series.problem} />{/if}
  {#if tab === 'Overlaid'}
    <OverlayTab {comparison} trace={shown} {aligned} bind:range />
  {:else if tab === 'Side by side'}
    <SideBySideTab {comparison} trace={shown} {aligned} bind:range />
  {:else if tab === 'Agreement'}
    <AgreementTab {comparison} {aligned} />
  {:else if tab === 'Across seeds'}
    {#each seedGroups as group, index (group)}
      <SeedsTab {group} time={shown.time} pooled={shown.pooled[index]} bind:range />
    {/each}
  {:else}
    <DifferencesTab {comparison} {look} onpick={openTrace} />
  {/if}
  <Notes notes={comparison.notes} />
</Tabs>
