import { z } from 'zod';
import { reportHtml } from '../../export/report/report.ts';
import { EXPORT_FORMATS, exportRun } from '../../export/run-files.ts';
import { exportDraws } from '../../export/stan-csv.ts';
import { fileName, id, oneRun, type Handlers } from './handler.ts';

const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47];

const png = z
  .custom<Uint8Array>((value) => value instanceof Uint8Array)
  .refine((bytes) => PNG_SIGNATURE.every((byte, i) => bytes[i] === byte), 'That is not a PNG.');

export const exportHandlers = {
  exportRun: {
    input: z.strictObject({ run: id, format: z.enum(EXPORT_FORMATS) }),
    handle({ run, format }, { workbench: { project }, options }) {
      project.runs.result(run);
      return options.destinations.saveFolder((folder) =>
        exportRun(project, run, { folder, formats: [format], overwrite: false }),
      );
    },
  },
  exportReport: {
    input: oneRun,
    handle: ({ run }, { workbench, options }) =>
      options.destinations.saveFile(`run-${run}.html`, [reportHtml(workbench.project, run)]),
  },
  exportDraws: {
    input: oneRun,
    handle({ run }, { workbench, options }) {
      workbench.project.runs.result(run);
      return options.destinations.saveFolder((folder) =>
        exportDraws(workbench, run, { folder, overwrite: false }),
      );
    },
  },
  saveImage: {
    input: z.strictObject({ name: fileName, png }),
    handle: ({ name, png }, { options }) => options.destinations.saveFile(`${name}.png`, [png]),
  },
} satisfies Partial<Handlers>;
