<!-- @component A form in the narrow column. Its fields scroll, and its button stays in sight. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Notes from './Notes.svelte';
  import Problem from './Problem.svelte';

  interface Props {
    title: string;
    /** The name of its button. */
    action: string;
    onsubmit(): unknown;
    disabled?: boolean;
    /** Above the button: what is wrong, or else what the button will do. */
    problem?: string;
    outlook?: string;
    warnings?: string[];
    tools?: Snippet;
    children: Snippet;
  }

  let {
    title,
    action,
    onsubmit,
    disabled,
    problem,
    outlook,
    warnings = [],
    tools,
    children,
  }: Props = $props();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit();
  }
</script>

<form class="panel" aria-label={title} onsubmit={submit}>
  <div class="padded scroll">
    <div class="toolbar">
      <h2>{title}</h2>
      {@render tools?.()}
    </div>
    {@render children()}
  </div>
  <div class="padded foot">
    {#if problem}
      <Problem text={problem} />
    {:else if outlook}
      <p class="muted small">{outlook}</p>
      <Notes notes={warnings} />
    {/if}
    <button class="primary" aria-keyshortcuts="Control+Enter" {disabled}>{action}</button>
  </div>
</form>

<style>
  form {
    display: flex;
    flex-direction: column;
  }
  .scroll {
    flex: 1 1 0;
    min-height: 200px;
    overflow-y: auto;
  }
  .foot {
    border-top: 1px solid var(--rule);
  }
  button {
    height: 32px;
  }
</style>
