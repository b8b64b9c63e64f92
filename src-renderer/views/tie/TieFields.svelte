<!-- @component A well and how it is matched. A comparison fits no correction, and so has fewer fields. -->
<script lang="ts">
  import type { Guess } from '../../../src-core/formats/trace-file.ts';
  import type { WellFile } from '../../../src-core/wells/well.ts';
  import Field from '../../controls/Field.svelte';
  import { interpretation } from '../../state/interpretation.svelte.ts';
  import { entriesOf, LOG_FIELDS, MATCH_FIELDS, TIE_SWITCHES } from '../../text/well-fields.ts';
  import WellFileFields from '../wells/WellFileFields.svelte';
  import type { TieForm } from './tie-form.svelte.ts';

  interface Props {
    form: TieForm;
    traces: number[];
    guesses?: Guess[];
    comparing?: boolean;
  }

  let { form, traces, guesses, comparing = false }: Props = $props();

  const { problems } = $derived(form.reading);
  const left = $derived([
    ...(comparing ? ['tops', 'ricker', 'stretch', 'phase'] : []),
    ...(form.saved ? ['las', 'sonic', 'density'] : []),
  ]);
  const shown = ([key]: [string, unknown]): boolean => !left.includes(key);
  const kinds = $derived(
    (['las', 'checkshots', 'tops'] as WellFile[]).filter((kind) => !left.includes(kind)),
  );

  $effect(() => form.keep());
</script>

{#if interpretation.wells.length > 0}
  <Field
    label="Well"
    help={form.saved ? 'files and times given here take the place of its own' : ''}
    placeholder="from files"
    choices={interpretation.wells.map(({ name }) => name)}
    bind:value={() => form.saved?.name ?? '', (name) => form.chooseWell(name)}
  />
{/if}
<WellFileFields files={form.files} {kinds} {guesses} />
<Field
  label="Trace"
  placeholder={traces.length > 1 ? 'the nearest to the well' : `${traces[0]}`}
  help={traces.length > 1 ? `the one at the well, from ${traces[0]} to ${traces.at(-1)}` : ''}
  problem={problems.trace}
  bind:value={form.typed.trace}
/>
{#each entriesOf({ ...LOG_FIELDS, ...MATCH_FIELDS }).filter(shown) as [key, about] (key)}
  <Field {...about} problem={problems[key]} bind:value={form.typed.texts[key]} />
{/each}
{#each entriesOf(TIE_SWITCHES).filter(shown) as [key, label] (key)}
  <label class="inline">
    <input type="checkbox" bind:checked={form.typed.switches[key]} />
    {label}
  </label>
{/each}
