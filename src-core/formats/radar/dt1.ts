/** Sensors & Software's pulseEKKO: traces in a .DT1 file, and their timing in a .HD beside it. */
import { InputError } from '../../errors.ts';
import { duration } from '../../units/figures.ts';
import { sampleTime } from '../../units/time.ts';
import { latin1, viewOf, type ByteSource } from '../byte-source.ts';
import { counted, type Findings } from '../findings.ts';
import { checkTraceLength } from '../limits.ts';
import { bytesPerSample, decodeSamples } from '../sample-codec.ts';
import { numberIn } from '../text/number.ts';
import type { TraceFile, TracePosition } from '../trace-file.ts';
import { intervalOf, wholeRecords } from './records.ts';

const TRACE_HEADER_BYTES = 128;
/** Places among the little-endian floats that open each trace. */
const WORD = { number: 0, position: 1, samples: 2, sampleBytes: 5 };

function wordAt(source: ByteSource, offset: number, word: number): number {
  const bytes = source.read(offset + 4 * word, 4);
  return bytes.length === 4 ? viewOf(bytes).getFloat32(0, true) : NaN;
}

function framingOf(source: ByteSource): { samples: number; width: number; stride: number } {
  const samples = wordAt(source, 0, WORD.samples);
  // Early firmware leaves the width unset, and always wrote two bytes.
  const width = wordAt(source, 0, WORD.sampleBytes) || 2;
  return { samples, width, stride: TRACE_HEADER_BYTES + samples * width };
}

/** DT1 has no signature, but each trace opens with its number and the same count of samples. */
export function isDt1(source: ByteSource): boolean {
  const { samples, width, stride } = framingOf(source);
  if (!Number.isInteger(samples) || samples < 2 || (width !== 2 && width !== 4)) return false;
  if (!Number.isInteger(wordAt(source, 0, WORD.number))) return false;
  const next = wordAt(source, stride, WORD.samples);
  return next === samples || (Number.isNaN(next) && source.size >= stride);
}

export function isHd(head: string): boolean {
  return /^NUMBER OF PTS\/TRC\s*=/im.test(head);
}

/** Looks up the numbers of the .HD file's lines of NAME = VALUE; NaN where there is none. */
function readHd(source: ByteSource): (name: string) => number {
  const hd = source.sibling?.('hd');
  const text = hd ? latin1(hd.read(0, hd.size)) : '';
  return (name) =>
    numberIn(new RegExp(`^\\s*${name}[^=\\n]*=[ \\t]*(\\S+)`, 'im').exec(text)?.[1] ?? '');
}

function timingOf(
  stated: (name: string) => number,
  samples: number,
  findings: Findings,
): { dt: number | null; t0: number } {
  const points = stated('NUMBER OF PTS/TRC');
  // The trace headers have a word for the window too, but recorders put other things in it.
  const dt = points === samples ? intervalOf(stated('TOTAL TIME WINDOW'), samples) : null;
  if (dt === null) {
    if (findings.options.dt === undefined) {
      findings.warn(
        `No .HD file of the same name beside it gives a time window for ${samples} samples. Put ` +
          'that file there (in a browser, choose the two together), or give --dt, such as 0.4ns.',
      );
    }
    return { dt, t0: 0 };
  }
  // Points count from 1. Time 0 goes on the nearest, so that the samples fall at round times.
  const zero = Math.round(stated('TIMEZERO AT POINT'));
  if (!(zero > 1)) return { dt, t0: 0 };
  const t0 = sampleTime(0, findings.options.dt ?? dt, 1 - zero);
  findings.guess('t0', `${duration(t0, { dt })}, with time 0 at sample ${zero}`);
  return { dt, t0 };
}

export function openDt1(source: ByteSource, findings: Findings): TraceFile {
  if (!isDt1(source)) {
    throw new InputError('No whole DT1 trace fits its first header. Copy or export it again.');
  }
  const { samples, width, stride } = framingOf(source);
  checkTraceLength(samples);
  const traces = wholeRecords(source.size, stride, findings);
  const stated = readHd(source);
  const promised = stated('NUMBER OF TRACES');
  if (promised > traces) {
    findings.warn(
      `The .HD file lists ${promised} traces, but there are ${counted(traces, 'whole trace')}.`,
    );
  }
  const format = findings.options.sampleFormat ?? (width === 2 ? 'int16' : 'float32');
  if (bytesPerSample(format) !== width) {
    throw new InputError(
      `Its samples have ${width} bytes, unlike ${format}. Leave out --sample-format.`,
    );
  }
  findings.guess('sampleFormat', format);
  const { dt, t0 } = timingOf(stated, samples, findings);

  /** The distance along the line serves as X. */
  function readPosition(index: number): TracePosition {
    const along = wordAt(source, index * stride, WORD.position);
    return Number.isFinite(along) ? { x: Number(along.toPrecision(7)), y: 0 } : {};
  }
  return {
    info: { format: 'dt1', traces, samples, dt, t0, ...findings.report() },
    readPosition,
    readTrace(index) {
      const bytes = source.read(index * stride + TRACE_HEADER_BYTES, samples * width);
      return { samples: decodeSamples(bytes, format, true), t0, position: readPosition(index) };
    },
  };
}
