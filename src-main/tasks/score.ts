/** A saved run against the truth of the line that it was run on. */
import { dirname, join } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import { resample } from '../../src-core/formats/resample.ts';
import { scoreRun, type Score } from '../../src-core/simulation/score.ts';
import { readLogLineRecord, TRUTH_FILE } from '../export/log-line-files.ts';
import { liveSpread } from '../export/spread.ts';
import { withTraceFile } from '../files/trace-source.ts';
import type { Project } from '../store/project.ts';

/** The folder of a run's data, if that is a line made from a log and its truth is still beside it. */
export function truthFolderOf({ runs, sources }: Project, run: number): string | undefined {
  const { path, fingerprint, readOptions } = sources.get(runs.get(run).source);
  // Read in another way, its samples may not be at the truth's times.
  if (Object.keys(readOptions).length > 0) return undefined;
  return readLogLineRecord(dirname(path))?.fingerprint === fingerprint ? dirname(path) : undefined;
}

export function scoreSavedRun(
  project: Project,
  { run, folder, bandHz }: { run: number; folder?: string; bandHz?: number[] },
): Score {
  const result = project.runs.result(run);
  const from = folder ?? truthFolderOf(project, run);
  const record = from === undefined ? undefined : readLogLineRecord(from);
  if (from === undefined || !record) {
    throw new InputError(
      `There is no truth ${folder ? `in ${folder}` : `beside the data of run ${run}`}. Name the ` +
        'folder that "spikelet simulate --log" wrote with --truth.',
    );
  }
  const spread = liveSpread(project, run);
  const { dt } = spread[0].window;
  const traces = withTraceFile(join(from, TRUTH_FILE), {}, (file) =>
    spread.map(({ trace, window: { t0, samples }, estimate }) => {
      const { traces, samples: count, dt: interval } = file.info;
      // The run may have resampled its data.
      const [first, step] = [t0, dt].map((time) => time / (interval ?? NaN));
      if (trace > traces || !(first > -1 && first + step * (samples.length - 1) < count)) {
        throw new InputError(
          `The truth in ${from} does not have the traces and times of run ${run}. Name the ` +
            'folder that its data came from.',
        );
      }
      const truth = resample(
        file.readTrace(trace - 1).samples,
        first,
        step,
        samples.length,
      ).samples;
      return { data: samples, truth, estimate: estimate.bandlimited, sd: estimate.bandlimitedSd };
    }),
  );
  return scoreRun(result, traces, { dt, phaseDeg: record.phase, bandHz });
}
