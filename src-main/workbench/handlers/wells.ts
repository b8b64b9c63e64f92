import * as z from 'zod';
import { wellOptionsSchema } from '../../../src-core/formats/side-files/options.ts';
import { tieSettingsSchema } from '../../../src-core/tie/settings.ts';
import { nameBackground } from '../../files/background-file.ts';
import { exportAtWells } from '../exports.ts';
import { id, oneRun, sourceOrRun, token, type Handlers } from './handler.ts';
import { withWellPaths } from './ties.ts';

const coordinate = z.number().optional();
const file = token.optional();

export const wellHandlers = {
  saveWell: {
    input: z.strictObject({
      well: z.string().optional(),
      ...{ las: file, deviation: file, checkshots: file, tops: file },
      options: wellOptionsSchema.optional(),
      settings: tieSettingsSchema,
      name: z.string().optional(),
      datum: z.number().optional(),
      location: z
        .strictObject({
          x: coordinate,
          y: coordinate,
          inline: coordinate,
          crossline: coordinate,
          cdp: coordinate,
        })
        .refine(
          ({ x, y }) => (x === undefined) === (y === undefined),
          'A position needs both X and Y.',
        )
        .optional(),
      replace: z.boolean().optional(),
    }),
    async handle({ replace, ...request }, session) {
      const { project, perform } = session.workbench;
      const well = await perform('prepareWell', withWellPaths(request, session));
      const saved = project.atomically(() =>
        project.wells.save(well, { replace: replace || request.well === well.name }),
      );
      return { name: well.name, ...saved };
    },
  },
  removeWell: {
    input: z.strictObject({ name: z.string() }),
    handle({ name }, { workbench: { project } }) {
      project.deleting(() => project.wells.remove(name));
      return null;
    },
  },
  placeWells: {
    input: z.strictObject({ of: sourceOrRun }),
    handle: ({ of }, { workbench }) => workbench.perform('placeWells', of),
  },
  runWells: {
    input: z.strictObject({ source: id, names: z.array(z.string()) }),
    handle: (request, { workbench }) => workbench.perform('runWells', request),
  },
  nameBackground: {
    input: z.strictObject({ file: token, source: id }),
    handle({ file, source }, { files, workbench }) {
      const { info, readOptions } = workbench.project.sources.get(source);
      return nameBackground(files.path(file), { format: info.format, readOptions });
    },
  },
  impedanceAtWells: {
    input: oneRun,
    handle: (request, { workbench }) => workbench.perform('impedanceAtWells', request),
  },
  exportAtWells: {
    input: oneRun,
    handle: (request, { workbench, options }) =>
      options.destinations.saveFolder(
        (folder) =>
          workbench.activities.run('Exporting the impedance at the wells', async (activity) =>
            exportAtWells(activity, await activity.perform('impedanceAtWells', request), {
              folder,
              overwrite: false,
            }),
          ),
        `run-${request.run}-at-wells`,
      ),
  },
} satisfies Partial<Handlers>;
