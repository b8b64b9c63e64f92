/** A bed over a run's traces, as columns of numbers: what bed.csv holds, and what is drawn. */
import type { TracePosition } from '../formats/trace-file.ts';
import { NO_FIGURE, type Figure, type Reflector } from './figures.ts';
import type { BedRow } from './redraw.ts';

/** By heading, in the file's order. NaN is a missing value, and a yes or no is 1 or 0. */
export type BedTable = Record<string, Float64Array> & { trace: Float64Array };

export interface BedColumn {
  heading: string;
  value(row: BedRow): number;
}

export function bedColumns(positions: (keyof TracePosition)[], withBase: boolean): BedColumn[] {
  const column = (
    heading: string,
    value: (row: BedRow) => number | boolean | undefined,
  ): BedColumn => ({
    heading,
    value: (row) => Number(value(row) ?? NaN),
  });
  const figure = (heading: string, of: (row: BedRow) => Figure | undefined): BedColumn[] =>
    (['value', 'q05', 'q95'] as const).map((part) =>
      column(
        part === 'value' ? heading : `${heading}_${part}`,
        (row) => (of(row) ?? NO_FIGURE)[part],
      ),
    );
  const sides = withBase ? (['top', 'base'] as const) : (['top'] as const);
  const ofSides = (part: keyof Reflector & ('pick' | 'found'), suffix: string): BedColumn[] =>
    sides.map((side) => column(`${side}_${suffix}`, (row) => row[side]?.[part]));
  return [
    column('trace', (row) => row.trace),
    ...positions.map((name) => column(name, (row) => row.position[name])),
    ...sides.flatMap((side) => [
      ...figure(`${side}_s`, (row) => row[side]?.time),
      ...figure(`${side}_amplitude`, (row) => row[side]?.amplitude),
    ]),
    ...(withBase ? figure('thickness_s', (row) => row.thickness) : []),
    ...ofSides('pick', 'pick_s'),
    ...ofSides('found', 'found'),
    ...(withBase ? [column('resolved', (row) => row.resolved)] : []),
    column('converged', (row) => row.converged),
  ];
}

/** A table to be filled a block at a time, since rows as objects take several times the memory. */
export class BedTableBuilder {
  readonly table: BedTable;
  private readonly columns: BedColumn[];

  constructor(columns: BedColumn[], traces: number) {
    this.columns = columns;
    const entries = columns.map(({ heading }) => [heading, new Float64Array(traces)]);
    this.table = Object.fromEntries(entries);
  }

  put(offset: number, rows: BedRow[]): void {
    for (const { heading, value } of this.columns) {
      this.table[heading].set(rows.map(value), offset);
    }
  }
}
