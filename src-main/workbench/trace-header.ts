import { Header, TRACE } from '../../src-core/formats/segy/header.ts';
import type { TraceFile } from '../../src-core/formats/trace-file.ts';
import { selectTraces } from '../../src-core/survey/selection.ts';
import type { HeaderField } from './api.ts';

const SEGY_FIELDS: [name: string, byte: number, type: 'int16' | 'uint16' | 'int32'][] = [
  ['Number in line', TRACE.numberInLine, 'int32'],
  ['Number in file', TRACE.numberInFile, 'int32'],
  ['Field record', TRACE.fieldRecord, 'int32'],
  ['Channel', TRACE.channel, 'int32'],
  ['CDP', TRACE.cdp, 'int32'],
  ['Identification code', TRACE.kind, 'int16'],
  ['Offset', TRACE.offset, 'int32'],
  ['Coordinate scalar', TRACE.coordinateScalar, 'int16'],
  ['Source X', TRACE.sourceX, 'int32'],
  ['Source Y', TRACE.sourceY, 'int32'],
  ['Delay (ms)', TRACE.delay, 'int16'],
  ['Samples', TRACE.samples, 'uint16'],
  ['Interval (µs)', TRACE.interval, 'uint16'],
  ['CDP X', TRACE.x, 'int32'],
  ['CDP Y', TRACE.y, 'int32'],
  ['Inline', TRACE.inline, 'int32'],
  ['Crossline', TRACE.crossline, 'int32'],
  ['Time scalar', TRACE.timeScalar, 'int16'],
];

/** A trace's SEG-Y header as stored, or what another format says of the trace. */
export function traceHeaderFields(file: TraceFile, trace: number): HeaderField[] {
  selectTraces(file.info, { first: trace, last: trace, step: 1 });
  const { header, name, position, samples, t0 } = file.readTrace(trace - 1);
  if (header) {
    const stored = new Header(header);
    return SEGY_FIELDS.map(([name, byte, type]) => ({ name, byte, value: stored[type](byte) }));
  }
  const facts = { Name: name, Samples: samples.length, 'Start (s)': t0, ...position };
  return Object.entries(facts).flatMap(([name, value]) =>
    value === undefined ? [] : [{ name, value }],
  );
}
