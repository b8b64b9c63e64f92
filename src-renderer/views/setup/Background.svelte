<script lang="ts">
  import { call } from '../../bridge/calls.svelte.ts';
  import FileField from '../../controls/FileField.svelte';
  import { interpretation } from '../../state/interpretation.svelte.ts';
  import { attempt } from '../../state/notices.svelte.ts';
  import { setup } from '../../state/setup.svelte.ts';

  let { source }: { source: number } = $props();

  const along = $derived(setup.rock.backgroundHorizons ?? []);
  const names = $derived([
    ...new Set([...interpretation.horizons, ...along].map(({ name }) => name)),
  ]);

  async function choose(file: string): Promise<void> {
    setup.rock = { ...setup.rock, background: await call('nameBackground', { file, source }) };
  }

  async function follow(name: string, wanted: boolean): Promise<void> {
    const added = wanted ? [await call('runHorizon', { source, name })] : [];
    const all = [...along.filter((one) => one.name !== name), ...added];
    setup.rock = { ...setup.rock, backgroundHorizons: all.length > 0 ? all : undefined };
  }
</script>

<FileField
  label="Background"
  help="impedance on the data's grid, in place of the wells' background"
  purpose="background"
  name={setup.rock.background?.name}
  onchoose={({ token }) => choose(token)}
  onclear={() => (setup.rock = { ...setup.rock, background: undefined })}
/>
{#if names.length > 0}
  <div class="toolbar" role="group" aria-label="Background horizons">
    Background horizons
    {#each names as name (name)}
      <label class="inline">
        <input
          type="checkbox"
          bind:checked={
            () => along.some((one) => one.name === name),
            (wanted) => attempt(() => follow(name, wanted))
          }
        />
        {name}
      </label>
    {/each}
  </div>
  <p class="muted aside">the wells' logs follow these, or with none the dip</p>
{/if}
