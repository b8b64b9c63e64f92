import { z } from 'zod';
import { runSettingsSchema } from '../../../src-core/model/settings.ts';
import { ESTIMATE_COLUMNS } from '../../export/columns.ts';
import { readExtent, readTile } from '../sections/tiles.ts';
import { sectionTraces } from '../sections/traces.ts';
import { alignment, id, type Handlers } from './handler.ts';

/** More than a screen has pixels, in each direction. */
const MOST_CELLS = 4096;

const layer = z.enum(['data', 'residual', ...Object.values(ESTIMATE_COLUMNS)]);

const of = z.union([
  z.strictObject({ source: id }),
  z.strictObject({ run: id, layer }),
  z.strictObject({ difference: z.tuple([alignment, alignment]) }),
]);

const grid = z.strictObject({
  traces: runSettingsSchema.shape.traces
    .unwrap()
    .refine(({ first, last, step }) => (last - first) / step < MOST_CELLS, {
      error: `A tile has at most ${MOST_CELLS} traces.`,
    }),
  start: z.number(),
  step: z.number().positive(),
  rows: z.int().min(1).max(MOST_CELLS),
});

export const sectionHandlers = {
  sectionExtent: {
    input: z.strictObject({ of }),
    handle: ({ of }, { workbench }) => readExtent(sectionTraces(workbench, of)),
  },
  sectionTile: {
    input: z.strictObject({ of, grid }),
    handle: ({ of, grid }, { workbench }) => readTile(sectionTraces(workbench, of), grid),
  },
} satisfies Partial<Handlers>;
