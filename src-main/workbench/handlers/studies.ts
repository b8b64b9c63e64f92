import * as z from 'zod';
import { runSettingsSchema } from '../../../src-core/settings/schema.ts';
import { STUDIES } from '../../../src-core/studies/catalogue.ts';
import { studyCsv } from '../../export/study-table.ts';
import { writeFolder } from '../../export/table-files.ts';
import { nothing, type Handlers } from './handler.ts';

const name = z.enum(STUDIES.map((study) => study.name));
const seed = runSettingsSchema.shape.seed.unwrap();

export const studyHandlers = {
  listStudies: {
    input: nothing,
    handle: () => STUDIES.map(({ name, question }) => ({ name, question })),
  },
  runStudy: {
    input: z.strictObject({ name, seed, quick: z.boolean() }),
    handle: (request, { studies, workbench }) => studies.run(workbench, request),
  },
  viewStudies: { input: nothing, handle: (_, { studies }) => studies.view() },
  awaitStudy: {
    input: nothing,
    async handle(_, { studies }) {
      await studies.ended();
      return null;
    },
  },
  cancelStudy: {
    input: nothing,
    handle(_, { studies }) {
      studies.cancel();
      return null;
    },
  },
  exportStudy: {
    input: z.strictObject({ name }),
    handle({ name }, { studies, options }) {
      const { table, svg } = studies.result(name);
      const contents = { [`${name}.csv`]: studyCsv(table), [`${name}.svg`]: [svg] };
      return options.destinations.saveFolder(
        (folder) => writeFolder(contents, { folder, overwrite: false }),
        name,
      );
    },
  },
} satisfies Partial<Handlers>;
