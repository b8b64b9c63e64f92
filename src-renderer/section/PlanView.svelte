<!-- @component A map of some traces, coloured by a value at each, with the wells. -->
<script lang="ts">
  import type { Layout } from '../../src-core/horizons/layout.ts';
  import type { WellPlace } from '../../src-main/workbench/api.ts';
  import Drawing from '../charts/Drawing.svelte';
  import { paintPlan, planOf } from './plan.ts';

  interface Props {
    title: string;
    layout: Layout;
    /** NaN is drawn grey. */
    values?: Float64Array;
    signed?: boolean;
    wells?: WellPlace[];
  }

  let { title, layout, values, signed, wells = [] }: Props = $props();

  const plan = $derived(planOf(layout, wells, values, signed));
</script>

{#if plan}
  <Drawing
    {title}
    description="{title}: the traces by {plan.labels.join(' and ')}"
    paint={(context, size, palette) => paintPlan(context, size, palette, plan)}
  />
{:else}
  <p class="muted">These traces have no coordinates or line numbers, so there is no map.</p>
{/if}
