/** A whole file of traces in another format. */
import { InputError } from '../errors.ts';
import { sampleTime } from '../units/time.ts';
import { csvHeader, csvRows } from './csv-writer.ts';
import { checkLimit, MAX_TABLE_CELLS } from './limits.ts';
import { writeNpy } from './npy/writer.ts';
import type { Section } from './section.ts';
import { writeSegy } from './segy/writer.ts';
import type { Trace, TraceFile } from './trace-file.ts';

export type OutputFormat = 'csv' | 'npy' | 'segy';

export interface Conversion {
  /** How the output was made, for formats that can record it. */
  description: string[];
  /** Hears of whatever the output cannot hold. */
  warn(message: string): void;
}

const CELLS_A_PIECE = 2 ** 16;
const CSV_REMEDY = 'Convert to .sgy or .npy instead.';

function sectionOf(file: TraceFile): Section {
  const { traces: count, samples, longest = samples } = file.info;
  function* traces(): Iterable<Trace> {
    for (let index = 0; index < count; index++) yield file.readTrace(index);
  }
  return { traces: traces(), count, samples: longest };
}

/** A table has one column of times, so each trace is moved down to the row of its own start. */
function onCommonTimes(
  traces: Trace[],
  dt: number | null,
): { t0: number; columns: Float64Array[] } {
  const t0 = traces.reduce((earliest, trace) => Math.min(earliest, trace.t0), Infinity);
  const delays = traces.map((trace) => (trace.t0 === t0 ? 0 : (trace.t0 - t0) / (dt ?? NaN)));
  if (!delays.every((delay) => Math.abs(delay - Math.round(delay)) < 1e-3)) {
    throw new InputError(
      `The traces start at times that no one column can hold. Give --t0, or convert to .sgy.`,
    );
  }
  const rows = traces.reduce(
    (most, { samples }, i) => Math.max(most, Math.round(delays[i]) + samples.length),
    0,
  );
  checkLimit(rows * traces.length, MAX_TABLE_CELLS, 'cells', CSV_REMEDY);
  const columns = traces.map(({ samples }, i) => {
    if (samples.length === rows) return samples;
    const column = new Float64Array(rows).fill(NaN);
    column.set(samples, Math.round(delays[i]));
    return column;
  });
  return { t0, columns };
}

function* toCsv(file: TraceFile, { warn }: Conversion): Iterable<string> {
  const section = sectionOf(file);
  checkLimit(section.count * section.samples, MAX_TABLE_CELLS, 'cells', CSV_REMEDY);
  const { dt } = file.info;
  const traces = [...section.traces];
  const { t0, columns } = onCommonTimes(traces, dt);
  const names = traces.map(({ name }, index) => name ?? `trace_${index + 1}`);
  if (dt === null) warn('The table has no column of times; give --dt to add one.');
  else {
    names.unshift('time_s');
    columns.unshift(columns[0].map((_, row) => sampleTime(t0, dt, row)));
  }
  yield csvHeader(names);
  const step = Math.ceil(CELLS_A_PIECE / columns.length);
  for (let row = 0; row < columns[0].length; row += step) {
    yield csvRows(columns.map((column) => column.subarray(row, row + step)));
  }
}

function toSegy(file: TraceFile, { description, warn }: Conversion): Iterable<Uint8Array> {
  const { dt, longest } = file.info;
  if (dt === null) {
    throw new InputError(
      'SEG-Y needs a sample interval and the source has none. Give --dt, such as 4ms.',
    );
  }
  if (longest !== undefined) warn(`Short traces are padded with zeros to ${longest} samples.`);
  return writeSegy({ ...sectionOf(file), dt, fileHeader: file.fileHeader, description, warn });
}

function toNpy(file: TraceFile): Iterable<Uint8Array> {
  return writeNpy({ ...sectionOf(file), grid: file.grid });
}

/** The output in pieces, made as they are asked for. */
export function convertTraces(
  file: TraceFile,
  format: OutputFormat,
  conversion: Conversion,
): Iterable<Uint8Array | string> {
  return { csv: toCsv, npy: toNpy, segy: toSegy }[format](file, conversion);
}
