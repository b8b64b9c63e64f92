import type { Findings } from '../findings.ts';
import type { TracePosition } from '../trace-file.ts';
import { TRACE, type Header } from './header.ts';
import { applyScalar, isStandardScalar } from './scalar.ts';

/** The first byte of each position field that a file fills. */
export type PositionBytes = Partial<Record<keyof TracePosition, number>>;

/** What bytes 181 to 240 hold: standard from revision 1, anything before it, other things in SU. */
export type UpperBytes = 'standard' | 'unassigned' | 'foreign';

const LARGEST_LINE_NUMBER = 1e6;

/** Which fields hold positions, judged from some of the trace headers. */
export function findPositionBytes(
  headers: Header[],
  upperBytes: UpperBytes,
  findings: Findings,
): PositionBytes {
  const values = (byte: number): number[] => headers.map((header) => header.int32(byte));
  const filled = (byte: number): boolean => values(byte).some((value) => value !== 0);
  const isLineNumber = (byte: number): boolean =>
    filled(byte) && values(byte).every((value) => Math.abs(value) < LARGEST_LINE_NUMBER);
  // The coordinates of one survey move, but little beside their size.
  const isCoordinate = (byte: number): boolean => {
    const live = values(byte).filter(Boolean).map(Math.abs);
    return Math.min(...live) > Math.max(1e4, Math.max(...live) / 2) && new Set(live).size > 1;
  };

  const found: PositionBytes = filled(TRACE.cdp) ? { cdp: TRACE.cdp } : {};
  const lines = (['inline', 'crossline'] as const).filter((key) => isLineNumber(TRACE[key]));
  const trusted = upperBytes === 'standard' || (upperBytes === 'unassigned' && lines.length === 2);
  if (trusted) for (const key of lines) found[key] = TRACE[key];

  const hasMidpoints = trusted
    ? filled(TRACE.x) || filled(TRACE.y)
    : upperBytes === 'unassigned' && isCoordinate(TRACE.x) && isCoordinate(TRACE.y);
  if (hasMidpoints) Object.assign(found, { x: TRACE.x, y: TRACE.y });
  else if (filled(TRACE.sourceX) || filled(TRACE.sourceY)) {
    Object.assign(found, { x: TRACE.sourceX, y: TRACE.sourceY });
  }

  for (const key of ['cdp', 'inline', 'crossline', 'x', 'y'] as const) {
    const byte = findings.options[`${key}Byte`] ?? found[key];
    if (byte === undefined) continue;
    found[key] = byte;
    findings.guess(`${key}Byte`, byte);
  }
  const scalar = headers[0].int16(TRACE.coordinateScalar);
  if (found.x !== undefined && !isStandardScalar(scalar)) {
    findings.warn(`The coordinate scalar, ${scalar}, is not a power of ten and is ignored.`);
  }
  return found;
}

export function readPosition(header: Header, bytes: PositionBytes): TracePosition {
  const position: TracePosition = {};
  const scalar = header.int16(TRACE.coordinateScalar);
  if (bytes.cdp !== undefined) position.cdp = header.int32(bytes.cdp);
  if (bytes.inline !== undefined) position.inline = header.int32(bytes.inline);
  if (bytes.crossline !== undefined) position.crossline = header.int32(bytes.crossline);
  if (bytes.x !== undefined) position.x = applyScalar(header.int32(bytes.x), scalar);
  if (bytes.y !== undefined) position.y = applyScalar(header.int32(bytes.y), scalar);
  return position;
}
