<!-- @component A command to copy. -->
<script lang="ts">
  import { notices } from '../state/notices.svelte.ts';

  let { text }: { text: string } = $props();
  let field: HTMLTextAreaElement;

  // The Clipboard API needs a permission, and the window denies them all.
  function copy(): void {
    field.select();
    notices.show({ text: document.execCommand('copy') ? 'Copied.' : 'Press Ctrl+C to copy it.' });
  }
</script>

<textarea bind:this={field} aria-label="Command" readonly rows="5" value={text}></textarea>
<button type="button" class="push" onclick={copy}>Copy the command</button>

<style>
  textarea {
    font: 11px/1.4 var(--mono);
    resize: vertical;
  }
</style>
