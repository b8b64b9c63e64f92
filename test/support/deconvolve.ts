import { layersIn } from '../../src-core/layers/registry.ts';
import { Random } from '../../src-core/numerics/random.ts';
import { prepareJob } from '../../src-core/planning/job.ts';
import { deconvolve } from '../../src-core/run/deconvolve.ts';
import { parseSettings } from '../../src-core/settings/schema.ts';
import { rickerWavelet } from '../../src-core/signal/wavelets.ts';
import { simulateTrace } from '../../src-core/simulation/trace.ts';
import { fileSurroundings } from '../../src-core/survey/neighbours.ts';
import { readWindow } from '../../src-core/survey/selection.ts';
import { executeHere } from '../../src-core/tasks.ts';

/** The layers that an estimate has. */
export const layersOf = (estimate) => layersIn(estimate).map((name) => estimate[name]);

export const DT = 0.004;

export function fileOf(traces, t0 = 0) {
  const info = { traces: traces.length, samples: traces[0].length, dt: DT, t0 };
  return { info, readTrace: (index) => ({ samples: traces[index], t0, position: {} }) };
}

export const jobOf = (traces, settings) =>
  prepareJob(fileOf(traces), parseSettings({ seed: 1, ...settings }));

/** A whole run on this thread. `estimate` is the first trace's. */
export async function deconvolveHere(traces, settings = {}, host = {}) {
  const job = jobOf(traces, settings);
  const results = [];
  const result = await deconvolve(job, {
    execute: executeHere,
    workers: 1,
    readWindow: (trace) => readWindow(fileOf(traces), trace, job.settings),
    surroundings: fileSurroundings(fileOf(traces), job.settings),
    saveTraces: (saved) => results.push(...saved),
    ...host,
  });
  results.sort((a, b) => a.trace - b.trace);
  return { ...result, traces: results, estimate: results[0].estimate };
}

export function simulate({ seed = 1, phase = 30, frequency = 30, taps = 21, ...scenario } = {}) {
  const wavelet = scenario.wavelet ?? rickerWavelet(frequency, DT, phase, taps);
  const full = { sites: 150, lambda: 0.08, snrDb: 22, ...scenario, wavelet };
  return { wavelet, ...simulateTrace(full, Random.stream(seed)) };
}

export const known = ({ amplitudes, origin }, scale = 1) => ({
  name: 'known',
  amplitudes: [...amplitudes].map((value) => value * scale),
  origin,
});

export const range = (first, last = first, step = 1) => ({ first, last, step });
