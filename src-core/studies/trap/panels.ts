import { REFERENCE_COLOUR } from '../../plot/figure.ts';
import { pointsOf, type Point, type Series } from '../../plot/marks.ts';
import type { Panel } from '../../plot/panel.ts';
import type { Contender } from '../contenders.ts';
import { alignedDraw, StudyChains } from '../study-chain.ts';
import { range } from '../study.ts';
import { SITES, SPIKE, type Trap } from './setting.ts';

/** One sampler's iterations to the first visit, a seed each, here and in the paper. */
export interface Escapes extends Trap {
  contender: Contender;
  visits: number[];
  paper: number[];
}

export function visitsPanel(all: Escapes[], cap: number): Panel {
  const series = all.flatMap(({ contender: { name, colour }, visits, paper }, column): Series[] => {
    const spread = (counts: number[], from: number, width: number): Point[] =>
      counts.map((count, i) => [column + from + (width * i) / counts.length, Math.min(count, cap)]);
    return [
      { name, colour, mark: 'dots', points: spread(visits, -0.35, 0.4) },
      {
        name: 'in the paper',
        colour: REFERENCE_COLOUR,
        mark: 'rings',
        points: spread(paper, 0.15, 0.25),
      },
    ];
  });
  const names = all.map(({ contender }) =>
    contender.name.replace('marginal-ktuple', 'marg.').replace('ktuple ', ''),
  );
  return {
    title: `Wavelet ${all[0].wavelet}: a dot for each seed, capped at ${cap}`,
    x: { label: 'sampler', ticks: range(all.length), names, include: [all.length - 0.6] },
    y: { label: 'iterations to the first visit', log: true, include: [1, cap] },
    series,
  };
}

/** Replays the chain that took the median time, to show four of its states. */
export function snapshotPanels(
  { problem, start, contender, visits }: Escapes,
  cap: number,
): Panel[] {
  const lengths = visits.map((count) => Math.min(count, cap));
  const index = range(lengths.length).sort((a, b) => lengths[a] - lengths[b])[lengths.length >> 1];
  const chains = new StudyChains(problem, contender, index + 1, start);
  chains.advance(lengths[index]);
  const draws = chains.takeDraws()[index];
  return range(4).map((third) => {
    const iteration = Math.round((lengths[index] * third) / 3);
    const { x } = iteration === 0 ? start : alignedDraw(draws[iteration - 1], problem.truth);
    const spikes = pointsOf(x).filter(([, amplitude]) => amplitude !== 0);
    return {
      title: `${contender.name}, iteration ${iteration}`,
      x: { label: 'site', include: [0, SITES - 1] },
      y: { label: 'amplitude', include: [-0.5, 1.2] },
      series: [
        { name: 'true spike', colour: '#000000', mark: 'dots', points: [[SPIKE, 1]] },
        { colour: contender.colour, mark: 'stems', points: spikes },
      ],
    };
  });
}
