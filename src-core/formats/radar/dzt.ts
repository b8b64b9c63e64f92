/** GSSI's DZT: a header for each channel, then scans in which the channels take turns. */
import { InputError } from '../../errors.ts';
import { viewOf, type ByteSource } from '../byte-source.ts';
import { counted, quoted, type Findings } from '../findings.ts';
import type { SampleFormat } from '../read-options.ts';
import { bytesPerSample, decodeSamples } from '../sample-codec.ts';
import type { TraceFile, TracePosition } from '../trace-file.ts';
import { intervalOf, wholeRecords } from './records.ts';

const HEADER_BYTES = 1024;
/** Offsets of the header's little-endian fields. */
const AT = { tag: 0, data: 2, samples: 4, bits: 6, scansPerMetre: 14, range: 26, channels: 52 };
const MOST_CHANNELS = 8;
/** The first two words of a scan hold its number and the operator's marks. */
const MARK_WORDS = 2;

/** The narrow words are unsigned, with no signal at the middle of their range. */
const WORDS: Partial<Record<number, { format: SampleFormat; zero: number }>> = {
  8: { format: 'uint8', zero: 0x80 },
  16: { format: 'uint16', zero: 0x8000 },
  32: { format: 'int32', zero: 0 },
};

export function isDzt(source: ByteSource): boolean {
  if (source.size < HEADER_BYTES) return false;
  const header = viewOf(source.read(0, HEADER_BYTES));
  const word = (offset: number): number => header.getUint16(offset, true);
  return (
    header.getUint8(AT.tag) === 0xff &&
    word(AT.data) > 0 &&
    word(AT.samples) > MARK_WORDS &&
    word(AT.bits) in WORDS &&
    word(AT.channels) <= MOST_CHANNELS
  );
}

/** The channel to read, counted from 0. */
function chooseChannel(channels: number, findings: Findings): number {
  const { channel = '1' } = findings.options;
  if (!/^\d+$/.test(channel) || Number(channel) < 1 || Number(channel) > channels) {
    throw new InputError(
      `It has ${counted(channels, 'channel')}, and none is ${quoted(channel)}. Give --channel a number from 1.`,
    );
  }
  if (channels > 1 && findings.options.channel === undefined) {
    findings.guess('channel', 1);
    findings.warn(
      `Only the first of its ${channels} channels is read. Give --channel for another.`,
    );
  }
  return Number(channel) - 1;
}

export function openDzt(source: ByteSource, findings: Findings): TraceFile {
  const first = viewOf(source.read(0, HEADER_BYTES));
  const words = isDzt(source) ? WORDS[first.getUint16(AT.bits, true)] : undefined;
  if (words === undefined) throw new InputError('Its DZT header is damaged. Copy it again.');
  const { format, zero } = words;
  const samples = first.getUint16(AT.samples, true);
  const channels = first.getUint16(AT.channels, true) || 1;
  const data = first.getUint16(AT.data, true);
  // A small offset counts blocks; any other means one header for each channel.
  const start = HEADER_BYTES * (data < HEADER_BYTES ? Math.max(data, channels) : channels);
  const traceBytes = samples * bytesPerSample(format);
  const traces = wholeRecords(source.size - start, traceBytes * channels, findings);

  const channel = chooseChannel(channels, findings);
  const windowIn = (header: DataView): number | null =>
    intervalOf(Number(header.getFloat32(AT.range, true).toPrecision(7)), samples);
  const dt = windowIn(viewOf(source.read(channel * HEADER_BYTES, HEADER_BYTES))) ?? windowIn(first);
  const scansPerMetre = first.getFloat32(AT.scansPerMetre, true);

  /** The distance along the line serves as X, where a wheel measured it. */
  function readPosition(index: number): TracePosition {
    return scansPerMetre > 0 ? { x: Number((index / scansPerMetre).toPrecision(7)), y: 0 } : {};
  }
  return {
    info: { format: 'dzt', traces, samples, dt, t0: 0, ...findings.report() },
    readPosition,
    readTrace(index) {
      const bytes = source.read(start + (index * channels + channel) * traceBytes, traceBytes);
      const values = decodeSamples(bytes, format, true).map((value) => value - zero);
      values.fill(values[MARK_WORDS], 0, MARK_WORDS);
      return { samples: values, t0: 0, position: readPosition(index) };
    },
  };
}
