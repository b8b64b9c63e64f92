<script lang="ts">
  import type { Snippet } from 'svelte';
  import { tieCommand } from '../../../src-core/tie/commands.ts';
  import type { SavedTie } from '../../../src-core/tie/saved-tie.ts';
  import type { RunRecord } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Command from '../../controls/Command.svelte';
  import Loaded from '../../controls/Loaded.svelte';
  import Panel from '../../controls/Panel.svelte';
  import { duplicate } from '../../state/commands.ts';
  import { deliver } from '../../state/exports.ts';
  import { attempt } from '../../state/notices.svelte.ts';
  import { Resource } from '../../state/resource.svelte.ts';
  import TieResult from './TieResult.svelte';

  let {
    ties,
    record,
    actions,
  }: { ties: SavedTie[]; record: RunRecord; actions: Snippet<[SavedTie]> } = $props();

  let id = $derived(ties[ties.length - 1].id);
  const shown = $derived(ties.find((one) => one.id === id) ?? ties[0]);
  const opened = new Resource(() => call('openTie', { tie: shown.id }));

  /** The phase and the rest are left for the well to give. */
  async function runWithWell(): Promise<void> {
    const given = {
      phase: undefined,
      blueness: undefined,
      coherentSnr: undefined,
      seed: undefined,
    };
    const wells = await call('runWells', { source: record.source, names: [shown.well] });
    await duplicate({ ...record, name: '', settings: { ...record.settings, ...given, wells } });
  }
</script>

<div class="split">
  <div class="stack">
    <Loaded resource={opened} what="the tie">
      {#snippet children(tie)}
        <TieResult {tie}>
          <button onclick={() => deliver(() => call('exportTie', { tie: shown.id }))}>
            Export tie
          </button>
        </TieResult>
      {/snippet}
    </Loaded>
  </div>
  <div class="stack side">
    <Panel title="Saved ties">
      {#each ties as tie (tie.id)}
        <label class="inline">
          <input type="radio" value={tie.id} bind:group={id} />
          {tie.well}, trace {tie.trace}: {tie.judgement.good ? 'good' : 'weak'},
          {tie.judgement.correlation.toFixed(2)}
        </label>
      {/each}
      <p class="muted small">
        A run with a tied well has its phase and its scale, and gives absolute impedance. It uses
        the well's latest tie.
      </p>
      <button class="primary" onclick={() => attempt(runWithWell)}>
        Set up a run with this well
      </button>
      {@render actions(shown)}
    </Panel>
    <Panel title="To repeat it">
      <Command text={tieCommand(shown.request, { ending: '--save' })} />
    </Panel>
  </div>
</div>
