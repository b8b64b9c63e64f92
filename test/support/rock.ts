/** Lines made from a log, and runs scored against their truth. */
import { blockyLog } from '../../src-core/simulation/impedance-log.ts';
import { simulateLogLine } from '../../src-core/simulation/log-line.ts';
import { scoreRun } from '../../src-core/simulation/score.ts';
import { deconvolveHere, DT } from './deconvolve.ts';

export const BAND = [5, 10, 60, 70];

export const rockLine = ({ seconds = 1.2, log = blockyLog(seconds, 3), ...settings } = {}) =>
  simulateLogLine(log, { seed: 1, traces: 24, snrDb: 12, ...settings });

/** A run on defaults but for its band, with its score. */
export async function scoredRun(line, settings = {}) {
  const run = await deconvolveHere(line.data, { band: BAND, ...settings });
  const traces = run.traces.map(({ trace, estimate }) => ({
    data: line.data[trace - 1],
    truth: line.reflectivity[trace - 1],
    estimate: estimate.bandlimited,
    sd: estimate.bandlimitedSd,
  }));
  return {
    ...run,
    score: scoreRun(run, traces, { dt: DT, phaseDeg: line.settings.phase, bandHz: BAND }),
  };
}
