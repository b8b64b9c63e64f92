<script lang="ts">
  import Notes from '../../controls/Notes.svelte';
  import Problem from '../../controls/Problem.svelte';
  import { go } from '../../state/navigation.svelte.ts';
  import { sources } from '../../state/sources.svelte.ts';
  import { flagsNamedBy } from '../../text/messages.ts';
  import { messageOf } from '../../text/runs.ts';
  import { shapeText } from '../../text/sources.ts';
  import NoSource from '../data/NoSource.svelte';
  import Overrides from './Overrides.svelte';
  import Preview from './Preview.svelte';

  const { open, refused } = $derived(sources);
</script>

{#if open}
  <div class="toolbar">
    <h1 class="clipped" title={open.path}>{sources.labelOf(open.source)}</h1>
    <span class="muted">{open.info.format}, {shapeText(open.info)}</span>
    <button class="primary push" disabled={open.info.dt === null} onclick={() => go('data')}>
      Go to the data
    </button>
  </div>
  {#key open}
    <div class="split">
      <div class="stack">
        {#if open.info.dt === null}
          <Problem
            text="The file gives no sample interval. Type it at the right, such as 4ms, and read again."
          />
        {/if}
        <Notes notes={open.info.warnings} />
        <Preview source={open} />
      </div>
      <Overrides options={open.readOptions} guesses={open.info.guesses} />
    </div>
  {/key}
{:else if refused}
  <h1>{refused.file.name} could not be read</h1>
  <div class="split">
    <div class="stack">
      <Problem text={messageOf(refused.error)} />
      <p class="muted">
        If it is the right file, say at the right how it is laid out, and read it again.
      </p>
    </div>
    {#key refused}<Overrides
        options={refused.readOptions}
        guesses={[]}
        advised={flagsNamedBy(refused.error)}
      />{/key}
  </div>
{:else}
  <NoSource />
{/if}
