<script lang="ts">
  import { onMount } from 'svelte';
  import { listen, takeDropped } from './bridge/calls.svelte.ts';
  import { connection } from './bridge/connection.svelte.ts';
  import { UNREACHABLE } from './bridge/http.ts';
  import { outbox } from './bridge/outbox.ts';
  import Problem from './controls/Problem.svelte';
  import Dialogs from './shell/Dialogs.svelte';
  import Notices from './shell/Notices.svelte';
  import Rail from './shell/Rail.svelte';
  import { ignoreRepeats } from './shell/repeats.ts';
  import { commandOf } from './shell/shortcuts.ts';
  import StatusLine from './shell/StatusLine.svelte';
  import Views from './shell/Views.svelte';
  import { perform, receive } from './state/commands.ts';
  import { attempt } from './state/notices.svelte.ts';
  import { keepPlace } from './state/place.ts';
  import { project } from './state/project.svelte.ts';
  import { runs } from './state/runs.svelte.ts';
  import { setup } from './state/setup.svelte.ts';
  import { theme } from './state/theme.svelte.ts';

  const POLL_MS = 3000;

  let ready = $state(false);

  onMount(async () => {
    listen(receive);
    await attempt(() => project.greet());
    ready = true;
  });

  $effect(() => {
    document.documentElement.dataset.theme = theme.shade;
    document.title = project.about ? `${project.about.name} – Spikelet` : 'Spikelet';
  });

  $effect(() => {
    if (!runs.silent) return;
    const timer = setInterval(() => receive({ type: 'stale' }), POLL_MS);
    return () => clearInterval(timer);
  });

  $effect(() => {
    if (ready && project.restored) keepPlace();
  });
  $effect(() => setup.keepForm());
  $effect(() => setup.keepFiles());

  function onkeydown(event: KeyboardEvent): void {
    const command = commandOf(event);
    if (!command || event.repeat) return;
    event.preventDefault();
    void perform(command);
  }

  function ondrop(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    void attempt(async () => project.open(await takeDropped(files)));
  }
</script>

<svelte:window
  {onkeydown}
  {ondrop}
  onclickcapture={ignoreRepeats}
  onkeydowncapture={ignoreRepeats}
  onbeforeunload={() => outbox.flush()}
  ondragover={(event) => event.preventDefault()}
  onfocus={() => ready && receive({ type: 'stale' })}
/>

<div class="app">
  <Rail {ready} />
  <main>
    {#if connection.lost}
      <Problem text="{UNREACHABLE} Runs that were under way can then be resumed." />
    {:else}
      <StatusLine {ready} />
    {/if}
    {#if ready}<Views />{/if}
  </main>
</div>
<Notices />
<Dialogs />

<style>
  .app {
    display: grid;
    grid-template: 100vh / clamp(172px, 12vw, 230px) minmax(0, 1fr);
  }
  main {
    display: flex;
    flex-direction: column;
  }
</style>
