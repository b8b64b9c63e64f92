<!-- @component A row for each run and baseline, in the colour that it has on the charts. -->
<script lang="ts">
  import type { Comparison } from '../../../src-core/comparison/comparison.ts';
  import { contendersOf, type Scorecard } from '../../../src-core/comparison/scorecard.ts';
  import { contenderLabel, type ScoreTable } from '../../../src-core/comparison/wording.ts';
  import { theme } from '../../state/theme.svelte.ts';
  import { colourOf } from '../../styles/palette.ts';
  import { styleOf } from './score-plots.ts';

  interface Props {
    comparison: Comparison;
    card: Scorecard;
    table: ScoreTable;
  }

  let { comparison, card, table }: Props = $props();
</script>

<div>
  <table>
    <thead>
      <tr>
        <td></td>
        {#each table.head as heading (heading)}<th scope="col">{heading}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each contendersOf(card) as one, index (index)}
        {@const kept = 'run' in one && one.run === card.decision.keep}
        <tr class:kept>
          <th scope="row" style:--key={colourOf(theme.palette, styleOf(one, index).colour)}>
            {contenderLabel(one, '#')}
            {comparison.runs[index]?.name}
            {#if kept}<strong class="good">keep</strong>{/if}
          </th>
          {#each table.rows[index] as cell, column (column)}<td>{cell}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    overflow-x: auto;
  }
  tbody th {
    max-width: 280px;
    padding-left: 12px;
    box-shadow: inset 5px 0 var(--key);
    color: var(--text);
    overflow-wrap: break-word;
  }
  .kept {
    background: var(--chosen);
  }
</style>
