import { InputError } from '../../errors.ts';
import { latin1, type ByteSource } from '../byte-source.ts';
import { counted, type Findings } from '../findings.ts';
import { FLOAT32_TOLERANCE } from '../round-number.ts';
import { decodeSamples } from '../sample-codec.ts';
import type { TraceFile } from '../trace-file.ts';
import {
  checkSeries,
  FLOATS,
  FOOTER_DOUBLES,
  INTEGER,
  INTEGERS,
  isSacVersion,
  sacFile,
  type SacHeader,
} from './header.ts';

const HEADER_BYTES = 632;
const CHARACTERS_START = 4 * (FLOATS + INTEGERS);

function headerIn(source: ByteSource, little: boolean): SacHeader {
  const bytes = source.read(0, HEADER_BYTES);
  return {
    floats: decodeSamples(bytes.subarray(0, 4 * FLOATS), 'float32', little),
    integers: decodeSamples(bytes.subarray(4 * FLOATS, CHARACTERS_START), 'int32', little),
    characters: latin1(bytes.subarray(CHARACTERS_START)),
    precision: FLOAT32_TOLERANCE,
  };
}

/** Whether the file is little-endian SAC; undefined if it is SAC in neither order. */
function isLittle(source: ByteSource): boolean | undefined {
  if (source.size < HEADER_BYTES) return undefined;
  return [true, false].find((little) => {
    const { integers } = headerIn(source, little);
    const points = integers[INTEGER.points];
    // Integer samples of another format can spell a version; they will not also spell these.
    const isConsistent =
      source.size === HEADER_BYTES + 4 * points || Array.from(integers).includes(-12345);
    return isSacVersion(integers[INTEGER.version]) && isConsistent;
  });
}

export function isBinarySac(source: ByteSource): boolean {
  return isLittle(source) !== undefined;
}

export function openBinarySac(source: ByteSource, findings: Findings): TraceFile {
  const { byteOrder } = findings.options;
  const little = byteOrder === undefined ? isLittle(source) : byteOrder === 'little';
  if (little === undefined || source.size < HEADER_BYTES) {
    throw new InputError(
      'It has no SAC header of version 6 or 7. Copy it again, or give --byte-order.',
    );
  }
  findings.guess('byteOrder', little ? 'little' : 'big');
  const header = headerIn(source, little);
  const points = checkSeries(header, findings);
  const held = Math.min(points, Math.floor((source.size - HEADER_BYTES) / 4));
  const end = HEADER_BYTES + 4 * points;
  const footerBytes = header.integers[INTEGER.version] === 7 ? 8 * FOOTER_DOUBLES : 0;
  const footer = decodeSamples(source.read(end, footerBytes), 'float64', little);
  if (source.size > end + footerBytes) {
    const extra = counted(source.size - end - footerBytes, 'byte');
    findings.warn(`${extra} after the ${points} samples that the header gives are left out.`);
  }
  const readSamples = (): Float64Array =>
    decodeSamples(source.read(HEADER_BYTES, 4 * held), 'float32', little);
  return sacFile(header, footer, held, readSamples, findings);
}
