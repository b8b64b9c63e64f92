/** Where the user is in a project, which comes back when it is opened again. */
import * as z from 'zod';
import type { ViewName } from '../../src-main/workbench/api.ts';
import { memory } from './memory.ts';
import { navigation, VIEWS } from './navigation.svelte.ts';
import { NEWEST_FIRST, runs } from './runs.svelte.ts';
import { sources } from './sources.svelte.ts';

const KEY = 'place';

const placeSchema = z.object({
  view: z.enum(Object.keys(VIEWS) as ViewName[]),
  source: z.int().optional(),
  run: z.int().optional(),
  page: z.object({ run: z.int(), tab: z.string(), trace: z.int() }).optional(),
  ticked: z.array(z.int()),
  query: z.string(),
  order: z.object({ column: z.string(), direction: z.literal([1, -1]) }),
});

export type Place = z.infer<typeof placeSchema>;

export function recallPlace(): Place {
  const first: Place = { view: 'start', ticked: [], query: '', order: NEWEST_FIRST };
  return memory.recall(KEY, placeSchema) ?? first;
}

export function keepPlace(): void {
  const { openId: run, page, ticked, query, order } = runs;
  const source = (sources.open ?? sources.lost)?.source;
  memory.keep(KEY, {
    view: navigation.view,
    source,
    run,
    page,
    ticked,
    query,
    order,
  } satisfies Place);
}
