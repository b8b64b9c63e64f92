<script lang="ts">
  import { attempt, notices, type Notice } from '../state/notices.svelte.ts';

  function answer(notice: Notice, choice: 'perform' | 'decline'): void {
    notices.dismiss(notice);
    void attempt(() => notice.action?.[choice]?.());
  }
</script>

<section aria-label="Notices" aria-live="polite" class="stack">
  {#each notices.list as notice (notice)}
    <div class="panel" class:problem={notice.isProblem}>
      <p role={notice.isProblem ? 'alert' : undefined}>{notice.text}</p>
      {#if notice.action}<button onclick={() => answer(notice, 'perform')}>
          {notice.action.label}
        </button>{/if}
      <button class="quiet" onclick={() => answer(notice, 'decline')}>Dismiss</button>
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    bottom: 16px;
    left: 50%;
    max-width: 640px;
    max-height: 40vh;
    overflow-y: auto;
    filter: drop-shadow(0 4px 8px #0004);
    transform: translateX(-50%);
  }
  div {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 8px 8px 8px 12px;
    border-color: var(--edge);
  }
  p {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .problem {
    border-color: var(--bad);
    background: var(--bad-back);
  }
</style>
