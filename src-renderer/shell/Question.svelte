<!-- @component A dialog's one field. The dialog closes once the answer has been acted on. -->
<script lang="ts">
  import Field from '../controls/Field.svelte';
  import { navigation } from '../state/navigation.svelte.ts';
  import { Submission } from '../state/submission.svelte.ts';

  interface Props {
    label: string;
    help: string;
    action: string;
    suggested?: string;
    onanswer(text: string): Promise<unknown>;
  }

  let { label, help, action, suggested = '', onanswer }: Props = $props();

  let value = $derived(suggested);
  const answering = new Submission(() => value);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void answering.submit(async () => {
      await onanswer(value);
      navigation.dialog = null;
    });
  }
</script>

<form class="stack" {onsubmit}>
  <Field {label} {help} problem={answering.problem} bind:value />
  <button class="primary" aria-disabled={answering.busy}>{action}</button>
</form>
