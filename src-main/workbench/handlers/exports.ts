import * as z from 'zod';
import { LAYER_NAMES } from '../../../src-core/layers/registry.ts';
import { forecastOf } from '../../cluster/forecast.ts';
import { checkShardCount, makePlan, planFiles } from '../../cluster/plan.ts';
import { withPlanned } from '../../cluster/source.ts';
import { EXPORT_FORMATS } from '../../export/run-files.ts';
import { writeFiles } from '../../files/write-files.ts';
import { exportDraws, exportRun, formatReport } from '../exports.ts';
import { fileName, id, oneRun, runRequest, type Handlers } from './handler.ts';

const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47];

const png = z
  .custom<Uint8Array>((value) => value instanceof Uint8Array)
  .refine((bytes) => PNG_SIGNATURE.every((byte, i) => bytes[i] === byte), 'That is not a PNG.');

export const exportHandlers = {
  exportRun: {
    input: z.strictObject({
      run: id,
      format: z.enum(EXPORT_FORMATS),
      layers: z.array(z.enum(LAYER_NAMES)).min(1).optional(),
    }),
    async handle({ run, format, layers }, { workbench: { project, activities }, options }) {
      project.runs.result(run);
      const warnings: string[] = [];
      const delivery = await options.destinations.saveFolder(
        (folder) =>
          activities.run(`Exporting run ${run}`, (activity) =>
            exportRun(
              activity,
              run,
              { folder, formats: [format], layers, overwrite: false },
              (warning) => warnings.push(warning),
            ),
          ),
        `run-${run}-${format}`,
      );
      return delivery && { ...delivery, ...(warnings.length > 0 && { warnings }) };
    },
  },
  exportReport: {
    input: oneRun,
    async handle({ run }, { workbench, options }) {
      const page = await workbench.activities.run(`Reporting on run ${run}`, (activity) =>
        formatReport(activity, run),
      );
      return options.destinations.saveFile(`run-${run}.html`, [page]);
    },
  },
  exportDraws: {
    input: oneRun,
    handle({ run }, { workbench, options }) {
      workbench.project.runs.result(run);
      return options.destinations.saveFolder(
        (folder) =>
          workbench.activities.run(`Exporting the draws of run ${run}`, (activity) =>
            exportDraws(activity, run, { folder, overwrite: false }),
          ),
        `run-${run}-draws`,
      );
    },
  },
  saveJobFolder: {
    input: runRequest.extend({ shards: z.number() }),
    async handle({ shards, name = '', ...request }, { workbench, options }) {
      const about = { ...workbench.project.sources.get(request.source), name, shards };
      checkShardCount(shards);
      const job = await workbench.prepareRun(request);
      const plan = await withPlanned({ source: about, settings: job.settings }, (file) =>
        makePlan(file, job, about),
      );
      // The folder may be carried to the cluster, so its scripts name no path of this machine.
      return options.destinations.saveFolder(
        (folder) => writeFiles(planFiles(folder, plan, forecastOf(job), {}), false),
        'job',
      );
    },
  },
  saveImage: {
    input: z.strictObject({ name: fileName, png }),
    handle: ({ name, png }, { options }) => options.destinations.saveFile(`${name}.png`, [png]),
  },
} satisfies Partial<Handlers>;
