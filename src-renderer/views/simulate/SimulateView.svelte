<script lang="ts" module>
  import { KEYS, readSimulation, SIMULATION_FIELDS } from './fields.ts';

  // Kept while other views are shown.
  const texts = $state(
    Object.fromEntries(KEYS.map((key) => [key, SIMULATION_FIELDS[key].initial])),
  );
</script>

<script lang="ts">
  import { call } from '../../bridge/calls.svelte.ts';
  import Field from '../../controls/Field.svelte';
  import SideForm from '../../controls/SideForm.svelte';
  import { go } from '../../state/navigation.svelte.ts';
  import { attempt } from '../../state/notices.svelte.ts';
  import { sources } from '../../state/sources.svelte.ts';
  import SimulationPreview from './SimulationPreview.svelte';

  const { settings, problems } = $derived(readSimulation(texts));

  async function simulate(): Promise<void> {
    if (!settings) return;
    sources.adopt(await call('simulate', settings));
    go('data');
  }
</script>

<div class="split">
  <div class="stack">
    <h1>Synthetic data</h1>
    <SimulationPreview {settings} />
  </div>
  <SideForm
    title="The model"
    action="Make and open"
    outlook="Results on these traces are shown beside the truth."
    disabled={!settings}
    onsubmit={() => attempt(simulate)}
  >
    {#each KEYS as key (key)}
      {@const { label, help, choices } = SIMULATION_FIELDS[key]}
      <Field {label} {help} {choices} problem={problems[key]} bind:value={texts[key]} />
    {/each}
  </SideForm>
</div>
