import { csvHeader, csvRowsInPieces } from '../../src-core/formats/csv-writer.ts';
import { LAYERS } from '../../src-core/layers/registry.ts';
import type { WaveletEstimate } from '../../src-core/results/result.ts';
import { sampleTime } from '../../src-core/units/time.ts';
import type { SavedTrace } from '../store/traces.ts';
import type { GrowingFile } from './growing-file.ts';
import type { RunShape } from './outline.ts';
import { csvTable } from './table-files.ts';

/** Some of a run's traces in a row, and how many come before them. */
export interface TraceBlock {
  offset: number;
  traces: SavedTrace[];
}

export type RunFile = GrowingFile<TraceBlock>;

type Column = [heading: string, values: (trace: SavedTrace) => ArrayLike<number>];

function table(name: string, columns: Column[]): RunFile {
  return {
    name,
    head: () => [csvHeader(columns.map(([heading]) => heading))],
    *rows({ traces }) {
      for (const one of traces) yield* csvRowsInPieces(columns.map(([, values]) => values(one)));
    },
  };
}

export function estimatesTable({ layers, positions }: RunShape): RunFile {
  const repeated = (heading: string, value: (trace: SavedTrace) => number): Column => [
    heading,
    (trace) => new Float64Array(trace.window.samples.length).fill(value(trace)),
  ];
  const estimates = (before: boolean): Column[] =>
    layers
      .filter((name) => (LAYERS[name].beforePositions ?? false) === before)
      .map((name) => [LAYERS[name].column, ({ estimate }) => estimate[name]]);
  return table('estimates.csv', [
    repeated('trace', ({ trace }) => trace),
    ['time_s', ({ window: { samples, t0, dt } }) => samples.map((_, n) => sampleTime(t0, dt, n))],
    ['data', ({ window }) => window.samples],
    ...estimates(true),
    ...positions.map((name) => repeated(name, ({ window }) => window.position[name] ?? NaN)),
    ...estimates(false),
  ]);
}

/** Each trace's own verdict and parameters. */
export const tracesTable = table('traces.csv', [
  ['trace', ({ trace }) => [trace]],
  ['converged', ({ summary }) => [Number(summary.verdict.converged)]],
  ['dead', ({ summary }) => [Number(summary.dead)]],
  ['iterations', ({ summary }) => [summary.iterations]],
  ['lambda', ({ summary }) => [summary.lambda]],
  ['noise_sd', ({ summary }) => [summary.noiseSd]],
]);

export function waveletTable({ time, amplitude, sd, q05, q95 }: WaveletEstimate): string[] {
  return csvTable({
    time_s: time,
    amplitude,
    amplitude_sd: sd,
    amplitude_q05: q05,
    amplitude_q95: q95,
  });
}
