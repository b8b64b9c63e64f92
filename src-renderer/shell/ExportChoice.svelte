<!-- @component Exports some of a run's layers. -->
<script lang="ts">
  import { LAYERS, type LayerName } from '../../src-core/layers/registry.ts';
  import { RESULT_LAYER } from '../../src-core/plot/quality.ts';
  import { call } from '../bridge/calls.svelte.ts';
  import Loaded from '../controls/Loaded.svelte';
  import { deliver } from '../state/exports.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { Resource } from '../state/resource.svelte.ts';

  const FORMATS = { sgy: 'SEG-Y sections', npy: 'NumPy arrays', csv: 'CSV' };

  let { run }: { run: number } = $props();

  let format = $state<keyof typeof FORMATS>('sgy');
  let layers = $state<LayerName[]>([RESULT_LAYER, 'bandlimitedSd']);
  const detail = new Resource(() => call('runDetail', { run }));

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const request = { run, format, layers: [...layers] };
    navigation.dialog = null;
    void deliver(() => call('exportRun', request));
  }
</script>

<Loaded resource={detail} what="the layers">
  {#snippet children(detail)}
    <form onsubmit={submit}>
      <fieldset aria-label="Layers">
        {#each detail.layers as layer (layer)}
          <label class="inline">
            <input type="checkbox" value={layer} bind:group={layers} />
            {LAYERS[layer].title}
          </label>
        {/each}
      </fieldset>
      <p class="toolbar">
        <select aria-label="Format" bind:value={format}>
          {#each Object.entries(FORMATS) as [value, name] (value)}
            <option {value}>{name}</option>
          {/each}
        </select>
        <button class="primary" disabled={layers.length === 0}>Export</button>
      </p>
    </form>
  {/snippet}
</Loaded>

<style>
  fieldset {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 6px;
    margin: 10px 0;
    padding: 0;
    border: 0;
  }
</style>
