<script lang="ts">
  import { counted } from '../../../src-core/formats/findings.ts';
  import { timeSpan } from '../../../src-core/units/figures.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Link from '../../controls/Link.svelte';
  import Panel from '../../controls/Panel.svelte';
  import { deliver } from '../../state/exports.ts';
  import { interpretation } from '../../state/interpretation.svelte.ts';
  import { offerToRemove } from './removal.ts';

  let { current, onchoose }: { current?: string; onchoose(name: string): void } = $props();
</script>

{#if interpretation.horizons.length > 0}
  <Panel title="Horizons">
    <ul class="plain">
      {#each interpretation.horizons as { id, name, picks, earliestS, latestS, origin } (id)}
        <li title="From {origin}">
          <Link row current={name === current} onclick={() => onchoose(name)}>{name}</Link>
          <p class="toolbar small">
            <span class="muted">
              {counted(picks, 'pick')}, {timeSpan({ start: earliestS, end: latestS })}
            </span>
            <button
              class="quiet push"
              aria-label="Export {name}"
              onclick={() => deliver(() => call('exportHorizon', { name }))}
            >
              Export
            </button>
            <button
              class="quiet"
              aria-label="Remove {name}"
              onclick={() => offerToRemove(name, () => call('removeHorizon', { name }))}
            >
              Remove
            </button>
          </p>
        </li>
      {/each}
    </ul>
  </Panel>
{/if}

<style>
  .toolbar {
    gap: 0;
    padding-left: 8px;
  }
</style>
