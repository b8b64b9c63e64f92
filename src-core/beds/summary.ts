/** A bed in a few figures, and what to know before using it. */
import { counted } from '../formats/findings.ts';
import { quantileOfSorted } from '../numerics/summary.ts';
import { duration } from '../units/figures.ts';
import type { BedMethod } from './measure-bed.ts';
import type { BedTable } from './table.ts';

/** One of the table's figures, over the traces that have it. */
export interface Overview {
  least: number;
  median: number;
  most: number;
  /** The median width of its 90% interval. */
  width: number;
}

export interface BedSummary {
  traces: number;
  /** Those that have a time for the top. */
  measured: number;
  /** With a base: those on which the data tells it from the top. */
  resolved?: number;
  /** In seconds: how far a reflector could lie from its pick, and the thickness at which picking on the input fails. */
  searchS: number;
  tuningS: number;
  /** By the figure's column; one that no trace has is left out. */
  figures: Record<string, Overview>;
  notes: string[];
}

export interface Bed {
  run: number;
  /** The horizons' names. */
  top: string;
  base?: string;
  /** The run's sample interval. */
  dt: number;
  table: BedTable;
  summary: BedSummary;
}

export const FIGURES = ['top_s', 'top_amplitude', 'base_s', 'base_amplitude', 'thickness_s'];

/** A Ricker wavelet's time from peak to trough, over its mean period. */
const TUNING = 0.415;
/** A reflector this share of the search from its pick was probably held there by the search's end. */
const AT_THE_LIMIT = 0.8;
/** On real rock a few traces always are, so only a larger share of them is news. */
const TOLERATED_SHARE = 0.1;

export function summariseBed(
  table: BedTable,
  { search, period }: Pick<BedMethod, 'search' | 'period'>,
  dt: number,
): BedSummary {
  const count = (test: (row: number) => boolean): number =>
    table.trace.reduce((total, _, row) => total + Number(test(row)), 0);
  const has = (heading: string, row: number): boolean => !Number.isNaN(table[heading][row]);
  const traces = table.trace.length;
  const notes: string[] = [];
  const note = (some: number, text: string, tolerated = 0): void => {
    if (some > tolerated * traces) notes.push(`On ${some} of ${counted(traces, 'trace')} ${text}`);
  };
  const withBase = 'base_s' in table;

  for (const side of withBase ? ['top', 'base'] : ['top']) {
    const pick = `${side}_pick_s`;
    note(
      count((row) => !has(pick, row)),
      `the ${side} has no pick, or the run has no data at it. Its figures there are NaN.`,
    );
    note(
      count((row) => has(pick, row) && !table[`${side}_found`][row]),
      `no reflector stands out within ${duration(search, { dt, digits: 2 })} of the ${side}'s pick ` +
        `(${side}_found is 0). It may be lost among the beds around it; check the horizon there.`,
    );
    note(
      count((row) => Math.abs(table[`${side}_s`][row] - table[pick][row]) > AT_THE_LIMIT * search),
      `the ${side} lies at the limit of the search. Shift the picks, or widen the search.`,
      TOLERATED_SHARE,
    );
  }
  if (withBase) {
    const bothFound = (row: number): boolean => table.top_found[row] + table.base_found[row] === 2;
    note(
      count((row) => table.base_s[row] < table.top_s[row]),
      'the base lies above the top, so there is no thickness.',
    );
    note(
      count((row) => has('thickness_s', row) && bothFound(row) && !table.resolved[row]),
      'the bed is below what the data resolves (resolved is 0). Its thickness there trades against ' +
        'its amplitudes: take thickness_s_q95 as a bound, and not thickness_s as a measurement.',
    );
  }
  note(
    count((row) => has('top_amplitude', row) && !table.converged[row]),
    'the chains had not converged (converged is 0), so the intervals may be too narrow.',
  );
  return {
    traces,
    measured: count((row) => has('top_s', row)),
    ...(withBase && { resolved: count((row) => table.resolved[row] === 1) }),
    searchS: search,
    tuningS: TUNING * period,
    figures: Object.fromEntries(
      FIGURES.filter((name) => table[name]?.some(Number.isFinite)).map((name) => [
        name,
        overviewOf(table, name),
      ]),
    ),
    notes,
  };
}

function overviewOf(table: BedTable, name: string): Overview {
  const [values, widths] = [
    table[name],
    table[`${name}_q95`].map((high, row) => high - table[`${name}_q05`][row]),
  ].map((column) => column.filter(Number.isFinite).sort());
  const [least, median, most] = [0, 0.5, 1].map((p) => quantileOfSorted(values, p));
  return { least, median, most, width: quantileOfSorted(widths, 0.5) };
}

export function bedHeading({ run, top, base, dt, summary }: Bed): string {
  const { traces, measured, resolved, tuningS } = summary;
  const where = base === undefined ? `along ${top}` : `from ${top} to ${base}`;
  const thickness = `, and resolved on ${resolved}. Tuning is at about ${duration(tuningS, { dt, digits: 3 })}`;
  return `Run ${run}, ${where}: measured on ${measured} of ${counted(traces, 'trace')}${resolved === undefined ? '' : thickness}.`;
}
