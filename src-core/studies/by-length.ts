import type { Series } from '../plot/marks.ts';
import type { Axis } from '../plot/scale.ts';
import type { Contender } from './contenders.ts';

/** The lengths M at which the samplers are compared. */
export function studyLengths(quick: boolean): number[] {
  return quick ? [100, 300] : [100, 300, 800, 1600, 3000];
}

export function lengthAxis(lengths: number[]): Axis {
  return { label: 'sites M', log: true, ticks: lengths };
}

/** A line for each sampler, through its runs' values against M. */
export function seriesByLength<Run extends { contender: Contender; sites: number }>(
  runs: Run[],
  value: (run: Run) => number,
): Series[] {
  return [...new Set(runs.map(({ contender }) => contender))].map((contender) => ({
    name: contender.name,
    colour: contender.colour,
    mark: 'joined dots',
    points: runs.filter((run) => run.contender === contender).map((run) => [run.sites, value(run)]),
  }));
}
