/** What SEG-Y and SU share once the layout is known: 240-byte headers, each with its samples. */
import { InputError } from '../../errors.ts';
import { duration, IN_FULL, instant } from '../../units/figures.ts';
import type { ByteSource } from '../byte-source.ts';
import type { Findings } from '../findings.ts';
import { checkTraceLength } from '../limits.ts';
import { readingAhead } from '../read-ahead.ts';
import { bytesPerSample, decodeSamples } from '../sample-codec.ts';
import { spread } from '../spread.ts';
import type { Trace, TraceFileInfo, TracePosition } from '../trace-file.ts';
import { FIT, fitOf } from './choose-layout.ts';
import {
  EXTENSION,
  Header,
  lastByte,
  TRACE,
  TRACE_HEADER_BYTES,
  traceFieldsWith,
  type Field,
} from './header.ts';
import { headerAt, resembles, type Layout } from './layout.ts';
import { findPositionFields, readPosition, type UpperBytes } from './positions.ts';
import { applyScalar, isStandardScalar } from './scalar.ts';

const SURVEYED_HEADERS = 64;
const SURVEYED_TRACES = 6;
const SURVEYED_SAMPLES = 512;

/** What the file as a whole says of its trace headers. */
export interface HeaderConventions {
  upperBytes: UpperBytes;
  /** True times over stored ones: 1, but for radar. */
  scale: number;
}

export interface TraceSequence {
  /** Some of the trace headers, beginning with the first few. */
  headers: Header[];
  /** Where those traces lie. */
  positions: TracePosition[];
  shape: Pick<TraceFileInfo, 'traces' | 'samples' | 'longest' | 't0'>;
  readTrace(index: number): Trace;
  readPosition(index: number): TracePosition;
}

/** The undecoded middle of a few traces, the part least likely to be muted. */
export function surveySamples(source: ByteSource, layout: Layout): Uint8Array[] {
  const width = bytesPerSample(layout.framing.sampleFormat);
  return spread(layout.traces, SURVEYED_TRACES).map((index) => {
    const { offset, headerBytes, samples } = layout.extent(index);
    const count = Math.min(samples, SURVEYED_SAMPLES);
    return source.read(offset + headerBytes + ((samples - count) >> 1) * width, count * width);
  });
}

export function traceSequence(
  source: ByteSource,
  layout: Layout,
  { upperBytes, scale }: HeaderConventions,
  findings: Findings,
): TraceSequence {
  checkTraceLength(layout.longest);
  const { little, sampleFormat, extended } = layout.framing;
  const headers = spread(layout.traces, SURVEYED_HEADERS).map((index) =>
    headerAt(source, layout.extent(index).offset, little),
  );
  describeLayout(layout, findings);
  const positionFields = findPositionFields(headers, upperBytes, findings);
  const fields = Object.values(positionFields);
  const fieldRuns = traceFieldsWith(fields);
  const hasScalar = upperBytes !== 'foreign' && !isWithin(fields, TRACE.timeScalar);
  const startTime = (header: Header): number => {
    const delay = applyScalar(
      header.int16(TRACE.delay),
      hasScalar ? header.int16(TRACE.timeScalar) : 0,
    );
    return delay / Math.round(1e3 / scale);
  };
  describeTiming(headers, startTime, { hasScalar, scale }, findings);
  const { traceLengths, traceSamples, xByte } = findings.options;
  const onlySampled = fitOf(layout) >= FIT.cutOff && !layout.varying;
  const mustCheck = onlySampled && traceLengths === undefined && traceSamples === undefined;

  const read = readingAhead(source);

  function readTrace(index: number): Trace {
    const { offset, headerBytes, samples } = layout.extent(index);
    const bytes = read(offset, headerBytes + samples * bytesPerSample(sampleFormat));
    const header = new Header(bytes.subarray(0, TRACE_HEADER_BYTES), little);
    if (mustCheck) checkLength(header, headers[0], index);
    const position = readPosition(header, positionFields);
    if (extended && xByte === undefined) {
      const extension = new Header(bytes.subarray(TRACE_HEADER_BYTES), little);
      const [x, y] = [extension.float64(EXTENSION.x), extension.float64(EXTENSION.y)];
      if (x) position.x = x;
      if (y) position.y = y;
    }
    const standard = header.toBigEndian(fieldRuns);
    if (upperBytes === 'foreign') {
      for (let byte: number = TRACE.x; byte <= TRACE_HEADER_BYTES; byte++) {
        if (!isWithin(fields, byte)) standard[byte - 1] = 0;
      }
    }
    return {
      samples: decodeSamples(bytes.subarray(headerBytes), sampleFormat, little),
      t0: startTime(header),
      position,
      header: standard,
    };
  }

  const shape = {
    traces: layout.traces,
    samples: layout.extent(0).samples,
    ...(layout.varying && { longest: layout.longest }),
    t0: startTime(headers[0]),
  };
  return {
    headers,
    positions: headers.map((header) => readPosition(header, positionFields)),
    shape,
    readTrace,
    readPosition: (index) =>
      readPosition(headerAt(source, layout.extent(index).offset, little), positionFields),
  };
}

function isWithin(fields: Field[], byte: number): boolean {
  return fields.some((field) => byte >= field.byte && byte <= lastByte(field));
}

/** Opening a large file looks at only some headers, so each is checked again as it is read. */
function checkLength(header: Header, first: Header, index: number): void {
  const claimed = header.uint16(TRACE.samples);
  const expected = first.uint16(TRACE.samples);
  if (expected === 0 || claimed === expected) return;
  if (claimed === 0 && (resembles(first, header) || header.bytes.every((byte) => byte === 0))) {
    return;
  }
  throw new InputError(
    `The header of trace ${index + 1} gives ${claimed} samples, unlike the others. If lengths do ` +
      'vary, give --trace-lengths varying; if only that header is damaged, --trace-lengths fixed.',
  );
}

function describeLayout(layout: Layout, findings: Findings): void {
  findings.guess('byteOrder', layout.framing.little ? 'little' : 'big');
  findings.guess('traceLengths', layout.varying ? 'varying' : 'fixed');
  findings.warnOfLeftover(layout.leftover, layout.traces);
  if (!layout.varying && layout.support !== null && (layout.support < 1 || !layout.uniform)) {
    findings.warn(
      `Some trace headers do not bear out a length of ${layout.longest} samples, so the file may ` +
        'be damaged. Check the traces, and give --trace-samples if the length is wrong.',
    );
  }
}

function describeTiming(
  headers: Header[],
  startTime: (header: Header) => number,
  { hasScalar, scale }: { hasScalar: boolean; scale: number },
  findings: Findings,
): void {
  const intervals = new Set(headers.map((header) => header.uint16(TRACE.interval)).filter(Boolean));
  if (intervals.size > 1) {
    const listed = [...intervals]
      .slice(0, 4)
      .map((stored) => duration((stored * scale) / 1e6, IN_FULL));
    findings.warn(
      `The trace headers give different sample intervals (${listed.join(', ')}), but one is used ` +
        'for all. Read each group of traces with its own --dt.',
    );
  }
  if (findings.options.t0 !== undefined) return;
  if (new Set(headers.map(startTime)).size > 1) {
    findings.warn(
      'The traces start at different times. Each keeps its own; --t0 sets one for all.',
    );
  }
  const scalar = headers[0].int16(TRACE.timeScalar);
  if (!hasScalar || headers[0].int16(TRACE.delay) === 0) return;
  const start = instant(startTime(headers[0]), { dt: scale / 1e3, ...IN_FULL });
  if (!isStandardScalar(scalar)) {
    findings.warn(
      `The time scalar, ${scalar}, is not a power of ten and is ignored. Give --t0 if the traces ` +
        `do not start at ${start}.`,
    );
  } else if (Math.abs(scalar) > 1) {
    findings.guess('t0', `${start}, the delay with its scalar of ${scalar}`);
  }
}
