<script lang="ts">
  import type { RunRecord } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Loaded from '../../controls/Loaded.svelte';
  import { Resource } from '../../state/resource.svelte.ts';
  import ResultTabs from './ResultTabs.svelte';

  let { record }: { record: RunRecord } = $props();

  const { run } = $derived(record);
  const detail = new Resource(() => call('runDetail', { run }));
</script>

<Loaded resource={detail} what="the result">
  {#snippet children(detail)}<ResultTabs {record} {detail} />{/snippet}
</Loaded>
