import type { RunRecord } from '../../../src-main/workbench/api.ts';
import { duration, fixed, short } from '../../text/numbers.ts';
import { outcomeOf, tracesText, windowText } from '../../text/runs.ts';

export interface Column {
  title: string;
  text(record: RunRecord): string;
  /** What it sorts by, where that is not its text. */
  key?(record: RunRecord): number | null | undefined;
  isNumber?: boolean;
}

function numeric(
  title: string,
  key: (record: RunRecord) => number | null | undefined,
  format: (value: number | null) => string,
): Column {
  return { title, key, isNumber: true, text: (record) => format(key(record) ?? null) };
}

const DATE = new Intl.DateTimeFormat(undefined, {
  month: 'short',
  day: 'numeric',
  hour: '2-digit',
  minute: '2-digit',
  hourCycle: 'h23',
});

export const COLUMNS: Column[] = [
  { title: '#', text: ({ run }) => `#${run}`, key: ({ run }) => run },
  { title: 'Name', text: ({ name }) => name },
  { title: 'Outcome', text: (record) => outcomeOf(record).text },
  { title: 'Source', text: ({ sourceName }) => sourceName },
  { title: 'Traces', text: ({ settings }) => tracesText(settings).replace(/^traces? /, '') },
  { title: 'Window', text: ({ settings }) => windowText(settings) },
  { title: 'Sampler', text: ({ settings }) => settings.sampler ?? 'auto' },
  numeric('Seed', ({ settings }) => settings.seed, String),
  numeric('λ', ({ summary }) => summary?.parameters.lambda?.mean, short),
  numeric(
    'Phase (°)',
    ({ summary }) => summary?.parameters.phase_deg?.mean,
    (value) => fixed(value, 0),
  ),
  numeric('Took', ({ seconds }) => seconds, duration),
  {
    title: 'Started',
    text: ({ created }) => DATE.format(new Date(created)),
    key: ({ created }) => Date.parse(created),
  },
  { title: 'Notes', text: ({ notes }) => notes },
];

/** "not converged" is one term, in a search as in an outcome. */
const TERM = /(?:\bnot\s+)?[^\s,]+/g;

/** The runs that have every term of the query somewhere in their row. */
export function matching(records: RunRecord[], query: string): RunRecord[] {
  const termsOf = (text: string): string[] =>
    (text.toLowerCase().match(TERM) ?? []).map((term) => term.replace(/\s+/, ' '));
  const wanted = termsOf(query);
  if (wanted.length === 0) return records;
  return records.filter((record) => {
    const outcome = termsOf(outcomeOf(record).text);
    const rest = COLUMNS.filter(({ title }) => title !== 'Outcome')
      .map(({ text }) => text(record))
      .join(' ')
      .toLowerCase();
    return wanted.every(
      (term) => rest.includes(term) || outcome.some((part) => part.startsWith(term)),
    );
  });
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** Runs that lack the value come last, whichever way the rest go. */
export function sorted(
  records: RunRecord[],
  { key, text }: Column,
  direction: 1 | -1,
): RunRecord[] {
  return [...records].sort((a, b) => {
    if (!key) return direction * collator.compare(text(a), text(b));
    const [one, other] = [key(a) ?? null, key(b) ?? null];
    if (one === null || other === null) return Number(one === null) - Number(other === null);
    return direction * (one - other);
  });
}
