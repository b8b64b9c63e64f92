/** How a file stores its positions, where that is not as the standard's four-byte integers. */
import type { Findings } from '../findings.ts';
import { flagOf, type FieldFormat } from '../read-options.ts';
import { TRACE, TRACE_HEADER_BYTES, type Header } from './header.ts';
import { applyScalar } from './scalar.ts';

export const LARGEST_LINE_NUMBER = 1e6;
/** Metres or feet; a Gauss-Krüger easting with its zone in front reaches this. */
const LARGEST_COORDINATE = 7e7;
/** IBM first: an IEEE coordinate read as IBM is absurd, while the reverse is only small. */
const FLOATS = ['ibm32', 'float32'] as const;

function liveValues(headers: Header[], bytes: number[], format: FieldFormat): number[] {
  return bytes
    .flatMap((byte) => headers.map((header) => Math.abs(header.number({ byte, format }))))
    .filter((value) => value !== 0);
}

/** The format of a CDP number, or of an inline and a crossline, that start at `bytes`. */
export function lineFormatAt(
  headers: Header[],
  bytes: number[],
  key: 'cdpFormat' | 'lineFormat',
  findings: Findings,
): FieldFormat {
  const flag = flagOf(key);
  const place = `byte ${bytes.join(' and byte ')}`;
  if (Math.abs(bytes[0] - bytes[1]) < 4 || Math.max(...bytes) + 3 > TRACE_HEADER_BYTES) {
    findings.warn(
      `Four-byte numbers do not fit at ${place}, so two-byte ones are read. ${flag} sets the format.`,
    );
    return 'int16';
  }
  const areLines = (format: FieldFormat): boolean =>
    liveValues(headers, bytes, format).every(
      (value) => Number.isInteger(value) && value < LARGEST_LINE_NUMBER,
    );
  // A volume's CDP numbers are often its inline and crossline run together.
  if (key === 'cdpFormat' && bytes[0] === TRACE.cdp) return 'int32';
  const format = (['int32', ...FLOATS] as const).find(areLines);
  if (format === undefined) {
    findings.warn(
      `The numbers at ${place} are very large. If they have two bytes, give ${flag} int16.`,
    );
  } else if (format !== 'int32') {
    findings.warn(
      `The numbers at ${place} look like floats and are read as ${format}. ${flag} sets the format.`,
    );
  }
  return format ?? 'int32';
}

/** The format of the coordinates at `bytes`. The bits of a float make an integer of over 10⁹. */
export function coordinateFormatAt(
  headers: Header[],
  bytes: number[],
  findings: Findings,
): FieldFormat {
  if (Math.max(...bytes) + 3 > TRACE_HEADER_BYTES) return 'int16';
  const integers = liveValues(headers, bytes, 'int32');
  const largest = applyScalar(Math.max(...integers), headers[0].int16(TRACE.coordinateScalar));
  const format = FLOATS.find((float) =>
    liveValues(headers, bytes, float).every((value) => value >= 1 && value < LARGEST_COORDINATE),
  );
  if (integers.length === 0 || format === undefined) return 'int32';
  const chosen = largest > LARGEST_COORDINATE ? format : 'int32';
  findings.warn(
    `The coordinates ${chosen === format ? 'look like' : 'could be'} floats, and are read as ${chosen}. ` +
      'Check them; --coordinate-format sets the format.',
  );
  return chosen;
}
