<!-- @component The scalars with their intervals; with `mixing`, their R-hat and ESS instead. -->
<script lang="ts">
  import type { RunSummary } from '../../../src-core/results/result.ts';
  import { fixedText } from '../../../src-core/results/verdict-parts.ts';
  import Facts from '../../controls/Facts.svelte';
  import { fixed, short } from '../../text/numbers.ts';
  import { parameterLabel } from '../../text/runs.ts';

  let { summary, mixing = false }: { summary: RunSummary; mixing?: boolean } = $props();

  const entries = $derived(Object.entries(summary.parameters));
</script>

{#if mixing}
  <Facts
    numbers
    head={['Parameter', 'R-hat', 'Bulk ESS', 'Tail ESS']}
    rows={entries
      .filter(([, one]) => !one.fixed)
      .map(([name, one]) => [
        parameterLabel(name),
        fixed(one.rhat, 3),
        fixed(one.essBulk, 0),
        fixed(one.essTail, 0),
      ])}
  />
{:else}
  <Facts
    numbers
    head={['Parameter', 'Mean', '90% interval']}
    rows={entries.map(([name, one]) => [
      parameterLabel(name),
      short(one.mean),
      one.fixed ? fixedText(summary, name) : `${short(one.q05)} to ${short(one.q95)}`,
    ])}
  />
{/if}
