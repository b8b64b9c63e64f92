import { csvHeader, csvRows } from '../../src-core/formats/csv-writer.ts';
import type { WaveletEstimate } from '../../src-core/results/result.ts';
import { sampleTime } from '../../src-core/units/time.ts';
import type { Project } from '../store/project.ts';
import { FILTERED_COLUMNS, SPIKE_COLUMNS } from './columns.ts';

/** estimates.csv, a trace at a time. */
export function* estimatesTable({ traces }: Project, run: number): Iterable<string> {
  const { positions } = traces.shape(run);
  yield csvHeader([
    ...['trace', 'time_s', 'data'],
    ...Object.keys(SPIKE_COLUMNS),
    ...positions,
    ...Object.keys(FILTERED_COLUMNS),
  ]);
  for (const trace of traces.numbers(run)) {
    const { samples, t0, dt, position } = traces.window(run, trace);
    const { estimate } = traces.result(run, trace);
    const repeated = (value: number): Float64Array => samples.map(() => value);
    yield csvRows([
      repeated(trace),
      samples.map((_, index) => sampleTime(t0, dt, index)),
      samples,
      ...Object.values(SPIKE_COLUMNS).map((key) => estimate[key]),
      ...positions.map((name) => repeated(position[name] ?? NaN)),
      ...Object.values(FILTERED_COLUMNS).map((key) => estimate[key]),
    ]);
  }
}

export function waveletTable({ time, amplitude, sd, q05, q95 }: WaveletEstimate): string[] {
  return [
    csvHeader(['time_s', 'amplitude', 'amplitude_sd', 'amplitude_q05', 'amplitude_q95']),
    csvRows([time, amplitude, sd, q05, q95]),
  ];
}

/** traces.csv: each trace's own verdict and parameters. */
export function* tracesTable({ traces }: Project, run: number): Iterable<string> {
  yield csvHeader(['trace', 'converged', 'dead', 'iterations', 'lambda', 'noise_sd']);
  for (const trace of traces.numbers(run)) {
    const { verdict, dead, iterations, lambda, noiseSd } = traces.summary(run, trace);
    const row = [trace, Number(verdict.converged), Number(dead), iterations, lambda, noiseSd];
    yield csvRows(row.map((value) => [value]));
  }
}
