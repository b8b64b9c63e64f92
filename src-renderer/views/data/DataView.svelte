<script lang="ts">
  import Empty from '../../controls/Empty.svelte';
  import { go } from '../../state/navigation.svelte.ts';
  import { sources } from '../../state/sources.svelte.ts';
  import SetupForm from '../setup/SetupForm.svelte';
  import NoSource from './NoSource.svelte';
  import SourceData from './SourceData.svelte';
</script>

{#if !sources.open}
  <NoSource />
{:else if sources.open.info.dt === null}
  <Empty title="The sample interval is unknown" text="{sources.open.name} does not state it.">
    <button class="primary" onclick={() => go('import')}>Give the interval</button>
  </Empty>
{:else}
  <div class="split">
    {#key sources.open}<SourceData source={sources.open} />{/key}
    <SetupForm source={sources.open} />
  </div>
{/if}
