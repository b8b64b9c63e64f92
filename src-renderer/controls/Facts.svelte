<!-- @component A table whose rows each start with their name. Cells under `numbers` are set right. -->
<script lang="ts">
  interface Props {
    head?: string[];
    rows: (string | number | null | undefined)[][];
    numbers?: boolean;
  }

  let { head, rows, numbers = false }: Props = $props();
</script>

<table>
  {#if head}
    <thead>
      <tr>
        {#each head as heading, column (column)}
          <th scope="col" class:number={numbers && column > 0}>{heading}</th>
        {/each}
      </tr>
    </thead>
  {/if}
  <tbody>
    {#each rows as [name, ...cells], row (row)}
      <tr>
        <th scope="row">{name}</th>
        {#each cells as cell, column (column)}<td class:number={numbers}>{cell ?? '–'}</td>{/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  td {
    overflow-wrap: anywhere;
  }
  thead .number {
    white-space: normal;
  }
</style>
