import { interpretation } from '../../state/interpretation.svelte.ts';
import { notices } from '../../state/notices.svelte.ts';

/** There is no undoing it, so it is asked first. */
export function offerToRemove(what: string, remove: () => Promise<unknown>): void {
  notices.show({
    text: `Remove ${what} for good?`,
    action: { label: 'Remove it', perform: () => interpretation.changing(remove()) },
  });
}
