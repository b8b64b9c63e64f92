/** miniSEED 2 and 3. A trace is a gap-free segment of one channel. */
import { InputError } from '../../errors.ts';
import { latin1, type ByteSource } from '../byte-source.ts';
import { counted, printable, quoted, type Findings } from '../findings.ts';
import { checkLimit, checkTraceLength, MAX_INDEXED_RECORDS } from '../limits.ts';
import { shapeOf, type Trace, type TraceFile } from '../trace-file.ts';
import { decodePayload, TEXT_ENCODING } from './payload.ts';
import { startText, type SeedRecord } from './record.ts';
import { isSameInterval, joinRecords, type Segment } from './segments.ts';
import { readVersion2 } from './version2.ts';
import { readVersion3 } from './version3.ts';

const SEARCH_BYTES = 4096;
const SIGNATURE = /MS.(?<=\p{Cc})|[\d \0]{6}[DRQM][ \0]/gsu;
/** A full SEED volume has control headers, in text, before its data records. */
const VOLUME_HEADER = /^\d{6}V [ 0]{1,2}(?:5|8|10|11)/;

function recordAt(source: ByteSource, offset: number): SeedRecord | undefined {
  return readVersion3(source, offset) ?? readVersion2(source, offset);
}

export function isMiniseed(source: ByteSource): boolean {
  return recordAt(source, 0) !== undefined || VOLUME_HEADER.test(latin1(source.read(0, 12)));
}

/** The first record at or after `offset`. */
function nextRecord(source: ByteSource, offset: number): SeedRecord | undefined {
  const expected = recordAt(source, offset);
  if (expected !== undefined) return expected;
  for (let start = offset; start < source.size; start += SEARCH_BYTES) {
    for (const { index } of latin1(source.read(start, SEARCH_BYTES + 8)).matchAll(SIGNATURE)) {
      const record = recordAt(source, start + index);
      if (record !== undefined) return record;
    }
  }
  return undefined;
}

/** The records that hold sound samples. Each is decoded once here, so that damage is reported. */
function indexRecords(source: ByteSource, findings: Findings): SeedRecord[] {
  const records: SeedRecord[] = [];
  let [offset, usedBytes, damaged, unverified] = [0, 0, 0, 0];
  for (let record; (record = nextRecord(source, offset));) {
    offset = record.offset + 1;
    if (record.end > source.size) continue;
    offset = record.end;
    usedBytes += record.end - record.offset;
    if (record.samples === 0 || record.dt === 0 || record.encoding === TEXT_ENCODING) {
      findings.warn('Records that hold no time series, such as logs, are left out.');
      continue;
    }
    const payload = decodePayload(source, record);
    if (payload === undefined) damaged++;
    else {
      unverified += Number(!payload.verified);
      checkLimit(records.push(record), MAX_INDEXED_RECORDS, 'records', 'Split the file.');
    }
  }
  if (usedBytes < source.size) {
    findings.warn(
      `The file may be cut off (truncated) or damaged: ${counted(source.size - usedBytes, 'byte')} ` +
        'outside any whole data record are left out.',
    );
  }
  if (damaged > 0) findings.warn(`Left out as damaged: ${counted(damaged, 'record')}.`);
  if (unverified > 0) {
    findings.warn(
      `Samples may be wrong: the Steim check fails in ${counted(unverified, 'record')}.`,
    );
  }
  return records;
}

function channelsOf(segments: Segment[]): string[] {
  return [...new Set(segments.map(({ records }) => printable(records[0].channel)))];
}

/** The segments asked for that share the first one's interval, since a file has only one. */
function chooseSegments(all: Segment[], findings: Findings): Segment[] {
  const { channel = '' } = findings.options;
  const asked = all.filter(({ records }) => records[0].channel.includes(channel.toUpperCase()));
  const list = (segments: Segment[]): string => channelsOf(segments).slice(0, 12).join(', ');
  if (asked.length === 0) {
    throw new InputError(
      `No channel matches ${quoted(channel)}. Give --channel with one of ${list(all)}.`,
    );
  }
  const fits = ({ records }: Segment): boolean =>
    isSameInterval(records[0].dt, asked[0].records[0].dt);
  const chosen = asked.filter(fits);
  findings.guess('channel', list(chosen));
  if (chosen.length < asked.length) {
    findings.warn(
      `Data at another sample rate are left out (${list(asked.filter((one) => !fits(one)))}). ` +
        'Give --channel to read them.',
    );
  }
  const breaks = chosen.length - channelsOf(chosen).length;
  if (breaks > 0) {
    findings.warn(
      `The data have ${counted(breaks, 'gap')} or overlaps; each piece is a trace of its own.`,
    );
  }
  return chosen;
}

export function openMiniseed(source: ByteSource, findings: Findings): TraceFile {
  const records = indexRecords(source, findings);
  if (records.length === 0) {
    throw new InputError(
      'It holds no whole, undamaged miniSEED record with samples in it. Fetch the data again.',
    );
  }
  const segments = chooseSegments(joinRecords(records), findings);
  const shape = shapeOf(segments.map((segment) => segment.samples));
  checkTraceLength(shape.longest ?? shape.samples);

  function readTrace(index: number): Trace {
    const segment = segments[index];
    const samples = new Float64Array(segment.samples);
    let filled = 0;
    for (const record of segment.records) {
      const payload = decodePayload(source, record);
      if (payload === undefined)
        throw new InputError('It changed while it was read. Open it again.');
      samples.set(payload.samples, filled);
      filled += record.samples;
    }
    const [first] = segment.records;
    return {
      samples,
      t0: 0,
      position: {},
      name: `${printable(first.channel)} ${startText(first)}`,
    };
  }
  const { dt } = segments[0].records[0];
  return { info: { format: 'miniseed', ...shape, dt, t0: 0, ...findings.report() }, readTrace };
}
