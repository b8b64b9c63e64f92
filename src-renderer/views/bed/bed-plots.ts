import type { Bed } from '../../../src-core/beds/summary.ts';
import { durationUnit, timeAxis } from '../../../src-core/units/figures.ts';
import { TIME, type Plot, type Series } from '../../charts/plot.ts';

export function bedProfiles({ table, top, base, dt, summary }: Bed): Plot[] {
  const x = table.trace;
  const curve = (label: string, column: string, colour: number, factor = 1): Series[] => {
    const [y, lower, upper] = ['', '_q05', '_q95'].map((end) =>
      table[column + end].map((value) => factor * value),
    );
    return [
      { label, colour, x, y },
      { kind: 'band', colour, x, y: lower, upper },
    ];
  };
  const sides = (figure: string): Series[] => [
    ...curve(top, `top_${figure}`, 0),
    ...(base === undefined ? [] : curve(base, `base_${figure}`, 1)),
  ];
  const plots: Plot[] = [
    {
      title: 'Time, with its 90% interval',
      xLabel: 'Trace',
      yLabel: TIME,
      downwards: true,
      series: sides('s'),
    },
    {
      title: 'Amplitude',
      xLabel: 'Trace',
      yLabel: 'Reflectivity',
      levels: [0],
      series: sides('amplitude'),
    },
  ];
  if (base === undefined) return plots;
  const { factor, symbol } = timeAxis(durationUnit(dt));
  const unresolved = table.thickness_s.map((value, row) =>
    table.resolved[row] ? NaN : factor * value,
  );
  const tuning = x.map(() => factor * summary.tuningS);
  const series: Series[] = [
    ...curve('Thickness', 'thickness_s', 2, factor),
    { label: 'Tuning', kind: 'dashed', colour: 'muted', x, y: tuning },
  ];
  if (unresolved.some(Number.isFinite))
    series.push({ label: 'Not resolved', kind: 'rings', colour: 'ink', x, y: unresolved });
  return [...plots, { title: 'Thickness', xLabel: 'Trace', yLabel: `Time (${symbol})`, series }];
}
