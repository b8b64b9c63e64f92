<script lang="ts">
  import type { SourceView } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Loaded from '../../controls/Loaded.svelte';
  import Tabs from '../../controls/Tabs.svelte';
  import { Look } from '../../section/look.svelte.ts';
  import Section from '../../section/Section.svelte';
  import { Resource } from '../../state/resource.svelte.ts';
  import TraceHeader from './TraceHeader.svelte';

  let { source }: { source: SourceView } = $props();

  const tabs = $derived([
    'Preview',
    ...(source.textHeader.length > 0 ? ['Text header'] : []),
    'Trace headers',
  ]);
  let tab = $state('Preview');
  const of = $derived({ source: source.source });
  const look = $derived(new Look(source.info.traces));
  const extent = new Resource(() => call('sectionExtent', { of }));
</script>

<Tabs label="The file" {tabs} bind:active={tab}>
  {#if tab === 'Preview'}
    <Loaded resource={extent} what="the traces">
      {#snippet children(extent)}
        <Section title="As it is read now" {of} {extent} {look} timed={source.info.dt !== null} />
      {/snippet}
    </Loaded>
  {:else if tab === 'Text header'}
    <textarea aria-label="Text header" readonly value={source.textHeader.join('\n')}></textarea>
  {:else}
    <TraceHeader source={source.source} traces={source.info.traces} />
  {/if}
</Tabs>

<style>
  textarea {
    flex: 1;
    border-color: var(--rule);
    font: 12px/1.35 var(--mono);
    white-space: pre;
    resize: none;
  }
</style>
