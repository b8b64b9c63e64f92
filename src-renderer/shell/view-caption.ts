import type { RunRecord } from '../../src-main/workbench/api.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { runs } from '../state/runs.svelte.ts';
import { sources } from '../state/sources.svelte.ts';
import { tracesText, windowText } from '../text/runs.ts';

function runCaption({ run, name, sourceName, settings }: RunRecord): string[] {
  const title = name ? `Run ${run}: ${name}` : `Run ${run}`;
  return [title, sourceName, tracesText(settings), windowText(settings), `seed ${settings.seed}`];
}

/** What the figures in the present view are of. */
export function viewCaption(): string[] {
  switch (navigation.view) {
    case 'import':
    case 'data':
    case 'wells':
      return sources.open ? [sources.open.name] : [];
    case 'results':
      return runs.open ? runCaption(runs.open) : [];
    case 'compare': {
      const compared = runs.list.filter(({ run }) => runs.ticked.includes(run));
      return [`Runs ${runs.ticked.join(', ')}`, ...new Set(compared.map((one) => one.sourceName))];
    }
    default:
      return [];
  }
}
