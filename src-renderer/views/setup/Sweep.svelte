<script lang="ts">
  import { SETTING_FIELDS } from '../../../src-core/settings/fields.ts';
  import Field from '../../controls/Field.svelte';
  import { setup } from '../../state/setup.svelte.ts';
  import { hasCommas } from '../../text/fields.ts';

  const STARTING_VALUES: Record<string, string> = {
    '--seed': '1, 2, 3',
    '--neighbours': '0, 3, 6',
    '--coherent-snr': '6, 10, 20',
    '--sampler': 'hybrid, ktuple, marginal',
  };
  const FIELDS = [...SETTING_FIELDS].sort(
    (a, b) => Number(b.flag in STARTING_VALUES) - Number(a.flag in STARTING_VALUES),
  );

  const field = $derived(FIELDS.find(({ flag }) => flag === setup.form.sweep.flag));

  function choose(label: string): void {
    const flag = FIELDS.find((candidate) => candidate.label === label)?.flag ?? '';
    setup.sweepOver(flag, STARTING_VALUES[flag] ?? setup.form.texts[flag] ?? '');
  }
</script>

<Field
  label="Sweep over"
  placeholder="nothing"
  choices={FIELDS.map(({ label }) => label)}
  bind:value={() => field?.label ?? '', choose}
/>
{#if field}
  <Field
    label="Values"
    help={field.choices
      ? `any of: ${field.choices.join(', ')}`
      : `one run for each, parted by ${hasCommas(field) ? 'semicolons' : 'commas'}`}
    problem={setup.problems.sweep}
    bind:value={setup.form.sweep.values}
  />
{/if}
