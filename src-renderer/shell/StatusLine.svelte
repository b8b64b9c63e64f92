<script lang="ts">
  import { navigation, VIEWS } from '../state/navigation.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import { inWindowWords } from '../text/messages.ts';
  import { outcomeOf } from '../text/runs.ts';
  import { statusText } from '../text/status.ts';

  let { ready }: { ready: boolean } = $props();

  const record = $derived(navigation.view === 'results' ? runs.open : undefined);
  const text = $derived.by(() => {
    if (!ready) return 'Opening…';
    if (!record) return VIEWS[navigation.view].hint;
    return inWindowWords(statusText(record, runs.progress.get(record.run)?.progress.stage));
  });
  const lead = $derived(record ? text.slice(0, text.search(/\.|,(?! but)/) + 1) : '');
</script>

<p role="status" data-tone={record && outcomeOf(record).tone}>
  <strong>{lead}</strong>{text.slice(lead.length)}
</p>

<style>
  p {
    padding: 7px 12px;
    border-bottom: 1px solid var(--rule);
    background: var(--panel);
    color: var(--muted);
  }
  [data-tone] {
    color: var(--text);
  }
  [data-tone='good'] {
    background: var(--good-back);
    box-shadow: inset 4px 0 var(--good);
  }
  [data-tone='warn'] {
    background: var(--warn-back);
    box-shadow: inset 4px 0 var(--warn);
  }
  [data-tone='bad'] {
    background: var(--bad-back);
    box-shadow: inset 4px 0 var(--bad);
  }
</style>
