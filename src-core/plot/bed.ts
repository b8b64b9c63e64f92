/** A bed's figures with their intervals: profiles along a line, or maps of a volume. */
import type { BedTable } from '../beds/table.ts';
import { areaOf } from '../horizons/layout.ts';
import { evenSpread } from '../numerics/spread.ts';
import { durationUnit, recordUnit, timeAxis, type AxisUnit } from '../units/figures.ts';
import { drawFigure, REFERENCE_COLOUR, type Row } from './figure.ts';
import type { MapPanel } from './map.ts';
import type { Point, Series } from './marks.ts';
import type { Panel } from './panel.ts';

const COLOURS = { top: '#2358a5', base: '#c8551e', thickness: '#1b7a5a' };
const HEIGHT = { profile: 250, map: 330 };
/** Two to a pixel. */
const MOST_POINTS = 1800;

interface Quantity {
  column: string;
  title: string;
  unit?: AxisUnit;
}

export function drawBed(title: string, table: BedTable, dt: number, tuning: number): string {
  const area = areaOf({ inline: table.inline, crossline: table.crossline });
  return drawFigure(
    title,
    area
      ? mappedFigures(table, dt).map((maps) => ({
          height: HEIGHT.map,
          panels: maps.map((map) => ({ area, ...map })),
        }))
      : profiles(table, unitsOf(dt), tuning),
  );
}

type Units = Record<'time' | 'thickness', AxisUnit>;

const unitsOf = (dt: number): Units => ({
  time: timeAxis(recordUnit(dt)),
  thickness: timeAxis(durationUnit(dt)),
});

export type MappedValues = Pick<MapPanel, 'title' | 'values' | 'signed'>;

/** Each figure, beside the width of its interval. */
export function mappedFigures(table: BedTable, dt: number): MappedValues[][] {
  const units = unitsOf(dt);
  const quantities: Quantity[] = [
    { column: 'thickness_s', title: 'Thickness', unit: units.thickness },
    { column: 'top_s', title: 'Time of the top', unit: units.time },
    { column: 'top_amplitude', title: 'Amplitude of the top' },
    { column: 'base_amplitude', title: 'Amplitude of the base' },
  ];
  return quantities
    .filter(({ column }) => column in table)
    .map(({ column, title, unit }) => {
      const spread = unit && units.thickness;
      const inUnit = (
        values: Float64Array,
        name: string,
        of?: AxisUnit,
      ): { title: string; values: Float64Array } => ({
        title: of ? `${name} (${of.symbol})` : name,
        values: values.map((value) => value * (of?.factor ?? 1)),
      });
      const widths = table[`${column}_q95`].map((high, row) => high - table[`${column}_q05`][row]);
      return [
        { ...inUnit(table[column], title, unit), signed: !unit },
        inUnit(widths, 'Width of its 90% interval', spread),
      ];
    });
}

function profiles(table: BedTable, units: Units, tuning: number): Row[] {
  const rows = evenSpread([...table.trace.keys()], MOST_POINTS);
  const pointsOf = (column: string, some: number[], factor: number): Point[] =>
    some.map((row) => [table.trace[row], factor * table[column][row]]);
  const curve = (name: string, colour: string, column: string, factor = 1): Series[] =>
    stretchesOf(rows, table[column]).flatMap((some): Series[] => [
      {
        name: '90% interval',
        colour,
        mark: 'band',
        points: [
          ...pointsOf(`${column}_q05`, some, factor),
          ...pointsOf(`${column}_q95`, some.toReversed(), factor),
        ],
      },
      {
        name,
        colour,
        mark: some.length > 1 ? 'line' : 'dots',
        points: pointsOf(column, some, factor),
      },
    ]);
  const sides = (['top', 'base'] as const).filter((side) => `${side}_s` in table);
  const ofSides = (suffix: string, factor?: number): Series[] =>
    sides.flatMap((side) =>
      curve(side === 'top' ? 'Top' : 'Base', COLOURS[side], `${side}_${suffix}`, factor),
    );
  const dashes = (name: string, points: Point[]): Series => ({
    name,
    colour: REFERENCE_COLOUR,
    mark: 'dashes',
    points,
  });
  const picks = sides.flatMap((side) =>
    stretchesOf(rows, table[`${side}_pick_s`]).map((some) =>
      dashes('Picks', pointsOf(`${side}_pick_s`, some, units.time.factor)),
    ),
  );
  const ends = [table.trace[0], table.trace[table.trace.length - 1]];
  const row = (title: string, y: Panel['y'], series: Series[]): Row => ({
    height: HEIGHT.profile,
    panels: [{ title, x: { label: 'Trace', include: ends }, y, series }],
  });
  const figures = [
    row('Time', { label: `Time (${units.time.symbol})`, reversed: true }, [
      ...picks,
      ...ofSides('s', units.time.factor),
    ]),
    row('Amplitude', { label: 'Reflectivity', include: [0] }, ofSides('amplitude')),
  ];
  if (sides.length === 1) return figures;
  const { factor, symbol } = units.thickness;
  const unresolved = rows.filter(
    (index) => !table.resolved[index] && table.thickness_s[index] >= 0,
  );
  const series: Series[] = [
    {
      ...dashes(
        'Tuning thickness',
        ends.map((trace) => [trace, factor * tuning]),
      ),
      colour: COLOURS.thickness,
    },
    ...curve('Thickness', COLOURS.thickness, 'thickness_s', factor),
  ];
  if (unresolved.length > 0) {
    const points = pointsOf('thickness_s', unresolved, factor);
    series.push({ name: 'Not resolved', colour: REFERENCE_COLOUR, mark: 'rings', points });
  }
  return [
    ...figures,
    row('Thickness', { label: `Two-way time (${symbol})`, include: [0] }, series),
  ];
}

/** The rows that have a value, in unbroken stretches, so that no line is drawn across a gap. */
function stretchesOf(rows: number[], values: Float64Array): number[][] {
  const stretches: number[][] = [[]];
  for (const row of rows) {
    if (Number.isNaN(values[row])) stretches.push([]);
    else stretches[stretches.length - 1].push(row);
  }
  return stretches.filter(({ length }) => length > 0);
}
