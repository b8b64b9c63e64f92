import * as z from 'zod';
import { LAYER_NAMES } from '../../../src-core/layers/registry.ts';
import { runSettingsSchema } from '../../../src-core/settings/schema.ts';
import { readExtent, readTile } from '../sections/tiles.ts';
import { readTimeSlice } from '../sections/time-slice.ts';
import { sectionTraces } from '../sections/traces.ts';
import { lineTraces, volumeGrid } from '../sections/volume.ts';
import { alignment, id, oneRun, type Handlers } from './handler.ts';

/** More than a screen has pixels, in each direction. */
const MOST_CELLS = 4096;

const layer = z.enum(['data', 'residual', 'preview', ...LAYER_NAMES]);

const of = z.union([
  z.strictObject({ source: id }),
  z.strictObject({ run: id, layer }),
  z.strictObject({ wiener: id }),
  z.strictObject({ difference: z.tuple([alignment, alignment]) }),
]);

const cut = z.strictObject({ along: z.enum(['inline', 'crossline', 'time']), at: z.number() });

const grid = z.strictObject({
  traces: runSettingsSchema.shape.inlines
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
    input: z.strictObject({ of, grid, cut: cut.optional() }),
    handle({ of, grid, cut }, { workbench }) {
      if (!cut || !('run' in of)) return readTile(sectionTraces(workbench, of), grid);
      const { project } = workbench;
      if (cut.along === 'time') return readTimeSlice(project, of, cut.at, grid);
      return readTile(lineTraces(project, of, cut.along, cut.at), grid);
    },
  },
  volumeGrid: {
    input: oneRun,
    handle: ({ run }, { workbench }) => volumeGrid(workbench.project, run),
  },
  lastSampledTrace: {
    input: oneRun,
    handle: ({ run }, { workbench }) => workbench.project.traces.lastDone(run),
  },
  traceAt: {
    input: z.strictObject({ run: id, inline: z.number(), crossline: z.number() }),
    handle: ({ run, inline, crossline }, { workbench }) =>
      workbench.project.traces.traceAt(run, inline, crossline) ?? null,
  },
} satisfies Partial<Handlers>;
