<!-- @component Correlations between runs. The less two agree, the stronger their cell's tint. -->
<script lang="ts">
  import type { Matrix } from '../../../src-core/comparison/comparison.ts';
  import { fixed } from '../../text/numbers.ts';

  /** In percent; any stronger and the figure would be hard to read. */
  const FULLEST_TINT = 40;

  let { labels, matrix }: { labels: string[]; matrix: Matrix } = $props();

  const tint = (value: number | null): number =>
    FULLEST_TINT * Math.sqrt(Math.max(0, Math.min(1, 1 - (value ?? 1))));
</script>

<table>
  <thead>
    <tr>
      <td></td>
      {#each labels as label (label)}<th scope="col" class="number">{label}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each matrix as row, i (i)}
      <tr>
        <th scope="row">{labels[i]}</th>
        {#each row as value, j (j)}
          <td class="number" style:--tint="{tint(value)}%">{i === j ? '' : fixed(value, 3)}</td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  tbody td {
    background: color-mix(in srgb, #e69f00 var(--tint), transparent);
  }
</style>
