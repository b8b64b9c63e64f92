<script lang="ts">
  import { counted } from '../../../src-core/formats/findings.ts';
  import { simulationSchema } from '../../../src-core/simulation/settings.ts';
  import { call } from '../../bridge/calls.svelte.ts';
  import Link from '../../controls/Link.svelte';
  import Panel from '../../controls/Panel.svelte';
  import { perform } from '../../state/commands.ts';
  import { go } from '../../state/navigation.svelte.ts';
  import { attempt } from '../../state/notices.svelte.ts';
  import { oneAtATime } from '../../state/one-at-a-time.ts';
  import { project } from '../../state/project.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { sources } from '../../state/sources.svelte.ts';
  import { shapeText } from '../../text/sources.ts';

  const EXAMPLE = simulationSchema.parse({ sites: 300, phase: 30, snrDb: 20, seed: 1 });

  async function tryExample(): Promise<void> {
    const view = await call('simulate', EXAMPLE);
    sources.adopt(view);
    await runs.start([{ source: view.source, settings: { seed: 1 }, name: 'Example' }]);
  }

  function openRecent(path: string): Promise<void> {
    return attempt(async () => project.adopt(await call('openRecent', { path })));
  }
</script>

<div class="stack page">
  <h1>Blind sparse-spike deconvolution, with uncertainty</h1>
  <p class="muted">
    Spikelet estimates the reflectivity and the wavelet of your traces together, says how sure it is
    of each, and whether to trust the answer.
  </p>
  <div class="tiles">
    <Panel title="Your data">
      <p class="muted">
        SEG-Y, SU, SAC, miniSEED, NumPy or a table. You can also drop a file here.
      </p>
      <p class="action">
        <button class="primary" onclick={() => perform('open')}>Open traces…</button>
      </p>
    </Panel>
    <Panel title="An example">
      <p class="muted">A simulated trace, deconvolved and shown beside its true answer.</p>
      <p class="action">
        <button onclick={() => attempt(() => oneAtATime('example', tryExample))}>
          Try the example
        </button>
      </p>
    </Panel>
  </div>
  <Panel title="This project">
    <p class="muted small">{project.about?.path}</p>
    {#if runs.list.length > 0}
      <p><Link onclick={() => go('runs')}>{counted(runs.list.length, 'saved run')}</Link></p>
    {:else}
      <p>Nothing yet. Each result is saved here as it is made.</p>
    {/if}
    <ul class="plain">
      {#each sources.list as { source, path, info } (source)}
        {@const label = sources.labelOf(source)}
        {@const count = runs.list.filter((record) => record.source === source).length}
        <li class="source" title={path}>
          <Link row onclick={() => sources.reopen(source)}>
            {label}
            <span class="muted">{shapeText(info)} · {counted(count, 'run')}</span>
          </Link>
          <button
            class="quiet"
            aria-label="Remove {label}"
            title="From this project. The file itself stays."
            onclick={() => attempt(() => sources.remove(source))}
          >
            Remove
          </button>
        </li>
      {/each}
    </ul>
    <p class="toolbar">
      <button onclick={() => perform('newProject')}>New project…</button>
      <button onclick={() => perform('openProject')}>Open project…</button>
      <button onclick={() => perform('saveProjectAs')}>Save project as…</button>
    </p>
  </Panel>
  {#if project.about?.recent.length}
    <Panel title="Recent projects">
      <ul class="plain">
        {#each project.about.recent as path (path)}
          <li><Link row onclick={() => openRecent(path)}>{path}</Link></li>
        {/each}
      </ul>
    </Panel>
  {/if}
</div>

<style>
  .page {
    gap: 12px;
    width: min(100%, 760px);
    margin: 6vh auto;
  }
  h1 {
    font-size: 20px;
  }
  .source {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
  }
  .action {
    margin-top: auto;
  }
</style>
