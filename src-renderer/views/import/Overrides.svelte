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
  import { parseReadOption, readOptionText } from '../../text/read-options.ts';
  import { messageOf } from '../../text/runs.ts';

  let { options, guesses }: { options: ReadOptions; guesses: Guess[] } = $props();

  const texts = $state(
    Object.fromEntries(
      untrack(() => READ_OPTION_FIELDS.map((field) => [field.key, readOptionText(field, options)])),
    ),
  );
  let refusal = $state<string>();

  const guessOf = ({ flag }: ReadOptionField): Guess | undefined =>
    guesses.find(({ option }) => option === flag);
  const inPlay = (field: ReadOptionField): boolean =>
    ['dt', 'inputFormat'].includes(field.key) ||
    field.key in options ||
    guessOf(field) !== undefined;

  function problemOf(field: ReadOptionField): string | undefined {
    try {
      parseReadOption(field, texts[field.key]);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }

  async function reread(): Promise<void> {
    try {
      const given = READ_OPTION_FIELDS.map((field) => parseReadOption(field, texts[field.key]));
      await sources.reread(Object.assign({}, ...given));
    } catch (error) {
      refusal = messageOf(error);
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

<SideForm title="How it is read" action="Read again" problem={refusal} onsubmit={reread}>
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
