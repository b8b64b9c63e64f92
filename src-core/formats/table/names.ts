/** What column headings mean. */
import type { TimeUnit } from '../../units/time.ts';
import type { TracePosition } from '../trace-file.ts';

const TIME_WORD =
  '(?:t|tt|twt|twtt|times?|traveltime|zeit|laufzeit|temps|tiempo|tempo|tijd|tid|czas|время|时间)';
const EXACTLY_TIME = new RegExp(`^(?:two way |travel |2way )*${TIME_WORD}$`);
const MENTIONS_TIME = new RegExp(`(?:^| )${TIME_WORD}(?: |$)`);

const TIME_UNITS: [TimeUnit, RegExp][] = [
  ['s', /^(?:s|secs?|sek|seconds?|secondes|sekunden?|segundos|с)$/],
  ['ms', /^(?:ms|msecs?|msek|millis|millisec|milli(?:seconds?|secondes|sekunden)|мс)$/],
  ['us', /^(?:[uµμ]s|[uµμ]secs?|micro(?:seconds?|secondes)|mikrosekunden)$/],
  ['ns', /^(?:ns|nsecs?|nanoseconds?)$/],
];

const POSITIONS: [keyof TracePosition, RegExp][] = [
  ['cdp', /^(?:cdp|cmp)(?: ?(?:no|nr|num|number))?$/],
  ['inline', /^(?:in ?line|inl|i ?line|il)(?: ?(?:no|nr|num|number))?$/],
  ['crossline', /^(?:cross ?line|crl|x ?line|xl)(?: ?(?:no|nr|num|number))?$/],
  ['x', /^(?:(?:cdp |utm |world )?x(?: coord\w*)?|easting)(?: m| ft)?$/],
  ['y', /^(?:(?:cdp |utm |world )?y(?: coord\w*)?|northing)(?: m| ft)?$/],
];

/** "TWT (ms)", "twt_ms" and "TwtMs" all give "twt", "ms". */
export function wordsOf(name: string): string[] {
  const spaced = name
    .slice(0, 200)
    .replace(/^(time|twt|zeit)(?=m?s(?:ec)?$)(?!s$)/i, '$1 ')
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ');
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

function unitOfWord(word: string): TimeUnit | undefined {
  return TIME_UNITS.find(([, spelling]) => spelling.test(word))?.[0];
}

export function timeUnitIn(name: string): TimeUnit | undefined {
  // In "m/s" the second divides; in "t/s" it is the unit.
  if (name.includes('/') && !MENTIONS_TIME.test(wordsOf(name).join(' '))) return undefined;
  return wordsOf(name)
    .map(unitOfWord)
    .findLast((unit) => unit !== undefined);
}

/** What a heading gives as its unit, in brackets or as a last word, whether known or not. */
export function unitTextIn(name: string): string | undefined {
  const last = wordsOf(name).at(-1) ?? '';
  return /^(?:min|minutes?|h|hours?|days?|samples?|ps|m|ft)$/.test(last) ? last : undefined;
}

/** A heading that can only mean time, wherever the column stands. */
export function isTimeName(name: string): boolean {
  const words = wordsOf(name).filter((word) => !unitOfWord(word) && word !== 'in');
  return EXACTLY_TIME.test(words.join(' '));
}

/** A heading that means time if its column comes first. */
export function suggestsTime(name: string): boolean {
  const words = wordsOf(name);
  const unitAlone = words.length === 1 && words[0] === 's' && !/[([]/.test(name);
  return MENTIONS_TIME.test(words.join(' ')) || (timeUnitIn(name) !== undefined && !unitAlone);
}

export function isDepthName(name: string): boolean {
  return /^(?:(?:measured |true |vertical |subsea )*depth|dept|(?:ss)?tvd\w*|md(?:rkb|kb|rt)?|tiefe|teufe|profondeur|глубина|z (?:m|ft))(?: |$)/.test(
    wordsOf(name).join(' '),
  );
}

/** The heading of a column that only counts the rows. */
export function isIndexName(name: string): boolean {
  const counting = /^(?:unnamed \d+|index|idx|i|n|no|nr|row|id|samples?(?: (?:n\w*|index))?)$/;
  return name.trim() === '#' || counting.test(wordsOf(name).join(' '));
}

export function isTraceNumberName(name: string): boolean {
  return /^(?:trace|trc|tr)(?: ?(?:no|nr|num|number|id|index))?$/.test(wordsOf(name).join(' '));
}

export function positionNamed(name: string): keyof TracePosition | undefined {
  const words = wordsOf(name).join(' ');
  return POSITIONS.find(([, spelling]) => spelling.test(words))?.[0];
}
