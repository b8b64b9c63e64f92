import type { Trace, TracePosition } from '../trace-file.ts';
import { Header, TRACE, TRACE_HEADER_BYTES } from './header.ts';
import { applyScalar, removeScalar } from './scalar.ts';

const INT16_MAX = 2 ** 15 - 1;
const INT32_MAX = 2 ** 31 - 1;
/** Whole milliseconds come first, because much software ignores the time scalar. */
const TIME_SCALARS = [1, -10, -100, -1000, -10000, 10, 100, 1000, 10000];
const COORDINATE_SCALARS = [1, -10, -100, -1000, -10000];
const SEISMIC_DATA = 1;
const LENGTH_UNITS = 1;

/** The first scalar under which `values` fit and lose least. */
function bestScalar(values: number[], scalars: number[], largest: number): number {
  const loss = (scalar: number): number =>
    Math.max(
      ...values.map((value) => {
        const stored = removeScalar(value, scalar);
        return Math.abs(stored) > largest
          ? Infinity
          : Math.abs(applyScalar(stored, scalar) - value);
      }),
    );
  return scalars.reduce((best, scalar) => (loss(scalar) < loss(best) - 1e-7 ? scalar : best));
}

function headerFromPosition(position: TracePosition, index: number): Header {
  const header = new Header(new Uint8Array(TRACE_HEADER_BYTES));
  header.set32(TRACE.numberInLine, index + 1);
  header.set32(TRACE.numberInFile, index + 1);
  header.set32(TRACE.cdp, position.cdp ?? index + 1);
  header.set16(TRACE.kind, SEISMIC_DATA);
  header.set32(TRACE.inline, position.inline ?? 0);
  header.set32(TRACE.crossline, position.crossline ?? 0);
  const { x = 0, y = 0 } = position;
  const scalar = bestScalar([x, y], COORDINATE_SCALARS, INT32_MAX);
  header.set16(TRACE.coordinateScalar, scalar);
  header.set16(TRACE.coordinateUnits, LENGTH_UNITS);
  // Loaders differ in which of the two places they look at first.
  for (const byte of [TRACE.x, TRACE.sourceX]) header.set32(byte, removeScalar(x, scalar));
  for (const byte of [TRACE.y, TRACE.sourceY]) header.set32(byte, removeScalar(y, scalar));
  return header;
}

/** The time scalar also governs the statics and mutes, which must keep their meaning. */
function setStartTime(header: Header, t0: number): void {
  // With no delay before or after, bytes that a source puts to other uses can stay as they are.
  if (t0 === 0 && header.int16(TRACE.delay) === 0) return;
  const oldScalar = header.int16(TRACE.timeScalar);
  const scalar = bestScalar([t0 * 1e3], TIME_SCALARS, INT16_MAX);
  for (let byte: number = TRACE.firstTime; byte <= TRACE.lastTime; byte += 2) {
    const time = byte === TRACE.delay ? t0 * 1e3 : applyScalar(header.int16(byte), oldScalar);
    header.set16(byte, Math.max(-INT16_MAX - 1, Math.min(removeScalar(time, scalar), INT16_MAX)));
  }
  if (scalar !== 1 || oldScalar !== 0) header.set16(TRACE.timeScalar, scalar);
}

/** The source's header, or one made from the position, with the timing of what is written. */
export function outputTraceHeader(
  trace: Trace,
  index: number,
  timing: { samples: number; interval: number; scale: number },
): Header {
  const header =
    trace.header === undefined
      ? headerFromPosition(trace.position, index)
      : new Header(new Uint8Array(trace.header));
  header.set16(TRACE.samples, timing.samples);
  header.set16(TRACE.interval, timing.interval);
  setStartTime(header, trace.t0 / timing.scale);
  return header;
}

/**
 * The bytes that revision 1 gives to coordinates and line numbers, but in which this trace's header
 * holds something else, as revision 0 allows.
 */
export function privateFields({ header: bytes, position }: Trace): number[] {
  if (bytes === undefined) return [];
  const header = new Header(bytes);
  const holdsOther = (key: 'x' | 'y' | 'inline' | 'crossline'): boolean => {
    const scalar = key === 'x' || key === 'y' ? header.int16(TRACE.coordinateScalar) : 0;
    const stored = header.int32(TRACE[key]);
    return stored !== 0 && applyScalar(stored, scalar) !== position[key];
  };
  return (['x', 'y', 'inline', 'crossline'] as const).filter(holdsOther).map((key) => TRACE[key]);
}

export function startTimeOf(header: Header): number {
  return applyScalar(header.int16(TRACE.delay), header.int16(TRACE.timeScalar)) / 1e3;
}
