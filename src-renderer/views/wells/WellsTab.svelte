<script lang="ts">
  import { counted } from '../../../src-core/formats/findings.ts';
  import { traceText, wellFacts } from '../../../src-core/wells/wording.ts';
  import { locationText } from '../../../src-core/wells/placing.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Empty from '../../controls/Empty.svelte';
  import Facts from '../../controls/Facts.svelte';
  import Link from '../../controls/Link.svelte';
  import Notes from '../../controls/Notes.svelte';
  import Panel from '../../controls/Panel.svelte';
  import Problem from '../../controls/Problem.svelte';
  import PlanView from '../../section/PlanView.svelte';
  import { interpretation } from '../../state/interpretation.svelte.ts';
  import { Resource } from '../../state/resource.svelte.ts';
  import { sources } from '../../state/sources.svelte.ts';
  import { fixed } from '../../text/numbers.ts';
  import { offerToRemove } from './removal.ts';
  import { wellDraft } from './well-draft.svelte.ts';
  import WellForm from './WellForm.svelte';

  const UNTIMED =
    'Nothing puts this well in time yet. Give it checkshots or a start time, here or in its tie.';

  let name = $state<string>();
  const { wells } = $derived(interpretation);
  const well = $derived(wells.find((one) => one.name === name) ?? wells.at(0));
  const of = $derived(sources.open && { source: sources.open.source });
  const placed = new Resource(
    () => of && Promise.all([interpretation.wellsOn(of), interpretation.horizonsOn(of)]),
  );
  const [places, laid] = $derived(placed.value ?? []);
  const placeOf = $derived(new Map(places?.map((one) => [one.name, one])));
</script>

<div class="split">
  <div class="stack side">
    {#if well}
      {@const place = placeOf.get(well.name)}
      <table class="panel" aria-label="Wells">
        <thead>
          <tr>
            <th scope="col">Well</th>
            <th scope="col">Position</th>
            <th scope="col">Trace in {sources.open?.name ?? 'the open file'}</th>
            <th scope="col">Tie to it</th>
          </tr>
        </thead>
        <tbody>
          {#each wells as one (one.name)}
            {@const at = placeOf.get(one.name)}
            <tr>
              <th scope="row">
                <Link row current={one === well} onclick={() => (name = one.name)}>{one.name}</Link>
              </th>
              <td>{locationText(one.location) || 'none'}</td>
              <td>{at ? traceText(at) : '–'}</td>
              <td>
                {at?.tie
                  ? `${at.tie.good ? 'good' : 'weak'}, ${fixed(at.tie.correlation, 2)}`
                  : 'none'}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
      {#if placed.problem}<Problem text={placed.problem} />{/if}
      <Notes
        notes={[
          ...(place?.trouble ? [place.trouble] : []),
          ...(well.checkshots > 0 || well.start ? [] : [UNTIMED]),
          ...well.notes,
        ]}
      />
      <div class="tiles">
        <div class="stack side">
          <Panel title={well.name}>
            <Facts rows={wellFacts(well)} />
            <p class="toolbar">
              <button onclick={() => wellDraft.start(well.name)}>Change…</button>
              <button
                onclick={() =>
                  offerToRemove(
                    well.ties.length > 0
                      ? `${well.name} and its ${counted(well.ties.length, 'tie')}`
                      : well.name,
                    () => call('removeWell', { name: well.name }),
                  )}
              >
                Remove
              </button>
            </p>
            {#if !place?.tie}
              <p class="muted small">
                To tie it, run the traces about it, and open that result's Well tie.
              </p>
            {/if}
            {#if well.guesses.length > 0}
              <details>
                <summary>How its files were read</summary>
                <Facts rows={well.guesses.map(({ subject, value }) => [subject, value])} />
              </details>
            {/if}
          </Panel>
          {#if well.tops.length > 0}
            <Panel title="Tops">
              <Facts
                numbers
                head={['Top', 'Depth (m)', place?.tie ? 'Seismic time (s)' : 'Log time (s)']}
                rows={well.tops.map(({ name, depth }, row) => [
                  name,
                  fixed(depth, 1),
                  fixed(place?.tops[row]?.time, 3),
                ])}
              />
            </Panel>
          {/if}
        </div>
        <div class="stack">
          {#if laid}<PlanView title="Map" layout={laid.layout} wells={places} />{/if}
        </div>
      </div>
    {:else}
      <Empty
        title="No wells yet"
        text="A well gives the phase, the polarity and the scale, and the background for absolute impedance. Add its log here, and then tie a run to it."
      />
    {/if}
  </div>
  <WellForm onsaved={(saved) => (name = saved)} />
</div>
