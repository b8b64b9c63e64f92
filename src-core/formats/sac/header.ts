/** What binary and alphanumeric SAC share: 70 floats, 40 integers and 192 characters. */
import { InputError } from '../../errors.ts';
import { printable, type Findings } from '../findings.ts';
import { checkTraceLength } from '../limits.ts';
import { roundInterval, roundWithin } from '../round-number.ts';
import type { TraceFile } from '../trace-file.ts';

export const FLOATS = 70;
export const INTEGERS = 40;
export const FLOAT = { delta: 0, begin: 5 } as const;
export const INTEGER = { version: 6, points: 9, fileType: 15, isEven: 35 } as const;
/** Version 7 repeats 22 of the floats after the data, as doubles: DELTA and B come first. */
export const FOOTER_DOUBLES = 22;

const UNDEFINED = -12345;
const GENERAL_XY = 4;
const OTHER_FILE_TYPES: Partial<Record<number, string>> = {
  2: 'a spectrum (real and imaginary parts)',
  3: 'a spectrum (amplitude and phase)',
  51: 'a grid of x, y and z',
};
/** Where KNETWK, KSTNM, KHOLE and KCMPNM start among the characters. */
const NAME_FIELDS = [168, 0, 24, 160];

export interface SacHeader {
  floats: ArrayLike<number>;
  integers: ArrayLike<number>;
  characters: string;
  /** How far, relative to its size, storage may have moved a float. */
  precision: number;
}

export function isSacVersion(version: number): boolean {
  return version === 6 || version === 7;
}

/** The number of samples promised. Refuses whatever is not an evenly sampled series. */
export function checkSeries({ integers }: SacHeader, findings: Findings): number {
  const other = OTHER_FILE_TYPES[integers[INTEGER.fileType]];
  if (other !== undefined) {
    throw new InputError(
      `This SAC file holds ${other}, not a time series. Give the seismogram itself; SAC's IFFT ` +
        'turns a spectrum back into one.',
    );
  }
  if (integers[INTEGER.isEven] === 0) {
    throw new InputError(
      "This SAC file is unevenly sampled (LEVEN is false). Resample it with SAC's INTERPOLATE.",
    );
  }
  if (integers[INTEGER.fileType] === GENERAL_XY) {
    findings.warn('This SAC file is of the general x-y type; its x is taken as time in seconds.');
  }
  const points = integers[INTEGER.points];
  if (!Number.isInteger(points) || points < 1) {
    throw new InputError(`Its SAC header gives ${points} samples. Export it again.`);
  }
  checkTraceLength(points);
  return points;
}

function channelName(characters: string): string {
  const fields = NAME_FIELDS.map((start) =>
    characters
      .slice(start, start + 8)
      .split('\0')[0]
      .trim(),
  );
  const name = fields.map((field) => (field === `${UNDEFINED}` ? '' : field)).join('.');
  return name === '...' ? '' : printable(name);
}

/** The one trace of a SAC file. `footer` holds version 7's doubles, if the file has them. */
export function sacFile(
  header: SacHeader,
  footer: ArrayLike<number>,
  held: number,
  readSamples: () => Float64Array,
  findings: Findings,
): TraceFile {
  const promised = header.integers[INTEGER.points];
  if (held === 0) throw new InputError('It ends after its SAC header. Copy it again.');
  if (held < promised) {
    findings.warn(`The file is cut off (truncated): it holds ${held} of its ${promised} samples.`);
  }
  const [delta, begin] = [header.floats[FLOAT.delta], header.floats[FLOAT.begin]];
  // A double that merely copies the float knows no more than the float does.
  const refined = (float: number, double: number, round: typeof roundWithin): number =>
    Math.abs(double - float) <= 1e-6 * Math.abs(float) && Math.fround(double) !== double
      ? double
      : round(float, Math.abs(float) * header.precision);
  const dt = delta > 0 && delta < Infinity ? refined(delta, footer[0], roundInterval) : null;
  const hasBegin = begin !== UNDEFINED && Number.isFinite(begin);
  const t0 = hasBegin ? refined(begin, footer[1], (b, slack) => roundWithin(b, slack / 2)) : 0;
  const name = channelName(header.characters);
  return {
    info: { format: 'sac', traces: 1, samples: held, dt, t0, ...findings.report() },
    readTrace: () => ({ samples: readSamples(), t0, position: {}, ...(name && { name }) }),
  };
}
