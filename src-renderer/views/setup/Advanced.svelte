<!-- @component Every setting that the form does not show at first, in the command line's groups. -->
<script lang="ts">
  import { SETTING_FIELDS } from '../../../src-core/settings/fields.ts';
  import type { ChosenFile } from '../../../src-main/workbench/api.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import FileField from '../../controls/FileField.svelte';
  import { notices } from '../../state/notices.svelte.ts';
  import { setup } from '../../state/setup.svelte.ts';
  import Setting from './Setting.svelte';

  let { source, except }: { source: number; except: string[] } = $props();

  const fields = $derived(SETTING_FIELDS.filter(({ flag }) => !except.includes(flag)));
  const groups = $derived([...new Set(fields.map(({ group }) => group))]);
  const given = $derived(
    [...fields.map(({ flag }) => setup.texts[flag]), setup.wavelet, setup.horizon].filter(Boolean)
      .length,
  );

  async function readWavelet({ token }: ChosenFile): Promise<void> {
    const { wavelet, notes } = await call('readWavelet', { file: token, source });
    setup.useWavelet(wavelet);
    if (notes.length > 0) notices.show({ text: notes.join(' ') });
  }
</script>

<details>
  <summary>
    Advanced {#if given > 0}<span class="muted">({given} set)</span>{/if}
  </summary>
  <div class="stack">
    {#each groups as group (group)}
      <h3 class="muted">{group}</h3>
      {#each fields.filter((field) => field.group === group) as { flag } (flag)}<Setting
          {flag}
        />{/each}
      {#if group === 'Selection'}
        <FileField
          label="Horizon"
          help="a table of trace and time; the window then follows it, as in -100ms:400ms"
          purpose="horizon"
          name={setup.horizon?.name}
          onchoose={async ({ token }) =>
            setup.followHorizon(await call('readHorizon', { file: token }))}
          onclear={() => setup.followHorizon(undefined)}
        />
      {:else if group === 'Wavelet'}
        <FileField
          label="Known wavelet"
          help="a table of time and amplitude, held as given"
          purpose="wavelet"
          name={setup.wavelet?.name}
          onchoose={readWavelet}
          onclear={() => (setup.wavelet = undefined)}
        />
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
