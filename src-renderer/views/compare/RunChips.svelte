<!-- @component The compared runs, each in the colour that it has on the charts. -->
<script lang="ts">
  import { MOST_COMPARED_RUNS } from '../../../src-core/comparison/comparison.ts';
  import { colourOf } from '../../styles/palette.ts';
  import Link from '../../controls/Link.svelte';
  import { runs } from '../../state/runs.svelte.ts';
  import { theme } from '../../state/theme.svelte.ts';
  import { runTitle } from '../../text/runs.ts';

  // A few more than the limit, so that the excess can be seen and taken out.
  const records = $derived(
    runs.ticked
      .slice(0, 2 * MOST_COMPARED_RUNS)
      .flatMap((id) => runs.list.filter(({ run }) => run === id)),
  );
</script>

<ul class="plain toolbar small" aria-label="Compared">
  {#each records as record, index (record.run)}
    <li class="panel" style:border-left-color={colourOf(theme.palette, index)}>
      <Link row onclick={() => runs.show(record.run)}>{runTitle(record)}</Link>
      <button
        class="quiet"
        aria-label="Leave out #{record.run}"
        onclick={() => runs.tick(record.run, false)}
      >
        ✕
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    gap: 4px;
  }
  li {
    display: flex;
    max-width: min(100%, 420px);
    border-left-width: 5px;
  }
</style>
