<!-- @component One trace's header, beside those of the first and the last. -->
<script lang="ts">
  import { call } from '../../bridge/calls.svelte.ts';
  import Facts from '../../controls/Facts.svelte';
  import Loaded from '../../controls/Loaded.svelte';
  import TraceChoice from '../../controls/TraceChoice.svelte';
  import { Resource } from '../../state/resource.svelte.ts';

  let { source, traces }: { source: number; traces: number } = $props();

  let trace = $derived(Math.ceil(traces / 2));
  const numbers = $derived(Array.from({ length: traces }, (_, index) => index + 1));
  const headers = new Resource(() =>
    Promise.all(
      [...new Set([1, trace, traces])].map(async (trace) => ({
        trace,
        fields: await call('traceHeader', { source, trace }),
      })),
    ),
  );
</script>

<div class="panel padded">
  <TraceChoice traces={numbers} bind:trace />
  <Loaded resource={headers} what="the headers">
    {#snippet children(headers)}
      <Facts
        numbers
        head={['Field', 'Byte', ...headers.map(({ trace }) => `Trace ${trace}`)]}
        rows={headers[0].fields.map(({ name, byte }) => [
          name,
          byte,
          ...headers.map(({ fields }) => fields.find((field) => field.name === name)?.value),
        ])}
      />
    {/snippet}
  </Loaded>
</div>
