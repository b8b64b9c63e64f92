/** What the tables of picks, checkshots and tops share: missing values, signs, and groups of rows. */
import { InputError } from '../../errors.ts';
import { counted, quoted } from '../findings.ts';
import type { Grid } from '../table/grid.ts';
import { wordsOf } from '../table/names.ts';
import { outlyingNulls, POSITIVE_NULLS, USUAL_NULLS } from '../text/nulls.ts';
import type { SideFindings } from './findings.ts';

/** No depth or time is as large as the likes of 99999 and 1e30, which stand for none. */
const LEAST_HUGE_NULL = 99_999;
const MOST_LISTED = 12;

/** The values with NaN for each null, whether given or one of the usual. */
export function withoutNulls(
  values: Float64Array,
  findings: SideFindings<{ nullValue?: number }>,
): Float64Array {
  const { nullValue } = findings.options;
  const usual = [
    ...USUAL_NULLS,
    ...outlyingNulls([...USUAL_NULLS, ...POSITIVE_NULLS, 1e30], [values], 1.5),
  ];
  const found = new Set<number>();
  const known = values.map((value) => {
    const isUsual = nullValue === undefined && usual.includes(value);
    if (value !== nullValue && !isUsual && !(Math.abs(value) >= LEAST_HUGE_NULL)) return value;
    found.add(value);
    return NaN;
  });
  if (found.size > 0) findings.guess('nullValue', [...found].slice(0, MOST_LISTED).join(', '));
  return known;
}

/** Some programs count depth and time upwards, as negative numbers. These come back downwards. */
export function downwards<Key extends 'depthSign' | 'timeSign'>(
  values: Float64Array,
  key: Key,
  what: string,
  findings: SideFindings<Partial<Record<Key, 'as-written' | 'reversed'>>>,
): Float64Array {
  const isNegative = values.reduce((sum, value) => sum + (Math.sign(value) || 0), 0) < 0;
  if (isNegative && findings.options[key] === undefined) {
    findings.guess(key, 'reversed');
    findings.note(`The sign of ${what} is reversed.`);
  }
  const isReversed =
    findings.options[key] === undefined ? isNegative : findings.options[key] === 'reversed';
  return isReversed ? values.map((value) => 0 - value) : values;
}

/** How a column is called in messages and guesses. */
export function titleOf({ name, number }: { name: string; number: number }): string {
  return name || `column ${number}`;
}

export function headingMatches(pattern: RegExp): (name: string) => boolean {
  return (name) => pattern.test(wordsOf(name).join(' '));
}

/** The cells of the first column with such a heading, as text, since names may be numbers. */
export function labelsIn(grid: Grid, isWanted: (name: string) => boolean): string[] | undefined {
  const numeric = grid.columns.find(({ name }) => isWanted(name));
  return (
    grid.textColumns.find(({ name }) => isWanted(name))?.cells ??
    (numeric && Array.from(numeric.values, (value) => (Number.isNaN(value) ? '' : `${value}`)))
  );
}

export function listed(names: string[]): string {
  return (
    names.slice(0, MOST_LISTED).map(quoted).join(', ') + (names.length > MOST_LISTED ? ', …' : '')
  );
}

/** Of `names`, the one that is `wanted` but for case and marks, or but for a field's name in front. */
export function matchName(names: string[], wanted: string): string | undefined {
  const words = (name: string): string =>
    ` ${
      name
        .toLowerCase()
        .match(/\p{L}+|\d+/gu)
        ?.join(' ') ?? name
    }`;
  const tests = [
    (name: string) => name === wanted,
    (name: string) => words(name) === words(wanted),
    (name: string) =>
      words(name).endsWith(words(wanted)) ||
      (/\p{L}/u.test(name) && words(wanted).endsWith(words(name))),
  ];
  const matches = tests.map((test) => names.filter(test)).find((found) => found.length > 0);
  return matches?.length === 1 ? matches[0] : undefined;
}

export interface Groups {
  names: string[];
  rowsOf(name: string): number[];
}

/** Rows by their label. A spreadsheet often labels only the first row of each group. */
export function groupsOf(labels: string[]): Groups {
  let last = '';
  const filled = labels.map((label) => (last = label.trim() || last));
  return {
    names: [...new Set(filled)].filter(Boolean),
    rowsOf: (name) => [...filled.keys()].filter((row) => filled[row] === name),
  };
}

/** The group that the user names. A refusal lists them all. */
export function namedGroup(
  { names }: Groups,
  wanted: string | undefined,
  noun: string,
  flag: string,
): string {
  const name = wanted === undefined ? undefined : matchName(names, wanted);
  if (name !== undefined) return name;
  const lack = wanted === undefined ? '' : `, and none is ${quoted(wanted)}`;
  throw new InputError(
    `It holds ${counted(names.length, noun)} (${listed(names)})${lack}. Choose with ${flag}.`,
  );
}
