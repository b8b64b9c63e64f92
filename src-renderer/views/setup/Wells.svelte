<!-- @component The tied wells that a run can take its phase, its scale and its background from. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call } from '../../bridge/calls.svelte.ts';
  import { interpretation } from '../../state/interpretation.svelte.ts';
  import { attempt, notices } from '../../state/notices.svelte.ts';
  import { Resource } from '../../state/resource.svelte.ts';
  import { setup } from '../../state/setup.svelte.ts';

  let { source }: { source: number } = $props();

  const placed = new Resource(() => interpretation.wellsOn({ source }));
  const tied = $derived(placed.value?.filter(({ tie }) => tie) ?? []);
  const used = $derived(setup.rock.wells?.map(({ name }) => name) ?? []);

  async function use(names: string[]): Promise<void> {
    const kept = names.filter((name) => tied.some((well) => well.name === name));
    for (const name of names.filter((one) => !kept.includes(one))) {
      const text = `${name} is no longer tied to this data, so the set-up is without it. Tie it again to use it.`;
      notices.show({ text, isProblem: true });
    }
    const wells = kept.length > 0 ? await call('runWells', { source, names: kept }) : undefined;
    setup.rock = { ...setup.rock, wells };
  }

  // A well may have been tied again, or removed, since it was ticked.
  $effect(() => {
    if (placed.value) untrack(() => used.length > 0 && attempt(() => use(used)));
  });
</script>

{#if tied.length > 0}
  <div class="toolbar" role="group" aria-label="Wells">
    Wells
    {#each tied as { name, tie } (name)}
      <label class="inline">
        <input
          type="checkbox"
          bind:checked={
            () => used.includes(name),
            (wanted) =>
              attempt(() => use(wanted ? [...used, name] : used.filter((one) => one !== name)))
          }
        />
        {name}{tie?.good ? '' : ' (weak tie)'}
      </label>
    {/each}
  </div>
  <p class="muted aside">they give the phase and the scale, and absolute impedance</p>
{/if}
