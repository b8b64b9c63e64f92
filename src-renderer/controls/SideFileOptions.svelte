<!-- @component What was guessed of a side file, each guess open to correction, and its other options. -->
<script lang="ts">
  import type { OptionField } from '../../src-core/formats/read-options.ts';
  import type { Guess } from '../../src-core/formats/trace-file.ts';
  import Field from './Field.svelte';

  interface Props {
    /** The file's name. */
    name: string;
    fields: readonly OptionField[];
    guesses?: Guess[];
    /** By flag; empty where nothing is typed. */
    texts: Record<string, string>;
  }

  let { name, fields, guesses = [], texts = $bindable() }: Props = $props();

  const guessed = $derived(new Map(guesses.map(({ option, value }) => [option, value])));
  const ordered = $derived(
    fields.toSorted((a, b) => Number(guessed.has(b.flag)) - Number(guessed.has(a.flag))),
  );
  const count = $derived(fields.filter(({ flag }) => guessed.has(flag)).length);
</script>

<details>
  <summary>
    How {name} is read {#if count > 0}<span class="muted">({count} guessed)</span>{/if}
  </summary>
  <div class="stack">
    {#each ordered as { flag, label, help, choices } (flag)}
      <Field
        {label}
        {choices}
        {help}
        placeholder={guessed.has(flag) ? `guessed: ${guessed.get(flag)}` : 'from the file'}
        bind:value={() => texts[flag] ?? '', (text) => (texts[flag] = text)}
      />
    {/each}
  </div>
</details>

<style>
  summary {
    overflow-wrap: anywhere;
  }
</style>
