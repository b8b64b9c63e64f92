<script lang="ts">
  import type { Guess } from '../../../src-core/formats/trace-file.ts';
  import SideForm from '../../controls/SideForm.svelte';
  import { COMPARISON, type TieForm } from '../tie/tie-form.svelte.ts';
  import TieFields from '../tie/TieFields.svelte';

  let { form, traces, guesses }: { form: TieForm; traces: number[]; guesses?: Guess[] } = $props();
</script>

<SideForm
  title="The well"
  action="Score"
  disabled={!form.reading.request}
  problem={Object.values(form.reading.problems).at(0)}
  onsubmit={() => form.send(COMPARISON)}
>
  {#snippet tools()}
    {#if form.requestFor(COMPARISON)}
      <button type="button" class="quiet push" onclick={() => form.withdraw(COMPARISON)}>
        Leave it out
      </button>
    {/if}
  {/snippet}
  <TieFields {form} {traces} {guesses} comparing />
</SideForm>
