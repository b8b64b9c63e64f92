<script lang="ts">
  import Tabs from '../../controls/Tabs.svelte';
  import { lookAt } from '../../section/look.svelte.ts';
  import LookControls from '../../section/LookControls.svelte';
  import { sources } from '../../state/sources.svelte.ts';
  import HorizonsTab from './HorizonsTab.svelte';
  import WellsTab from './WellsTab.svelte';

  let tab = $state('Wells');
</script>

<Tabs label="Wells and horizons" tabs={['Wells', 'Horizons']} bind:active={tab}>
  {#snippet tools()}
    {#if tab === 'Horizons' && sources.open}<LookControls look={lookAt(sources.open)} />{/if}
  {/snippet}
  {#if tab === 'Wells'}
    <WellsTab />
  {:else}
    {#key sources.open}<HorizonsTab source={sources.open} />{/key}
  {/if}
</Tabs>
