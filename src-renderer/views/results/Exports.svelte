<script lang="ts">
  import type { Delivery } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import MenuButton from '../../controls/MenuButton.svelte';
  import { deliver } from '../../state/exports.ts';
  import { navigation } from '../../state/navigation.svelte.ts';

  let { run, hasDraws }: { run: number; hasDraws: boolean } = $props();

  const DRAWS = 'Draws, for ArviZ or Stan';
  const SOME = 'Only some layers…';
  const OTHERS: Record<string, () => Promise<Delivery | null>> = {
    'HTML report': () => call('exportReport', { run }),
    'SEG-Y sections': () => call('exportRun', { run, format: 'sgy' }),
    'NumPy arrays': () => call('exportRun', { run, format: 'npy' }),
    [DRAWS]: () => call('exportDraws', { run }),
  };
</script>

<MenuButton
  label="Other formats"
  items={[...Object.keys(OTHERS), SOME].filter((item) => hasDraws || item !== DRAWS)}
  onchoose={(item) =>
    item === SOME ? (navigation.dialog = 'exportLayers') : deliver(OTHERS[item])}
/>
<button
  class="primary"
  aria-keyshortcuts="Control+E"
  onclick={() => deliver(() => call('exportRun', { run, format: 'csv' }))}
>
  Export CSV
</button>
