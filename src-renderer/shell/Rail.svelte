<script lang="ts">
  import icon from '../../resources/icon.svg';
  import type { ViewName } from '../../src-main/workbench/api.ts';
  import { call } from '../bridge/calls.svelte.ts';
  import Link from '../controls/Link.svelte';
  import { perform } from '../state/commands.ts';
  import { go, navigation, VIEWS } from '../state/navigation.svelte.ts';
  import { attempt } from '../state/notices.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { theme } from '../state/theme.svelte.ts';
  import Activities from './Activities.svelte';
  import Queue from './Queue.svelte';
  import UploadedProject from './UploadedProject.svelte';

  let { ready }: { ready: boolean } = $props();
</script>

<!-- A view chosen while the window opens would be replaced by the one that comes back. -->
<aside aria-label="Project" inert={!ready}>
  <div class="brand">
    <img src={icon} alt="" width="26" height="26" />
    <p class="clipped">
      <strong>Spikelet</strong><br />
      <span class="muted small" title={project.about?.path}>{project.about?.name}</span>
    </p>
  </div>
  {#if project.about?.isUpload}<UploadedProject />{/if}
  <button onclick={() => perform('open')}>Open…</button>
  <nav aria-label="Views">
    {#each Object.keys(VIEWS) as ViewName[] as view (view)}
      <Link row current={navigation.view === view} onclick={() => go(view)}>
        {VIEWS[view].label}
      </Link>
    {/each}
  </nav>
  <Queue />
  <Activities />
  <div class="foot">
    <select
      aria-label="Theme"
      bind:value={theme.choice}
      onchange={() => attempt(() => call('setTheme', { theme: theme.choice }))}
    >
      <option value="system">System</option>
      <option value="light">Light</option>
      <option value="dark">Dark</option>
    </select>
    <button class="quiet" onclick={() => perform('shortcuts')}>Keys</button>
  </div>
</aside>

<style>
  aside {
    display: flex;
    flex-direction: column;
    gap: 8px;
    padding: 8px;
    border-right: 1px solid var(--rule);
    background: var(--panel);
  }
  .brand,
  .foot {
    display: flex;
    align-items: center;
    gap: 8px;
    line-height: 1.2;
  }
  select {
    flex: 1;
    font-size: 12px;
  }
</style>
