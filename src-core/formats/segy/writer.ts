/** Writes the SEG-Y that most software opens: big-endian IEEE floats, EBCDIC, fixed length. */
import { InputError } from '../../errors.ts';
import { IN_FULL, instant } from '../../units/figures.ts';
import { viewOf } from '../byte-source.ts';
import { checkedSection, type Section } from '../section.ts';
import type { Trace } from '../trace-file.ts';
import {
  BYTE_ORDER_MARK,
  FILE,
  FILE_HEADER_BYTES,
  Header,
  revisionOf,
  TEXT_HEADER_BYTES,
  TRACE_HEADER_BYTES,
} from './header.ts';
import { encodeTextHeader, TEXT_LINES, TEXT_WIDTH, textHeaderLines } from './text-header.ts';
import { timingOf, type Timing } from './write-timing.ts';
import { outputTraceHeader, privateFields, startTimeOf } from './write-trace-header.ts';

export interface SegySection extends Section {
  dt: number;
  /** The source's text and binary headers, big-endian. */
  fileHeader?: Uint8Array;
  /** How the section was made, for the text header. */
  description: string[];
}

const IEEE_FLOAT = 5;
const STACKED = 4;

const REVISION_LINES = ['SEG Y REV0', 'SEG Y REV1', 'SEG-Y_REV2.0'];

function wrap(line: string): string[] {
  const pieces = new RegExp(`\\S.{0,${TEXT_WIDTH - 1}}(?=\\s|$)|\\S{${TEXT_WIDTH}}`, 'g');
  return line.replace(/\s/g, ' ').match(pieces) ?? [];
}

function textHeader(
  section: SegySection,
  first: Trace,
  timing: Timing,
  revision: number,
): Uint8Array {
  const isRadar = timing.scale !== 1;
  const time = (seconds: number): string =>
    `${Number(((seconds * 1e3) / timing.scale).toPrecision(12))} ${isRadar ? 'ns' : 'ms'}`;
  const facts = [
    `${section.count} traces of ${section.samples} samples, ${time(section.dt)} apart`,
    `First sample at ${time(first.t0)} (bytes 109-110, scalar in 215-216)`,
    ...(isRadar ? ['Radar: the interval is stored in picoseconds, the delay in nanoseconds'] : []),
    'Samples are 4-byte IEEE floats; missing ones are 0',
    first.header === undefined
      ? 'Bytes: CDP 21, inline 189, crossline 193, X 181, Y 185, XY scalar 71'
      : "Trace headers are the source's: load with the source's byte positions",
  ];
  const room = TEXT_LINES - 2;
  const lines = [...section.description.flatMap(wrap).slice(0, room - facts.length), ...facts];
  // The source's text often holds the only record of the map projection.
  const inherited = (section.fileHeader ? textHeaderLines(section.fileHeader) : [])
    .map((line) => line.replace(/^C ?\d{0,2}(?: |$)/, ''))
    .filter((line) => line.trim() !== '' && !/^\s*(SEG.?Y.REV|END (TEXT|EBCDIC))/i.test(line));
  if (inherited.length > 0) lines.push("From the source's text header:", ...inherited);
  return encodeTextHeader([
    ...Array.from({ length: room }, (_, line) => lines[line] ?? ''),
    REVISION_LINES[revision],
    'END TEXTUAL HEADER',
  ]);
}

function fileHeader(
  section: SegySection,
  first: Trace,
  timing: Timing,
  revision: number,
): Uint8Array {
  const header = new Header(new Uint8Array(FILE_HEADER_BYTES));
  header.bytes.set(textHeader(section, first, timing, revision));
  if (section.fileHeader === undefined) header.set16(FILE.sorting, STACKED);
  else {
    const survey = section.fileHeader.subarray(TEXT_HEADER_BYTES, FILE.firstUnassignedInRev1 - 1);
    header.bytes.set(survey, TEXT_HEADER_BYTES);
  }
  header.set16(FILE.interval, timing.interval);
  header.set16(FILE.samples, timing.samples);
  header.set16(FILE.sampleFormat, IEEE_FLOAT);
  header.set16(FILE.revision, revision << 8);
  header.set16(FILE.fixedLength, 1);
  if (timing.needsRevision2) {
    header.set32(FILE.extendedSamples, section.samples);
    header.setFloat64(FILE.extendedInterval, section.dt * 1e6);
    header.set32(FILE.byteOrder, BYTE_ORDER_MARK);
  }
  return header.bytes;
}

function checkStartTime(section: SegySection, wanted: number, written: number): void {
  if (Math.abs(written - wanted) <= section.dt / 100) return;
  const [own, nearest] = [wanted, written].map((t0) => instant(t0, { dt: section.dt, ...IN_FULL }));
  const trouble = `SEG-Y cannot hold a start time of ${own}; the nearest is ${nearest}.`;
  if (section.warn === undefined) {
    throw new InputError(`${trouble} Start the window at a rounder time, or export CSV.`);
  }
  section.warn(trouble);
}

function traceRecord(section: SegySection, { samples }: Trace, header: Header): Uint8Array {
  const bytes = new Uint8Array(TRACE_HEADER_BYTES + 4 * section.samples);
  bytes.set(header.bytes);
  const view = viewOf(bytes);
  let hasMissing = false;
  for (let i = 0; i < samples.length; i++) {
    const sample = Math.fround(samples[i]);
    if (Number.isFinite(sample)) view.setFloat32(TRACE_HEADER_BYTES + 4 * i, sample);
    else if (Number.isNaN(sample)) hasMissing = true;
    else {
      throw new InputError(
        `A sample of ${samples[i]} is too large for SEG-Y. Export CSV or NumPy.`,
      );
    }
  }
  if (hasMissing) section.warn?.('Missing samples are written as zeros.');
  return bytes;
}

/** Under a later revision, what revision 0 keeps in these bytes would pass for a position. */
function clearPrivateFields(section: SegySection, trace: Trace, header: Header): void {
  for (const byte of privateFields(trace)) {
    header.set32(byte, 0);
    section.warn?.(
      `Bytes ${byte} to ${byte + 3} of the trace headers are cleared, lest they be read as a position.`,
    );
  }
}

/**
 * The file in pieces, a trace at a time. Missing samples and the ends of short traces are 0.
 * Without `section.warn`, a start time that would move is refused.
 */
export function* writeSegy(section: SegySection): Iterable<Uint8Array> {
  const timing = timingOf(section);
  for (const warning of timing.warnings) section.warn?.(warning);
  const isFromRevision0 = section.fileHeader && revisionOf(new Header(section.fileHeader)) === 0;
  let revision = timing.needsRevision2 ? 2 : 1;
  let index = 0;
  for (const trace of checkedSection(section)) {
    if (index === 0) {
      // Staying at revision 0 keeps both the source's own fields and their meaning.
      if (isFromRevision0 && revision === 1 && privateFields(trace).length > 0) revision = 0;
      yield fileHeader(section, trace, timing, revision);
    }
    const header = outputTraceHeader(trace, index++, timing);
    if (isFromRevision0 && revision > 0) clearPrivateFields(section, trace, header);
    checkStartTime(section, trace.t0, startTimeOf(header) * timing.scale);
    yield traceRecord(section, trace, header);
  }
}
