/** A run's impedance at its wells, as files. */
import {
  ESTIMATES,
  inPlainNumbers,
  wellTitle,
  type ImpedanceAtWell,
} from '../../src-core/background/at-well.ts';
import { drawFigure, REFERENCE_COLOUR } from '../../src-core/plot/figure.ts';
import type { Point } from '../../src-core/plot/marks.ts';
import type { Panel } from '../../src-core/plot/panel.ts';
import { BLUE, curve, ORANGE } from './curves.ts';
import { bytesOf, type NamedBytes } from './growing-file.ts';
import { snakeCasedDeep } from './snake-case.ts';
import { csvTable } from './table-files.ts';

export interface AtWells {
  run: number;
  wells: ImpedanceAtWell[];
  notes: string[];
}

const TRACK_HEIGHT = 250;

function track(at: ImpedanceAtWell): Panel {
  const { time } = at;
  const { series, label } = inPlainNumbers(at);
  const edge = (values: Float64Array): Point[] => Array.from(values, (z, n) => [time[n], z]);
  const points = [...edge(series.q05), ...edge(series.q95).reverse()];
  return {
    title: wellTitle(at),
    x: { label: 'Two-way time (s)' },
    y: { label },
    series: [
      { name: '90% interval', colour: BLUE, mark: 'band', points },
      curve(time, series.log, ORANGE, 'Log'),
      { ...curve(time, series.runningSum, '#009e73', ESTIMATES.runningSum), mark: 'dashes' },
      curve(time, series.background, REFERENCE_COLOUR, ESTIMATES.background),
      curve(time, series.result, BLUE, ESTIMATES.result),
    ],
  };
}

export function atWellsPlot({ run, wells }: AtWells): string {
  const rows = wells.map((at) => ({ height: TRACK_HEIGHT, panels: [track(at)] }));
  return drawFigure(`Run ${run}: impedance at the wells`, rows);
}

export function atWellsJson({ run, wells, notes }: AtWells): unknown {
  const figures = wells.map(({ well, trace, role, scores, coverage, samples }) => ({
    ...{ well, trace, role, samples, coverage },
    ...scores,
  }));
  return snakeCasedDeep({ run, wells: figures, notes });
}

export function atWellsFiles(found: AtWells): NamedBytes {
  const column = (of: (at: ImpedanceAtWell) => Iterable<number>): number[] =>
    found.wells.flatMap((at) => [...of(at)]);
  const table = csvTable({
    trace: column(({ time, trace }) => time.map(() => trace)),
    in_background: column(({ time, role }) => time.map(() => Number(role === 'own'))),
    time_s: column(({ time }) => time),
    log: column(({ series }) => series.log),
    impedance: column(({ series }) => series.result),
    impedance_q05: column(({ series }) => series.q05),
    impedance_q95: column(({ series }) => series.q95),
    background: column(({ series }) => series.background),
    running_sum: column(({ series }) => series.runningSum),
  });
  return {
    'at-wells.csv': bytesOf(table),
    'at-wells.svg': bytesOf([atWellsPlot(found)]),
    'at-wells.json': bytesOf([`${JSON.stringify(atWellsJson(found), null, 2)}\n`]),
  };
}
