import { basename } from 'node:path';
import * as z from 'zod';
import { InputError } from '../../../src-core/errors.ts';
import { readOptionsSchema } from '../../../src-core/formats/read-options.ts';
import { LOG_OPTIONS } from '../../../src-core/formats/side-files/options.ts';
import { runSettingsSchema } from '../../../src-core/settings/schema.ts';
import { exampleLog } from '../../../src-core/simulation/impedance-log.ts';
import { logLineSchema, simulationSchema } from '../../../src-core/simulation/settings.ts';
import { suggestSelection } from '../../../src-core/survey/suggestion.ts';
import { tieSettingsSchema } from '../../../src-core/tie/settings.ts';
import { fingerprint } from '../../files/file-source.ts';
import { loadImpedanceLog } from '../../files/impedance-log.ts';
import { withFileSource } from '../../files/trace-source.ts';
import type { SourceView } from '../api.ts';
import { importLogLine, importSimulation, simulationOf } from '../simulated-source.ts';
import { traceHeaderFields } from '../trace-header.ts';
import type { Workbench } from '../workbench.ts';
import { id, token, type Handlers } from './handler.ts';

function viewSource(workbench: Workbench, source: number): SourceView {
  return workbench.withSource(source, (file) => ({
    ...workbench.project.sources.get(source),
    suggestion: suggestSelection(file),
    textHeader: file.textHeader ?? [],
    simulation: simulationOf(workbench, source),
  }));
}

/** Refuses a file whose content is not that of the source. */
function checkContent({ project }: Workbench, source: number, path: string): void {
  const record = project.sources.get(source);
  if (withFileSource(path, fingerprint) === record.fingerprint) return;
  throw new InputError(
    `${path} does not hold the data of ${record.name}. Choose that file, or open this one as new data.`,
  );
}

const { sonic, density, sonicOnly } = tieSettingsSchema.shape;
const logRequest = z.strictObject({
  file: token,
  options: LOG_OPTIONS.schema,
  curves: z.strictObject({ sonic, density, sonicOnly }),
});

export const sourceHandlers = {
  importFile: {
    input: z.strictObject({ file: token, readOptions: readOptionsSchema }),
    handle({ file, readOptions }, { workbench, files }) {
      return viewSource(workbench, workbench.importFile(files.path(file), readOptions).source);
    },
  },
  rereadSource: {
    input: z.strictObject({ source: id, readOptions: readOptionsSchema }),
    handle({ source, readOptions }, { workbench }) {
      const { sources } = workbench.project;
      const { path } = sources.get(source);
      checkContent(workbench, source, path);
      const view = viewSource(workbench, workbench.importFile(path, readOptions).source);
      if (view.source !== source) sources.forgetIfUnused(source);
      return view;
    },
  },
  relocateSource: {
    input: z.strictObject({ source: id, file: token }),
    handle({ source, file }, { workbench, files }) {
      checkContent(workbench, source, files.path(file));
      workbench.project.sources.relocate(source, files.path(file));
      return viewSource(workbench, source);
    },
  },
  simulate: {
    input: simulationSchema,
    handle: (settings, { workbench, options }) =>
      viewSource(workbench, importSimulation(workbench, settings, options.dataFolder)),
  },
  readLog: {
    input: logRequest,
    handle: ({ file, options, curves }, { files }) =>
      loadImpedanceLog(files.path(file), options, curves),
  },
  simulateLog: {
    input: z.strictObject({ settings: logLineSchema, log: logRequest.optional() }),
    handle({ settings, log }, { workbench, files, options }) {
      const path = log && files.path(log.file);
      const rock = path
        ? { name: basename(path), ...loadImpedanceLog(path, log.options, log.curves) }
        : { name: 'made-up-beds', ...exampleLog() };
      return viewSource(workbench, importLogLine(workbench, rock, settings, options.dataFolder));
    },
  },
  viewSource: {
    input: z.strictObject({ source: id }),
    handle: ({ source }, { workbench }) => viewSource(workbench, source),
  },
  removeSource: {
    input: z.strictObject({ source: id }),
    async handle({ source }, { workbench }) {
      const { runs, sources } = workbench.project;
      const { name } = sources.get(source);
      // Its deleted runs could be restored until now.
      if (!runs.list().some((run) => run.source === source)) {
        await workbench.purgeRuns(sources.runsOf(source));
      }
      if (sources.remove(source)) return null;
      throw new InputError(`${name} still has runs. Delete them in Saved runs first.`);
    },
  },
  traceHeader: {
    input: z.strictObject({ source: id, trace: id }),
    handle: ({ source, trace }, { workbench }) =>
      workbench.withSource(source, (file) => traceHeaderFields(file, trace)),
  },
  viewSelection: {
    input: z.strictObject({ source: id, settings: runSettingsSchema }),
    handle: (selection, { workbench }) => workbench.perform('viewSelection', selection),
  },
} satisfies Partial<Handlers>;
