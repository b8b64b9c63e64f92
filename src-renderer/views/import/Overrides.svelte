<!-- @component What was guessed of a file, each guess open to correction, and the other read options. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import {
    READ_OPTION_FIELDS,
    type ReadOptionField,
    type ReadOptions,
  } from '../../../src-core/formats/read-options.ts';
  import type { Guess } from '../../../src-core/formats/trace-file.ts';
  import Field from '../../controls/Field.svelte';
  import SideForm from '../../controls/SideForm.svelte';
  import { sources } from '../../state/sources.svelte.ts';
  import { flagsNamedBy } from '../../text/messages.ts';
  import { parseReadOption, readOptionText } from '../../text/read-options.ts';
  import { messageOf } from '../../text/runs.ts';

  interface Props {
    options: ReadOptions;
    guesses: Guess[];
    /** The flags of options that a message has told the user to set. */
    advised?: string[];
  }

  let { options, guesses, advised = [] }: Props = $props();

  const texts = $state(
    Object.fromEntries(
      untrack(() => READ_OPTION_FIELDS.map((field) => [field.key, readOptionText(field, options)])),
    ),
  );
  let lastRefusal = $state.raw<{ typed: string; message: string; flag?: string }>();
  /** It holds only while the fields stay as they were. */
  const refusal = $derived(lastRefusal?.typed === JSON.stringify(texts) ? lastRefusal : undefined);

  const guessOf = ({ flag }: ReadOptionField): Guess | undefined =>
    guesses.find(({ option }) => option === flag);
  const inPlay = (field: ReadOptionField): boolean =>
    ['dt', 'inputFormat'].includes(field.key) ||
    field.key in options ||
    advised.includes(field.flag) ||
    guessOf(field) !== undefined;

  function problemOf(field: ReadOptionField): string | undefined {
    try {
      parseReadOption(field, texts[field.key]);
      return refusal?.flag === field.flag ? refusal.message : undefined;
    } catch (error) {
      return messageOf(error);
    }
  }

  async function reread(): Promise<void> {
    try {
      const given = READ_OPTION_FIELDS.map((field) => parseReadOption(field, texts[field.key]));
      await sources.reread(Object.assign({}, ...given));
    } catch (error) {
      const [flag] = flagsNamedBy(error);
      lastRefusal = { typed: JSON.stringify(texts), message: messageOf(error), flag };
    }
  }
</script>

{#snippet option(field: ReadOptionField)}
  {@const guess = guessOf(field)}
  <Field
    label={field.label}
    help={field.help}
    choices={field.choices}
    placeholder={guess ? `guessed: ${guess.value}` : 'from the file'}
    problem={problemOf(field)}
    bind:value={texts[field.key]}
  />
{/snippet}

<SideForm title="How it is read" action="Read again" problem={refusal?.message} onsubmit={reread}>
  {#each READ_OPTION_FIELDS.filter(inPlay) as field (field.key)}{@render option(field)}{/each}
  <details>
    <summary>Other overrides</summary>
    <div class="stack">
      {#each READ_OPTION_FIELDS.filter((field) => !inPlay(field)) as field (field.key)}
        {@render option(field)}
      {/each}
    </div>
  </details>
</SideForm>
