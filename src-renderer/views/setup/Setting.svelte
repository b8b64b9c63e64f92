<!-- @component The form's field for one flag, checked as it is typed. -->
<script lang="ts">
  import Field from '../../controls/Field.svelte';
  import { setup } from '../../state/setup.svelte.ts';
  import { fieldOf } from '../../text/fields.ts';

  let { flag }: { flag: string } = $props();

  const { label, help, choices } = $derived(fieldOf(flag));
  const swept = $derived(setup.form.sweep.flag === flag);
</script>

<Field
  {label}
  {choices}
  {help}
  placeholder={swept ? 'set by the sweep' : 'default'}
  disabled={swept}
  problem={setup.problems[flag]}
  bind:value={() => (swept ? '' : setup.form.texts[flag]), (text) => setup.type(flag, text)}
/>
