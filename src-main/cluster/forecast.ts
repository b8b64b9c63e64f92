import type { Job } from '../../src-core/planning/job.ts';
import { storedBytes, traceBytes } from '../../src-core/planning/size.ts';
import type { SharedWavelet } from '../../src-core/results/shared-wavelet.ts';
import { workOfATrace } from '../../src-core/run/second-stage.ts';
import type { Execute } from '../../src-core/tasks.ts';

/** For a site and an iteration of dense data, estimates included, on the machine of the manual. */
const TYPICAL_SECONDS = 80e-9;
/** A forecast need be right only to some tens of per cent, and the user waits for it. */
const MOST_TIMED_TRACES = 6;
const ENOUGH_TIMING_MS = 2000;

export interface Forecast {
  coreHours: number;
  /** Whether that comes from timing some of these traces here, or from a typical cost. */
  timed: boolean;
  shardBytes: number;
  projectBytes: number;
}

export function forecastOf(job: Job, secondsATrace?: number): Forecast {
  const { settings, traces, waveletWindows } = job;
  const work = workOfATrace(settings, 'brief', waveletWindows[0].samples.length);
  return {
    coreHours: (traces.length * (secondsATrace ?? TYPICAL_SECONDS * work)) / 3600,
    timed: secondsATrace !== undefined,
    shardBytes: traceBytes(job),
    projectBytes: storedBytes(job),
  };
}

/** The mean over a few traces. The first also warms its worker up, and counts only if it is alone. */
export async function timeATrace(
  job: Job,
  shared: SharedWavelet,
  execute: Execute,
): Promise<number> {
  const times: number[] = [];
  let total = 0;
  for (const window of job.waveletWindows.slice(0, MOST_TIMED_TRACES)) {
    const started = performance.now();
    await execute('deconvolveTraces', { windows: [window], shared });
    const milliseconds = performance.now() - started;
    times.push(milliseconds);
    if ((total += milliseconds) > ENOUGH_TIMING_MS) break;
  }
  return (times.length > 1 ? (total - times[0]) / (times.length - 1) : total) / 1000;
}
