import { InputError } from '../errors.ts';
import type { BedPicks } from './measure-bed.ts';

/** For each trace of a run, in seconds; NaN where the horizon has none. */
export interface BedHorizons {
  top: Float64Array;
  base?: Float64Array;
}

/** Refuses two horizons that are the wrong way up. */
export function checkOrder({ top, base }: BedHorizons): void {
  const gaps = base?.map((time, index) => time - top[index]).filter(Number.isFinite);
  if (!gaps) return;
  if (gaps.length === 0) {
    throw new InputError(
      'The top and the base have no trace in common. Check that they belong together.',
    );
  }
  // On a single trace too, the picks of a thin bed may cross by their errors.
  if (gaps.length > 1 && gaps.every((gap) => gap <= 0)) {
    throw new InputError(
      'The base is nowhere below the top. Give the shallower horizon as the top.',
    );
  }
}

export function picksAt({ top, base }: BedHorizons, index: number, shift = 0): BedPicks {
  return base ? [top[index] + shift, base[index] + shift] : [top[index] + shift];
}
