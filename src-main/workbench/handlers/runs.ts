import * as z from 'zod';
import { HORIZON_OPTIONS, WAVELET_OPTIONS } from '../../../src-core/formats/side-files/options.ts';
import { DEFAULT_CHAINS } from '../../../src-core/planning/schedule.ts';
import { storedBytes } from '../../../src-core/planning/size.ts';
import { runSettingsSchema } from '../../../src-core/settings/schema.ts';
import { alignTruth } from '../../../src-core/simulation/truth.ts';
import { runInterval } from '../../../src-core/survey/selection.ts';
import { loadHorizon, loadWavelet } from '../../files/setting-files.ts';
import { roomWarnings } from '../../files/space.ts';
import { id, oneRun, runName, runRequest, someRuns, token, type Handlers } from './handler.ts';

/** A sweep of more is likelier a slip than a plan, and each run takes its own copy of the data. */
const MOST_RUNS_QUEUED_AT_ONCE = 100;

const notes = z.string().max(10_000, 'Notes have at most 10,000 characters. Shorten them.');

export const runHandlers = {
  readWavelet: {
    input: z.strictObject({
      file: token,
      source: id,
      options: WAVELET_OPTIONS.schema.optional(),
      resample: runSettingsSchema.shape.resample,
    }),
    handle({ file, source, options, resample }, { files, workbench }) {
      const path = files.path(file);
      const { info } = workbench.project.sources.get(source);
      return loadWavelet(path, runInterval(info, { resample }), options);
    },
  },
  readHorizon: {
    input: z.strictObject({ file: token, source: id, options: HORIZON_OPTIONS.schema.optional() }),
    handle({ file, source, options }, { files, workbench }) {
      const path = files.path(file);
      return workbench.withSource(source, (traces) => loadHorizon(path, traces, options));
    },
  },
  checkSettings: {
    input: runRequest,
    async handle(asked, { workbench }) {
      // Run may be pressed next, and its chains will each want a worker at once.
      workbench.warm(DEFAULT_CHAINS);
      const bytes = storedBytes(await workbench.prepareRun(asked));
      return { warnings: roomWarnings('The run', bytes, workbench.project.path) };
    },
  },
  startRuns: {
    input: z.strictObject({
      requests: z.array(runRequest).max(MOST_RUNS_QUEUED_AT_ONCE, {
        error: `At most ${MOST_RUNS_QUEUED_AT_ONCE} runs are queued at once. Split the sweep.`,
      }),
    }),
    async handle({ requests }, { workbench }) {
      const started = await workbench.startRuns(requests);
      return started.map(({ run }) => workbench.project.runs.get(run));
    },
  },
  pauseRun: {
    input: oneRun,
    handle({ run }, { workbench }) {
      workbench.stopRun(run, 'paused');
      return null;
    },
  },
  cancelRun: {
    input: oneRun,
    handle({ run }, { workbench }) {
      workbench.stopRun(run, 'cancelled');
      return null;
    },
  },
  resumeRun: {
    input: z.strictObject({ run: id, iterations: runSettingsSchema.shape.iterations }),
    handle({ run, iterations }, { workbench }) {
      workbench.resumeRun(run, iterations);
      return null;
    },
  },
  abandonLengthening: {
    input: oneRun,
    async handle({ run }, { workbench }) {
      await workbench.abandonLengthening(run);
      return null;
    },
  },
  describeRun: {
    input: z.strictObject({ run: id, name: runName.optional(), notes: notes.optional() }),
    handle({ run, name, notes }, { workbench: { project } }) {
      const saved = project.runs.get(run);
      project.runs.describe(run, name ?? saved.name, notes ?? saved.notes);
      return project.runs.get(run);
    },
  },
  deleteRuns: {
    input: someRuns,
    handle({ runs }, { workbench }) {
      workbench.deleteRuns(runs);
      return null;
    },
  },
  purgeRuns: {
    input: someRuns,
    async handle({ runs }, { workbench }) {
      await workbench.purgeRuns(runs);
      return null;
    },
  },
  restoreRuns: {
    input: someRuns,
    handle({ runs }, { workbench: { project } }) {
      project.atomically(() => runs.forEach((run) => project.runs.restore(run)));
      return runs.map((run) => project.runs.get(run));
    },
  },
  runDetail: { input: oneRun, handle: ({ run }, { workbench }) => workbench.runDetail(run) },
  viewTrace: {
    input: z.strictObject({ run: id, trace: id }),
    handle({ run, trace }, { workbench }) {
      const { runs, sources } = workbench.project;
      const detail = workbench.traceDetail(run, trace);
      const { source, settings } = runs.get(run);
      const truth = sources.truth(source, trace);
      // The true spikes have no place on other samples.
      if (!truth || settings.resample) return { ...detail, truth: null };
      const wavelet = runs.result(run).wavelet.amplitude;
      const { reflectivity } = detail.estimate;
      return { ...detail, truth: alignTruth(truth, detail.window, { reflectivity, wavelet }) };
    },
  },
  viewQuality: {
    input: oneRun,
    handle: ({ run }, { workbench }) => workbench.perform('viewQuality', run),
  },
  viewChains: {
    input: oneRun,
    handle: ({ run }, { workbench }) => workbench.perform('viewChains', run),
  },
  viewSpikes: {
    input: oneRun,
    handle: ({ run }, { workbench }) => workbench.perform('viewSpikes', run),
  },
  cancelActivity: {
    input: z.strictObject({ id }),
    handle({ id }, { workbench }) {
      workbench.activities.cancel(id);
      return null;
    },
  },
} satisfies Partial<Handlers>;
