<!-- @component A labelled input, with a line of help that gives way to what is wrong with it. -->
<script lang="ts">
  import { inWindowWords } from '../text/messages.ts';

  interface Props {
    label: string;
    value: string;
    help?: string;
    problem?: string;
    /** What holds while the field is empty. A list of choices has an empty one only if this is given. */
    placeholder?: string;
    choices?: readonly string[];
    disabled?: boolean;
  }

  let {
    label,
    value = $bindable(),
    help,
    problem,
    placeholder,
    choices,
    disabled,
  }: Props = $props();

  let root: HTMLElement;
  const invalid = $derived(problem !== undefined);

  // A mistake is not left folded away.
  $effect(() => {
    if (invalid) root.closest('details')?.setAttribute('open', '');
  });

  const id = $props.id();
  const shared = $derived({
    id,
    disabled,
    'aria-describedby': `${id}-help`,
    'aria-invalid': invalid,
  });
</script>

<div bind:this={root}>
  <label for={id}>{label}</label>
  {#if choices}
    <select {...shared} bind:value>
      {#if placeholder !== undefined}<option value="">{placeholder}</option>{/if}
      {#each choices as choice (choice)}<option>{choice}</option>{/each}
    </select>
  {:else}
    <input {...shared} {placeholder} autocomplete="off" spellcheck="false" bind:value />
  {/if}
  <p id="{id}-help" class={problem ? 'bad' : 'muted'}>{problem ?? inWindowWords(help ?? '')}</p>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 104px minmax(0, 1fr);
    align-items: center;
    gap: 1px 6px;
  }
  p {
    grid-column: span 2;
    font-size: 11px;
    line-height: 1.3;
  }
</style>
