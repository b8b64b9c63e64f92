<!-- @component Each test of the model, the gravest first. -->
<script lang="ts">
  import type { RunSummary } from '../../../src-core/results/result.ts';
  import { checksByGravity, outcomeOfCheck } from '../../../src-core/results/verdict-parts.ts';
  import Panel from '../../controls/Panel.svelte';
  import { inWindowWords } from '../../text/messages.ts';

  const SIGNS = { Passed: ['✓', 'good'], Doubt: ['△', 'warn'], Failed: ['✕', 'bad'] };

  let { summary }: { summary: RunSummary } = $props();
</script>

<Panel title="Checks of the model">
  {#each checksByGravity(summary) as check, index (index)}
    {@const outcome = outcomeOfCheck(check)}
    {@const [sign, tone] = SIGNS[outcome]}
    <p class="small">
      <span class={tone} role="img" aria-label={outcome} title={outcome}>{sign}</span>
      <span><strong>{check.name}</strong> {inWindowWords(check.message)}</span>
    </p>
  {:else}
    <span class="muted small">
      The release that made this run did not test its model. New seed runs it again, with the
      checks.
    </span>
  {/each}
</Panel>

<style>
  p {
    display: grid;
    grid-template-columns: 16px minmax(0, 1fr);
  }
  strong {
    margin-right: 2px;
    text-transform: capitalize;
  }
</style>
