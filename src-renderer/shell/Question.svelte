<!-- @component A dialog's one field. The dialog closes once the answer has been acted on. -->
<script lang="ts">
  import Field from '../controls/Field.svelte';
  import { navigation } from '../state/navigation.svelte.ts';
  import { messageOf } from '../text/runs.ts';

  interface Props {
    label: string;
    help: string;
    action: string;
    suggested?: string;
    onanswer(text: string): Promise<unknown>;
  }

  let { label, help, action, suggested = '', onanswer }: Props = $props();

  let value = $derived(suggested);
  let refusal = $state.raw<{ value: string; problem: string }>();
  const problem = $derived(refusal?.value === value ? refusal.problem : undefined);
  let busy = $state(false);

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (busy) return;
    busy = true;
    try {
      await onanswer(value);
      navigation.dialog = null;
    } catch (error) {
      refusal = { value, problem: messageOf(error) };
    } finally {
      busy = false;
    }
  }
</script>

<form class="stack" {onsubmit}>
  <Field {label} {help} {problem} bind:value />
  <button class="primary" aria-disabled={busy}>{action}</button>
</form>
