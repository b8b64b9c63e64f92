import { InputError } from '../../errors.ts';
import type { Findings } from '../findings.ts';
import { flagOf } from '../read-options.ts';
import type { TracePosition } from '../trace-file.ts';
import { coordinateFormatAt, LARGEST_LINE_NUMBER, lineFormatAt } from './field-formats.ts';
import { lastByte, TRACE, TRACE_HEADER_BYTES, type Field, type Header } from './header.ts';
import { applyScalar, isStandardScalar } from './scalar.ts';

/** The position fields that a file fills. */
export type PositionFields = Partial<Record<keyof TracePosition, Field>>;
type PositionBytes = Partial<Record<keyof TracePosition, number>>;

/** What bytes 181 to 240 hold: standard from revision 1, anything before it, other things in SU. */
export type UpperBytes = 'standard' | 'unassigned' | 'foreign';

/** The fields that share a format, under the option that sets it. */
const FIELD_GROUPS = [
  ['cdpFormat', ['cdp']],
  ['lineFormat', ['inline', 'crossline']],
  ['coordinateFormat', ['x', 'y']],
] as const;

/** Which fields hold positions, judged from some of the trace headers. */
function findPositionBytes(
  headers: Header[],
  upperBytes: UpperBytes,
  findings: Findings,
): PositionBytes {
  const values = (byte: number): number[] => headers.map((header) => header.int32(byte));
  const format = findings.options.lineFormat ?? 'int32';
  const filled = (byte: number): boolean => values(byte).some((value) => value !== 0);
  const isLineNumber = (byte: number): boolean =>
    filled(byte) &&
    headers.every((header) => Math.abs(header.number({ byte, format })) < LARGEST_LINE_NUMBER);
  // The coordinates of one survey move, but little beside their size.
  const isCoordinate = (byte: number): boolean => {
    const live = values(byte).filter(Boolean).map(Math.abs);
    return Math.min(...live) > Math.max(1e4, Math.max(...live) / 2) && new Set(live).size > 1;
  };

  const found: PositionBytes = filled(TRACE.cdp) ? { cdp: TRACE.cdp } : {};
  const lines = (['inline', 'crossline'] as const).filter((key) => isLineNumber(TRACE[key]));
  const trusted = upperBytes === 'standard' || (upperBytes === 'unassigned' && lines.length === 2);
  if (trusted) for (const key of lines) found[key] = TRACE[key];

  const { cdpByte, inlineByte, crosslineByte } = findings.options;
  const areTaken = [cdpByte, inlineByte, crosslineByte].some(
    (byte = 0) => byte >= TRACE.x && byte < TRACE.inline,
  );
  const hasMidpoints = trusted
    ? filled(TRACE.x) || filled(TRACE.y)
    : upperBytes === 'unassigned' && isCoordinate(TRACE.x) && isCoordinate(TRACE.y);
  if (hasMidpoints && !areTaken) Object.assign(found, { x: TRACE.x, y: TRACE.y });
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

export function findPositionFields(
  headers: Header[],
  upperBytes: UpperBytes,
  findings: Findings,
): PositionFields {
  const found = findPositionBytes(headers, upperBytes, findings);
  const fields: PositionFields = {};
  for (const [option, keys] of FIELD_GROUPS) {
    const bytes = keys.flatMap((key) => found[key] ?? []);
    if (bytes.length === 0) continue;
    const format =
      findings.options[option] ??
      (option === 'coordinateFormat'
        ? coordinateFormatAt(headers, bytes, findings)
        : lineFormatAt(headers, bytes, option, findings));
    if (format !== 'int32') findings.guess(option, format);
    for (const key of keys) {
      const byte = found[key];
      if (byte === undefined) continue;
      fields[key] = { byte, format };
      if (lastByte({ byte, format }) > TRACE_HEADER_BYTES) {
        throw new InputError(
          `A trace header has no room for ${format} at byte ${byte}. Check ${flagOf(option)}.`,
        );
      }
    }
  }
  return fields;
}

export function readPosition(header: Header, fields: PositionFields): TracePosition {
  const position: TracePosition = {};
  const scalar = header.int16(TRACE.coordinateScalar);
  if (fields.cdp) position.cdp = header.number(fields.cdp);
  if (fields.inline) position.inline = header.number(fields.inline);
  if (fields.crossline) position.crossline = header.number(fields.crossline);
  if (fields.x) position.x = applyScalar(header.number(fields.x), scalar);
  if (fields.y) position.y = applyScalar(header.number(fields.y), scalar);
  return position;
}
