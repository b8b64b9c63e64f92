<script lang="ts">
  import { call } from '../bridge/calls.svelte.ts';
  import { activities } from '../state/activities.svelte.ts';
  import { attempt } from '../state/notices.svelte.ts';
</script>

{#each activities as [id, { title, fraction }] (id)}
  <div class="small">
    <span class="clipped" {title}>{title}</span>
    <button
      class="quiet"
      aria-label="Cancel: {title}"
      onclick={() => attempt(() => call('cancelActivity', { id }))}
    >
      Cancel
    </button>
    <progress aria-label={title} value={fraction}></progress>
  </div>
{/each}

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    padding-left: 8px;
  }
  progress {
    grid-column: span 2;
  }
</style>
