<!-- @component A run's name and notes, saved as each is left. -->
<script lang="ts">
  import type { RunRecord } from '../../../src-main/workbench/api.ts';
  import { attempt } from '../../state/notices.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';

  let { record }: { record: RunRecord } = $props();

  // Only a change in the saved text resets what is being typed, not any news of the run.
  const saved = $derived(JSON.stringify([record.name, record.notes]));
  let [name, notes]: string[] = $derived(JSON.parse(saved));

  const onchange = (): Promise<void> => attempt(() => runs.describe(record.run, name, notes));
</script>

<input aria-label="Name" placeholder="Name" maxlength="200" bind:value={name} {onchange} />
<textarea aria-label="Notes" placeholder="Notes" rows="4" bind:value={notes} {onchange}></textarea>
