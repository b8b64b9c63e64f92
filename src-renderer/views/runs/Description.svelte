<!-- @component A run's name and notes, saved as they are typed. -->
<script lang="ts">
  import type { RunRecord } from '../../../src-main/workbench/api.ts';
  import { runs } from '../../state/runs.svelte.ts';

  let { record }: { record: RunRecord } = $props();
</script>

<input
  aria-label="Name"
  placeholder="Name"
  maxlength="200"
  bind:value={
    () => runs.described(record, 'name'), (text) => runs.describe(record.run, 'name', text)
  }
/>
<textarea
  aria-label="Notes"
  placeholder="Notes"
  rows="4"
  bind:value={
    () => runs.described(record, 'notes'), (text) => runs.describe(record.run, 'notes', text)
  }></textarea>
