<script lang="ts" module>
  /** By project and run. A bed takes as long as its run did, so it outlasts a visit to another tab. */
  const drafts = $state<Record<string, { texts: Record<string, string>; sent?: string }>>({});
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { parseTime } from '../../../src-core/units/time.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Empty from '../../controls/Empty.svelte';
  import Field from '../../controls/Field.svelte';
  import Loaded from '../../controls/Loaded.svelte';
  import SideForm from '../../controls/SideForm.svelte';
  import { deliver } from '../../state/exports.ts';
  import { interpretation } from '../../state/interpretation.svelte.ts';
  import { go } from '../../state/navigation.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { Resource } from '../../state/resource.svelte.ts';
  import { readFields } from '../../text/well-fields.ts';
  import BedResult from './BedResult.svelte';

  let { run }: { run: number } = $props();

  const key = untrack(() => `${project.about?.path} ${run}`);
  drafts[key] ??= { texts: { top: '', base: '', search: '', shift: '' } };
  const draft = drafts[key];
  const { texts } = draft;
  const names = $derived(interpretation.horizons.map(({ name }) => name));
  const { values, problems } = $derived(
    readFields({ search: texts.search, shift: texts.shift }, (text, name) =>
      parseTime(text, `--${name}`),
    ),
  );
  const [top, base] = $derived(
    [texts.top, texts.base].map((name) => (names.includes(name) ? name : undefined)),
  );
  const problem = $derived(
    top && top === base
      ? 'The top and the base are one horizon. Choose another, or no base.'
      : Object.values(problems).at(0),
  );
  const request = $derived(top && !problem ? { run, top, base, ...values } : undefined);
  // With the horizons, whose picks may change under their names.
  const state = $derived(JSON.stringify([request, interpretation.horizons]));
  const asked = $derived(draft.sent === state ? request : undefined);
  const bed = new Resource(() => asked && call('measureBed', asked));
</script>

{#if names.length === 0}
  <Empty
    title="A bed lies along horizons"
    text="Track its top, and its base if you want a thickness, or add them from files."
  >
    <button class="primary" onclick={() => go('wells')}>Go to wells and horizons</button>
  </Empty>
{:else}
  <div class="split">
    <div class="stack">
      {#if asked}
        <Loaded resource={bed} what="the bed">
          {#snippet children(bed)}<BedResult {bed} />{/snippet}
        </Loaded>
      {:else}
        <Empty
          title="Measure a bed"
          text="Its time to a fraction of a sample, its amplitude and its thickness, each with an interval from the draws."
        />
      {/if}
    </div>
    <SideForm
      title="The bed"
      action="Measure"
      disabled={!request}
      {problem}
      outlook="A line is drawn again, which takes about as long as its traces took."
      onsubmit={() => (draft.sent = state)}
    >
      {#snippet tools()}
        {#if asked && bed.value}
          <button
            type="button"
            class="push"
            onclick={() => deliver(() => call('exportBed', asked))}
          >
            Export bed
          </button>
        {/if}
      {/snippet}
      <Field label="Top" placeholder="choose one" choices={names} bind:value={texts.top} />
      <Field label="Base" placeholder="none" choices={names} bind:value={texts.base} />
      <Field
        label="Search"
        placeholder="a quarter period"
        help="how far a reflector may lie from its pick"
        problem={problems.search}
        bind:value={texts.search}
      />
      <Field
        label="Shift"
        placeholder="0ms"
        help="added to every pick first"
        problem={problems.shift}
        bind:value={texts.shift}
      />
    </SideForm>
  </div>
{/if}
