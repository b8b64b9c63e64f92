<script lang="ts">
  import type { TieRequest } from '../../../src-core/tie/settings.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Empty from '../../controls/Empty.svelte';
  import Loaded from '../../controls/Loaded.svelte';
  import SideForm from '../../controls/SideForm.svelte';
  import { deliver } from '../../state/exports.ts';
  import { interpretation } from '../../state/interpretation.svelte.ts';
  import { attempt } from '../../state/notices.svelte.ts';
  import { oneAtATime } from '../../state/one-at-a-time.ts';
  import { Resource } from '../../state/resource.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import type { TieForm } from './tie-form.svelte.ts';
  import TieFields from './TieFields.svelte';
  import TieResult from './TieResult.svelte';

  interface Props {
    run: number;
    form: TieForm;
    traces: number[];
    hasSaved: boolean;
    onsaved(): void;
  }

  let { run, form, traces, hasSaved, onsaved }: Props = $props();

  const purpose = $derived(`run ${run}`);
  const asked = $derived(form.requestFor(purpose));
  const made = new Resource(
    () =>
      asked && call('tie', { ...asked, run }).then((tie) => ({ tie, request: { ...asked, run } })),
  );

  function save(
    work: (request: TieRequest) => Promise<unknown>,
    request: TieRequest,
  ): Promise<void> {
    const done = onsaved;
    return oneAtATime(`save ${purpose}`, () =>
      attempt(() => interpretation.changing(work(request)).then(done)),
    );
  }
</script>

<div class="split">
  <div class="stack">
    {#if asked && made.loading}
      <Empty
        title="Tying…"
        text="The same search is made with other rock, to see what chance gives."
      >
        <span aria-busy="true"></span>
      </Empty>
    {:else if asked}
      <Loaded resource={made} what="the tie">
        {#snippet children({ tie, request })}
          {@const though = tie.judgement.good ? '' : ', though weak'}
          <TieResult {tie}>
            <button
              title="Keep it and its well in the project, for new runs to use"
              onclick={() => save((one) => call('saveTie', one), request)}
            >
              Save the tie{though}
            </button>
            <button onclick={() => save((one) => runs.applyTie(one), request)}>
              Save a corrected copy{though}
            </button>
            <button onclick={() => deliver(() => call('exportTie', request))}>Export tie</button>
          </TieResult>
        {/snippet}
      </Loaded>
    {:else if form.wasSent(purpose)}
      <Empty title="The form has changed" text="Press Tie to see what it gives now." />
    {:else}
      <Empty
        title="Tie this run to a well"
        text="A well settles the polarity, the phase and the scale, which the seismic alone cannot. Choose a saved well; or a log, with its checkshots or a start time."
      />
    {/if}
  </div>
  <SideForm
    title="The well"
    action="Tie"
    disabled={!form.reading.request}
    problem={Object.values(form.reading.problems).at(0)}
    onsubmit={() => form.send(purpose)}
  >
    {#snippet tools()}
      {#if hasSaved}
        <button type="button" class="quiet push" onclick={onsaved}>Saved ties</button>
      {/if}
    {/snippet}
    <TieFields {form} {traces} guesses={made.value?.tie.guesses} />
  </SideForm>
</div>
