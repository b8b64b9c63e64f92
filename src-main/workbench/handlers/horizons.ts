import { join } from 'node:path';
import * as z from 'zod';
import type { Bed } from '../../../src-core/beds/summary.ts';
import { HORIZON_OPTIONS } from '../../../src-core/formats/side-files/options.ts';
import { layHorizon } from '../../../src-core/survey/horizon.ts';
import { writeFilesInParts } from '../../files/write-files.ts';
import type { BedOfSaved } from '../api.ts';
import { exportBed, measureBed } from '../beds.ts';
import { csvInBlocks, horizonColumns, horizonFromFile, trackHorizon } from '../horizons.ts';
import type { Workbench } from '../workbench.ts';
import { id, sourceOrRun, token, type Handlers } from './handler.ts';

const name = z.string();
const bedRequest = z.strictObject({
  run: id,
  top: name,
  base: name.optional(),
  search: z.number().optional(),
  shift: z.number().optional(),
});

/** A bed takes as long as its run's traces did, so the last is kept for its export. */
const lastBeds = new WeakMap<Workbench, { key: string; bed: Bed }>();

async function bedOf(workbench: Workbench, request: BedOfSaved): Promise<Bed> {
  const { runs, horizons } = workbench.project;
  const { run, top, base } = request;
  const used = horizons.list().filter((one) => one.name === top || one.name === base);
  const key = JSON.stringify([request, used, runs.result(run).summary.iterations]);
  const last = lastBeds.get(workbench);
  if (last?.key === key) return last.bed;
  const picks = { top: horizons.get(top), base: base === undefined ? base : horizons.get(base) };
  const bed = await workbench.activities.run(`Measuring the bed on run ${run}`, (activity) =>
    measureBed(activity, { ...request, ...picks }),
  );
  lastBeds.set(workbench, { key, bed });
  return bed;
}

export const horizonHandlers = {
  addHorizon: {
    input: z.strictObject({
      file: token,
      name: name.optional(),
      options: HORIZON_OPTIONS.schema.optional(),
      replace: z.boolean().optional(),
    }),
    handle({ file, name, options = {}, replace }, { files, workbench }) {
      const { horizon, origin, ...report } = horizonFromFile(files.path(file), options, name);
      return { name: workbench.project.horizons.save(horizon, origin, replace).name, ...report };
    },
  },
  trackHorizon: {
    input: z.strictObject({
      on: sourceOrRun,
      name,
      seed: z.strictObject({
        trace: id,
        time: z.number(),
        event: z.enum(['peak', 'trough']).optional(),
        similarity: z.number().optional(),
      }),
    }),
    handle(request, { workbench: { project, activities } }) {
      const existing = project.horizons.names().includes(request.name.trim())
        ? 'extend'
        : undefined;
      return activities.run('Tracking', (activity) =>
        trackHorizon(activity, { ...request, existing }),
      );
    },
  },
  removeHorizon: {
    input: z.strictObject({ name }),
    handle({ name }, { workbench: { project } }) {
      project.deleting(() => project.horizons.remove([name]));
      return null;
    },
  },
  exportHorizon: {
    input: z.strictObject({ name }),
    handle({ name }, { workbench: { project, activities }, options }) {
      const table = horizonColumns(project.horizons.get(name));
      return options.destinations.saveFolder(
        (folder) =>
          activities.run('Exporting the horizon', (activity) =>
            writeFilesInParts([join(folder, 'horizon.csv')], csvInBlocks(activity, table), false),
          ),
        'horizon',
      );
    },
  },
  layHorizons: {
    input: z.strictObject({ of: sourceOrRun }),
    handle: ({ of }, { workbench }) => workbench.perform('layHorizons', of),
  },
  runHorizon: {
    input: z.strictObject({ source: id, name }),
    handle({ source, name }, { workbench }) {
      const { picks, matching } = workbench.project.horizons.get(name);
      const { traces, times } = workbench.withSource(source, (file) =>
        layHorizon(picks, file, matching),
      );
      return { name, traces, times };
    },
  },
  measureBed: { input: bedRequest, handle: (request, { workbench }) => bedOf(workbench, request) },
  exportBed: {
    input: bedRequest,
    handle: (request, { workbench, options }) =>
      options.destinations.saveFolder(async (folder) => {
        const bed = await bedOf(workbench, request);
        await workbench.activities.run('Exporting the bed', (activity) =>
          exportBed(activity, bed, { folder, overwrite: false }),
        );
      }, `run-${request.run}-bed`),
  },
} satisfies Partial<Handlers>;
