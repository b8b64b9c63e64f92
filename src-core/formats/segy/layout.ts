/**
 * Where the traces of a SEG-Y or SU file lie. Headers often lie about that, so each thing they
 * might mean is tried against the file: a right guess finds another header after every trace.
 */
import type { ByteSource } from '../byte-source.ts';
import { checkLimit, MAX_INDEXED_RECORDS } from '../limits.ts';
import type { SampleFormat } from '../read-options.ts';
import { bytesPerSample } from '../sample-codec.ts';
import { spread } from '../spread.ts';
import { EXTENSION, Header, TRACE, TRACE_HEADER_BYTES } from './header.ts';
import { decodeHeaderText } from './text-header.ts';

/** One reading of the headers. */
export interface Framing {
  little: boolean;
  sampleFormat: SampleFormat;
  /** The traces lie from byte `start` up to byte `end`. */
  start: number;
  end: number;
  /** 240-byte headers after each standard one. */
  extraHeaders: number;
  /** Whether the first of them is the standard's extension 1. */
  extended: boolean;
  samples: number;
}

export interface Extent {
  offset: number;
  headerBytes: number;
  samples: number;
}

export interface Layout {
  framing: Framing;
  varying: boolean;
  traces: number;
  longest: number;
  /** Bytes after the last whole trace. */
  leftover: number;
  /** The share of the later headers looked at that resemble the first; null if there are none. */
  support: number | null;
  /** Whether all of those give the first one's sample count, or none. */
  uniform: boolean;
  extent(index: number): Extent;
}

const MOST_PROBES = 128;
/** After this many misses and no hit, a wrong framing is given up. */
const FRUITLESS_PROBES = 4;

export function headerAt(source: ByteSource, offset: number, little: boolean): Header {
  return new Header(source.read(offset, TRACE_HEADER_BYTES), little);
}

export function hasExtension(source: ByteSource, traceOffset: number): boolean {
  const name = source.read(traceOffset + TRACE_HEADER_BYTES + EXTENSION.name - 1, 8);
  return name.length === 8 && decodeHeaderText(name) === 'SEG00001';
}

/** Headers of one file share their timing or most of their bytes; samples do neither. */
export function resembles(first: Header, other: Header): boolean {
  const timed = (header: Header): boolean => header.int32(TRACE.samples) !== 0;
  const same = (byte: number): boolean => first.uint16(byte) === other.uint16(byte);
  if (timed(first) !== timed(other)) return false;
  if (!same(TRACE.samples) && !same(TRACE.interval)) return false;
  if (timed(first) && same(TRACE.samples) && same(TRACE.interval)) return true;
  let shared = 0;
  for (let i = 0; i < TRACE_HEADER_BYTES; i++) shared += Number(first.bytes[i] === other.bytes[i]);
  return shared >= TRACE_HEADER_BYTES / 2;
}

/** The size that the trace at `offset` claims, with zeros where it says nothing. */
export function claimedSize(
  source: ByteSource,
  framing: Framing,
  offset: number,
  header: Header,
): { samples: number; extraHeaders: number } {
  const samples = header.uint16(TRACE.samples);
  if (!framing.extended || offset + 2 * TRACE_HEADER_BYTES > source.size) {
    return { samples, extraHeaders: 0 };
  }
  const extension = headerAt(source, offset + TRACE_HEADER_BYTES, framing.little);
  return {
    samples: extension.int32(EXTENSION.samples) >>> 0 || samples,
    extraHeaders: extension.uint16(EXTENSION.headers),
  };
}

/** Traces of one length, checked at a bounded number of places however large the file. */
export function fixedLayout(source: ByteSource, framing: Framing): Layout {
  const { start, end, samples, little } = framing;
  const headerBytes = TRACE_HEADER_BYTES * (1 + framing.extraHeaders);
  const stride = headerBytes + samples * bytesPerSample(framing.sampleFormat);
  const traces = Math.floor((end - start) / stride);
  const leftover = end - start - traces * stride;

  const first = headerAt(source, start, little);
  const firstClaim = claimedSize(source, framing, start, first);
  const probes = spread(traces + Number(leftover >= TRACE_HEADER_BYTES), MOST_PROBES).slice(1);
  let alike = 0;
  let uniform = true;
  for (const [tried, index] of probes.entries()) {
    if (tried === FRUITLESS_PROBES && alike === 0) break;
    const offset = start + index * stride;
    const header = headerAt(source, offset, little);
    const claim = claimedSize(source, framing, offset, header);
    alike += Number(resembles(first, header));
    uniform &&= claim.samples === firstClaim.samples || claim.samples === 0;
    uniform &&= claim.extraHeaders === firstClaim.extraHeaders;
  }
  return {
    framing,
    varying: false,
    traces,
    longest: samples,
    leftover,
    support: probes.length > 0 ? alike / probes.length : null,
    uniform,
    extent: (index) => ({ offset: start + index * stride, headerBytes, samples }),
  };
}

/** Traces each as long as its own header says; undefined if that leads to something else. */
export function varyingLayout(source: ByteSource, framing: Framing): Layout | undefined {
  const first = headerAt(source, framing.start, framing.little);
  const extents: Extent[] = [];
  let offset = framing.start;
  let headers = 0;
  while (offset + TRACE_HEADER_BYTES <= framing.end) {
    const header = headerAt(source, offset, framing.little);
    if (!resembles(first, header)) return undefined;
    headers++;
    const claim = claimedSize(source, framing, offset, header);
    const samples = claim.samples || framing.samples;
    const headerBytes = TRACE_HEADER_BYTES * (1 + (claim.extraHeaders || framing.extraHeaders));
    const next = offset + headerBytes + samples * bytesPerSample(framing.sampleFormat);
    if (next > framing.end) break;
    checkLimit(headers, MAX_INDEXED_RECORDS, 'traces of varying length', 'Split the file.');
    extents.push({ offset, headerBytes, samples });
    offset = next;
  }
  return {
    framing,
    varying: true,
    traces: extents.length,
    longest: extents.reduce((longest, extent) => Math.max(longest, extent.samples), 0),
    leftover: framing.end - offset,
    support: headers > 1 ? 1 : null,
    uniform: false,
    extent: (index) => extents[index],
  };
}
