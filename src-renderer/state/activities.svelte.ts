import { SvelteMap } from 'svelte/reactivity';
import type { ActivityEvent } from '../../src-main/workbench/api.ts';

/** The starts, ties, comparisons, exports and purges that are taking a while. */
export const activities = new SvelteMap<number, { title: string; fraction: number }>();

export function receiveActivity({ id, title, fraction }: ActivityEvent): void {
  if (fraction === null) activities.delete(id);
  else activities.set(id, { title, fraction });
}
