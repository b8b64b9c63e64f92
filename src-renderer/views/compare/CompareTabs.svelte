<script lang="ts">
  import type { Comparison } from '../../../src-core/comparison/comparison.ts';
  import type { Scorecard } from '../../../src-core/comparison/scorecard.ts';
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
  import ScoresTab from './ScoresTab.svelte';
  import SeedsTab from './SeedsTab.svelte';
  import SideBySideTab from './SideBySideTab.svelte';
  import WellTab from './WellTab.svelte';
  import WipeTab from './WipeTab.svelte';

  interface Props {
    comparison: Comparison;
    source: number;
    /** The scorecard at a well, where one has been given. */
    scored: Resource<Scorecard>;
  }

  let { comparison, source, scored }: Props = $props();

  const { traces, seedGroups } = $derived(comparison);
  const card = $derived(scored.value ?? comparison.scorecard);
  const tabs = $derived([
    'Scores',
    'At a well',
    'Overlaid',
    'Side by side',
    ...(traces.length > 1 ? ['Wipe', 'Differences'] : []),
    'Agreement',
    ...(seedGroups.length > 0 ? ['Across seeds'] : []),
  ]);
  let tab = $state('Scores');
  let wiped = $state([0, 1]);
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

<p class="panel decision" role="note" aria-label="Decision">{card.decision.text}</p>
<Tabs label="Comparison" {tabs} bind:active={tab}>
  {#snippet tools()}
    {#if ['Wipe', 'Differences'].includes(tab)}<LookControls {look} />{/if}
    {#if ['Overlaid', 'Side by side', 'Across seeds'].includes(tab)}
      <TraceChoice {traces} bind:trace />
    {/if}
    {#if ['Overlaid', 'Side by side', 'Agreement'].includes(tab)}
      <label class="inline"><input type="checkbox" bind:checked={aligned} /> Aligned</label>
    {/if}
  {/snippet}
  {#if series.problem}<Problem text={series.problem} />{/if}
  {#if tab === 'Scores'}
    <ScoresTab {comparison} {card} />
  {:else if tab === 'At a well'}
    <WellTab {comparison} {source} {scored} />
  {:else if tab === 'Wipe'}
    <WipeTab {comparison} {look} bind:chosen={wiped} onpick={openTrace} />
  {:else if tab === 'Overlaid'}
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
  {#if ['Scores', 'Agreement'].includes(tab)}<Notes notes={comparison.notes} />{/if}
</Tabs>

<style>
  .decision {
    margin-bottom: -6px;
    padding: 5px 10px;
    border-left: 3px solid var(--accent);
  }
</style>
