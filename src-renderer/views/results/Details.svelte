<!-- @component All that is needed to know a run and to repeat it. -->
<script lang="ts">
  import { describeSettings, describeSpec } from '../../../src-core/settings/spec-text.ts';
  import type { RunRecord } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Command from '../../controls/Command.svelte';
  import Facts from '../../controls/Facts.svelte';
  import Panel from '../../controls/Panel.svelte';
  import { Resource } from '../../state/resource.svelte.ts';
  import { sources } from '../../state/sources.svelte.ts';
  import { duration } from '../../text/numbers.ts';
  import Description from '../runs/Description.svelte';

  let { record }: { record: RunRecord } = $props();

  const { settings, summary } = $derived(record);
  const source = $derived(sources.list.find(({ source }) => source === record.source));
  const commands = new Resource(() => call('repeatCommands', { run: record.run }));
</script>

<div class="tiles">
  <div class="stack">
    <Panel title="Name and notes"><Description {record} /></Panel>
    <Panel title="Record">
      <Facts
        rows={[
          ['Source', source?.path],
          ['Started', new Date(record.created).toLocaleString()],
          ['Took', duration(record.seconds)],
          ['Iterations a chain', summary?.iterations],
          ['Draws kept a chain', summary?.drawsPerChain],
          ['Traces that converged', summary && `${summary.tracesConverged} of ${summary.traces}`],
          ['Release', record.release],
        ]}
      />
    </Panel>
  </div>
  <div class="stack">
    <Panel title="Settings used">
      <Facts rows={describeSettings(settings)} />
    </Panel>
    {#if summary?.model}
      <Panel title="Model"><Facts rows={describeSpec(summary.model)} /></Panel>
    {/if}
    {#if commands.value}
      <Panel title="To repeat it"><Command text={commands.value.join('\n')} /></Panel>
    {/if}
  </div>
</div>

<style>
  .tiles {
    margin-top: 6px;
  }
</style>
