<!-- @component Chooses one of some rising trace numbers. What is typed goes to the nearest. -->
<script lang="ts">
  let { traces, trace = $bindable() }: { traces: number[]; trace: number } = $props();

  function choose({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const distance = (candidate: number): number => Math.abs(candidate - input.valueAsNumber);
    trace = traces.reduce(
      (best, other) => (distance(other) < distance(best) ? other : best),
      trace,
    );
    input.valueAsNumber = trace;
  }
</script>

{#if traces.length > 1}
  <label class="inline">
    Trace
    <input
      type="number"
      min={traces[0]}
      max={traces.at(-1)}
      step={traces[1] - traces[0]}
      value={trace}
      onchange={choose}
    />
  </label>
{/if}
