<!-- @component The form's field for one flag, checked as it is typed. -->
<script lang="ts">
  import Field from '../../controls/Field.svelte';
  import { setup } from '../../state/setup.svelte.ts';
  import { fieldOf } from '../../text/drafts.ts';

  let { flag }: { flag: string } = $props();

  const { label, help, choices } = $derived(fieldOf(flag));
  const swept = $derived(setup.sweep.flag === flag);
</script>

<Field
  {label}
  {choices}
  help={swept ? 'set by the sweep' : help}
  placeholder="default"
  disabled={swept}
  problem={setup.reading.problems[flag]}
  bind:value={setup.texts[flag]}
/>
