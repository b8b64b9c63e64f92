import { windowReader } from '../../src-core/background/backgrounds.ts';
import { prepareJob } from '../../src-core/planning/job.ts';
import { deconvolve as runJob } from '../../src-core/run/deconvolve.ts';
import { fileSurroundings } from '../../src-core/survey/neighbours.ts';
import { seeded } from '../seed.ts';
import { argument } from './arguments.ts';
import { runOptionsSchema, withMachine } from './machine.ts';
import { Results } from './results.ts';
import { inFields, publishedSettings, settingsFrom } from './settings.ts';
import type * as Api from './spikelet.d.ts';
import { sourceOf } from './traces.ts';

export const deconvolve: typeof Api.deconvolve = (data, settings = {}, options = {}) =>
  run(data, settings, options).catch((error: unknown) => {
    throw inFields(error);
  });

async function run(
  data: Api.TraceFile | Api.Samples,
  settings: Api.GivenSettings,
  options: Api.RunOptions,
): Promise<Api.Deconvolution> {
  const { workers, signal, onProgress } = argument('options', runOptionsSchema, options);
  const asked = settingsFrom(settings);
  const file = sourceOf(data, settings);
  const job = prepareJob(file, seeded(asked));
  const windowOf = windowReader(file, job.settings);
  // A window that misses some trace is refused now, and not when that trace's turn comes.
  const results = new Results(job.traces.map(windowOf));
  const result = await withMachine(workers, signal, (execute) =>
    runJob(job, {
      execute,
      workers: workers ?? 1,
      readWindow: windowOf,
      surroundings: fileSurroundings(file, job.settings),
      ...results.keeper,
      report: ({ fraction }) => onProgress?.(fraction),
    }),
  );
  return { ...results.published(result), settings: publishedSettings(result.settings, settings) };
}
