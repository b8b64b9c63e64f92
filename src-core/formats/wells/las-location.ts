/** Where a LAS file's header puts its well. Latitude and longitude are of no use without a projection. */
import { USUAL_NULLS } from '../text/nulls.ts';
import { numberIn } from '../text/number.ts';
import type { TracePosition } from '../trace-file.ts';
import type { WellLog } from './las.ts';

const NAMES: [keyof TracePosition, string][] = [
  ['x', 'X|X_?COORD?|X_?WELL|X_?LOC|SURF_?X|UTM_?[XE]|EAST(?:ING)?'],
  ['y', 'Y|Y_?COORD?|Y_?WELL|Y_?LOC|SURF_?Y|UTM_?[YN]|NORTH(?:ING)?'],
  ['inline', 'IN_?LINE|ILINE|INL'],
  ['crossline', 'CROSS_?LINE|X_?LINE|CRL'],
];

/** From entries of their own, or from the likes of "LOC . X = 606554 Y = 6080126". */
export function locationOf({ well, parameters }: WellLog): TracePosition {
  const entries = [...well, ...parameters];
  const texts = entries.filter(({ name }) => /^LOC/i.test(name)).map(({ value }) => value);
  const location: TracePosition = {};
  for (const [key, names] of NAMES) {
    const own = entries.find(({ name }) => new RegExp(`^(?:${names})$`, 'i').test(name));
    const inText = new RegExp(`\\b(?:${names})\\s*=\\s*(-?\\d+(?:\\.\\d+)?)`, 'i');
    const value = [own?.value, inText.exec(texts.join(' '))?.[1]]
      .map((text) => numberIn(text ?? ''))
      // Templates leave 0 or the null value in an entry that nobody filled.
      .find((number) => number && Number.isFinite(number) && !USUAL_NULLS.includes(number));
    if (value !== undefined) location[key] = value;
  }
  if (location.x === undefined) delete location.y;
  if (location.y === undefined) delete location.x;
  return location;
}
