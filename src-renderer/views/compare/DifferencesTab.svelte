<!-- @component The first run's reflectivity, and each other's difference from it, on one scale. -->
<script lang="ts">
  import type { Comparison } from '../../../src-core/comparison/comparison.ts';
  import Loaded from '../../controls/Loaded.svelte';
  import type { Look } from '../../section/look.svelte.ts';
  import Section from '../../section/Section.svelte';
  import { Resource } from '../../state/resource.svelte.ts';
  import { alignmentsOf, commonExtent } from './alignments.ts';

  interface Props {
    comparison: Comparison;
    look: Look;
    onpick(trace: number): void;
  }

  let { comparison, look, onpick }: Props = $props();

  const [first, ...others] = $derived(alignmentsOf(comparison));
  const reference = $derived({ run: first.run, layer: 'reflectivity' as const });
  const extent = new Resource(() => commonExtent(comparison, reference));
  const count = $derived(comparison.runs.length);
</script>

<Loaded resource={extent} what="the sections">
  {#snippet children(extent)}
    <div
      class="tiles"
      style:--columns={count > 3 ? Math.ceil(count / 2) : count}
      style:--least-height="180px"
    >
      <Section
        title="#{first.run} reflectivity"
        of={reference}
        {extent}
        {look}
        onpick={({ trace }) => onpick(trace)}
      />
      {#each others as other (other.run)}
        <Section
          title="#{other.run} minus #{first.run}"
          of={{ difference: [first, other] }}
          {extent}
          {look}
          onpick={({ trace }) => onpick(trace)}
        />
      {/each}
    </div>
  {/snippet}
</Loaded>
