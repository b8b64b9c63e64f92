/** Finished runs with chosen estimates, so that a test knows the answer and waits for no sampler. */
import { join } from 'node:path';
import { readFileSync } from 'node:fs';
import { mapLayers } from '../../../src-core/layers/registry.ts';
import { Project } from '../../../src-main/store/project.ts';
import { resultRows, windowRows } from '../../../src-main/store/rows.ts';
import { performOnFile } from '../../../src-main/tasks/project-tasks.ts';
import { scratchFolder } from '../formats/scratch.ts';

export const DT = 0.004;
const VERDICT = { converged: true, reason: 'The chains agree.', advice: '' };

/** Its intervals are lopsided, so that a swap of their ends shows. */
export function madeUpEstimate(values, sd = 0.01) {
  const reflectivity = Float64Array.from(values);
  const level = reflectivity.map(() => sd);
  const spike = reflectivity.map((value) => Number(value !== 0));
  const byUnit = { data: reflectivity, amplitude: reflectivity, spread: level, probability: spike };
  return {
    ...mapLayers(({ unit }) => byUnit[unit] ?? reflectivity.map(() => NaN)),
    reflectivityQ05: reflectivity.map((value) => value - sd),
    reflectivityQ95: reflectivity.map((value) => value + 2 * sd),
  };
}

export function madeUpResult({ wavelet, origin = wavelet.length >> 1, settings = {}, traces = 1 }) {
  const amplitude = Float64Array.from(wavelet);
  const time = amplitude.map((_, tap) => (tap - origin) * DT);
  const mixing = { rhat: 1, essBulk: 300, essTail: 200, fixed: false };
  const parameter = (mean) => ({ mean, sd: 0.1, q05: mean - 0.2, q95: mean + 0.2, ...mixing });
  return {
    settings: { seed: 1, ...settings },
    wavelet: { time, amplitude, sd: time.map(() => 0), q05: amplitude, q95: amplitude },
    summary: {
      ...{ chains: 4, burnIn: 50 },
      ...{ iterations: 100, drawsPerChain: 50, verdict: VERDICT, traces, tracesConverged: traces },
      ...{ mpsrf: null, noiseFloorDb: null, kurtosisPhaseDeg: 0, bandHz: [5, 10, 60, 70] },
      notes: [],
      parameters: { spike_sd: parameter(1), phase_deg: { ...parameter(0), essBulk: 120 } },
    },
  };
}

/** An activity on a project, whose tasks are done on this thread. */
export function activityOn(project, signal = new AbortController().signal) {
  const perform = (name, input) => performOnFile(project.path, name, input);
  return { project, perform, workers: 1, signal, report() {} };
}

/** An empty project, in the shape of an activity. */
export function scratchProject(context) {
  // Hooks run in the order given, and the project must close before its folder goes.
  context.after(() => project.close());
  const folder = scratchFolder(context);
  const project = new Project(join(folder, 'project.spikelet'));
  return { ...activityOn(project), folder };
}

/** `traces` maps each trace's number to its reflectivity, and perhaps its data, its start and `dead`. Runs of one file share their data. */
export function saveRun(
  project,
  { traces, name = '', file = 'line.sgy', dt = DT, layers, ...rest },
) {
  const entries = Object.entries(traces);
  const info = { format: 'segy', traces: 9, samples: 9, dt, t0: 0, warnings: [], guesses: [] };
  const { source } = project.sources.save({ path: file, fingerprint: file, readOptions: {}, info });
  const result = madeUpResult({ wavelet: [-1, 3, -2], traces: entries.length, ...rest });
  const run = project.runs.create({ source, name, settings: result.settings, owner: null });
  project.atomically(() => {
    for (const [
      key,
      {
        reflectivity,
        data = reflectivity.map(() => file.length),
        t0 = 0,
        dead = false,
        position = {},
      },
    ] of entries) {
      const trace = Number(key);
      const summary = { dead, verdict: VERDICT, iterations: 100, lambda: 0.1, noiseSd: 1 };
      const samples = Float64Array.from(data);
      const windows = [{ trace, dt, t0, samples, position }];
      const results = [{ trace, summary, estimate: madeUpEstimate(reflectivity) }];
      project.traces.save(run, windowRows(windows));
      project.traces.save(run, resultRows(results, windows, {}, layers));
    }
    project.runs.finish(run, result, 4);
  });
  return run;
}

/** The columns of a CSV file of numbers, by heading. */
export function readColumns(path) {
  const [head, ...rows] = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .filter((line) => !line.startsWith('#'))
    .map((line) => line.split(','));
  return Object.fromEntries(head.map((name, i) => [name, rows.map((row) => Number(row[i]))]));
}
