import * as z from 'zod';
import type { RunSource } from '../../src-core/background/backgrounds.ts';
import { InputError } from '../../src-core/errors.ts';
import { readOptionsSchema, type ReadOptions } from '../../src-core/formats/read-options.ts';
import { shapeOf, type TraceFile } from '../../src-core/formats/trace-file.ts';
import { openFileSource } from '../files/file-source.ts';
import { openNamedTraceFile } from '../files/trace-source.ts';
import { argument, numbers } from './arguments.ts';
import { inFields } from './settings.ts';
import type * as Api from './spikelet.d.ts';

/** The reader behind each file that a caller holds. */
const readers = new WeakMap<object, TraceFile>();

const samplesSchema = z.strictObject({
  traces: z.array(numbers).min(1),
  dt: z.number().positive(),
  t0: z.number().default(0),
});

export const openTraces: typeof Api.openTraces = (path, options = {}) => {
  // The annotation holds the published options to those that the readers take.
  const known: Pick<ReadOptions, keyof Api.ReadOptions> = options;
  const readOptions = argument('options', readOptionsSchema, known);
  const source = openFileSource(argument('path', z.string(), path));
  try {
    return handleOn(openNamedTraceFile(path, source, readOptions), source.close);
  } catch (error) {
    source.close();
    throw inFields(error);
  }
};

function handleOn(reader: TraceFile, close: () => void): Api.TraceFile {
  const { format, traces, samples, dt, warnings } = reader.info;
  const traceNumber = z.int().min(1).max(traces);
  function readTrace(trace: number): Api.Trace {
    const { samples, t0, position } = reader.readTrace(argument('trace', traceNumber, trace) - 1);
    // A table's reader keeps its samples, which the caller must not be able to change.
    return { samples: samples.slice(), t0, position: { ...position } };
  }
  const handle = { format, traces, samples, dt, warnings: [...warnings], readTrace, close };
  readers.set(handle, reader);
  return handle;
}

/** The data, with the background that the settings give. */
export function sourceOf(
  data: Api.TraceFile | Api.Samples,
  { background }: Api.GivenSettings,
): RunSource {
  if (background === undefined) return readerOf(data);
  const model = readers.get(background) ?? inMemory('settings.background', background);
  return { ...readerOf(data), background: model };
}

export function readerOf(data: Api.TraceFile | Api.Samples): TraceFile {
  const reader = readers.get(data);
  if (reader?.info.dt === null) {
    throw new InputError(
      'data.dt: The file gives no sample interval. Open it with { dt }, in seconds.',
    );
  }
  return reader ?? inMemory('data', data);
}

function inMemory(field: string, given: unknown): TraceFile {
  const { traces, dt, t0 } = argument(field, samplesSchema, given);
  const shape = shapeOf(traces.map(({ length }) => length));
  return {
    info: { format: 'memory', ...shape, dt, t0, warnings: [], guesses: [] },
    readTrace: (index) => ({ samples: traces[index], t0, position: {} }),
  };
}
