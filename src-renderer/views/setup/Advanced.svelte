<!-- @component Every setting that the form does not show at first, under headings. -->
<script lang="ts">
  import { SETTING_FIELDS } from '../../../src-core/settings/fields.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Field from '../../controls/Field.svelte';
  import { interpretation } from '../../state/interpretation.svelte.ts';
  import { attempt } from '../../state/notices.svelte.ts';
  import { setup } from '../../state/setup.svelte.ts';
  import Background from './Background.svelte';
  import { headed } from './headings.ts';
  import Setting from './Setting.svelte';
  import SideFile from './SideFile.svelte';

  let { source, except }: { source: number; except: string[] } = $props();

  const fields = $derived(SETTING_FIELDS.filter(({ flag }) => !except.includes(flag)));
  const given = $derived(
    [
      ...fields.map(({ flag }) => setup.form.texts[flag]),
      setup.wavelet,
      setup.horizon,
      setup.rock.background,
      setup.rock.backgroundHorizons,
    ].filter(Boolean).length,
  );
</script>

<details>
  <summary>
    Advanced {#if given > 0}<span class="muted">({given} set)</span>{/if}
  </summary>
  <div class="stack">
    {#each headed(fields) as [group, under] (group)}
      <h3 class="muted">{group}</h3>
      {#each under as { flag } (flag)}<Setting {flag} />{/each}
      {#if group === 'Selection'}
        <SideFile kind="horizon" {source} />
        {#if !setup.horizon && interpretation.horizons.length > 0}
          <Field
            label="Saved horizon"
            placeholder="none"
            choices={interpretation.horizons.map(({ name }) => name)}
            bind:value={
              () => '',
              (name) =>
                attempt(async () => setup.followHorizon(await call('runHorizon', { source, name })))
            }
          />
        {/if}
      {:else if group === 'Impedance'}
        <Background {source} />
      {:else if group === 'Wavelet'}
        <SideFile kind="wavelet" {source} />
      {/if}
    {/each}
  </div>
</details>

<style>
  h3 {
    border-bottom: 1px solid var(--rule);
    font-size: 12px;
  }
</style>
