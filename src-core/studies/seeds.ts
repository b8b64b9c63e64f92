/** The paper's test of reliability: do chains that differ only in their seed give one estimate? */
import { correlation, mean } from '../numerics/summary.ts';
import { sum } from '../numerics/vectors.ts';
import { drawFigure, REFERENCE_COLOUR, type Row } from '../plot/figure.ts';
import { pointsOf, type Series } from '../plot/marks.ts';
import { BENCHMARK, describeBenchmark, drawBenchmark, type Problem } from './benchmark.ts';
import { HYBRID, MARGINAL, type Contender } from './contenders.ts';
import { alignedDraw, StudyChains } from './study-chain.ts';
import { rounded, runJobs, type Study } from './study.ts';

const TITLE = 'Estimates that differ only in their seed';

interface Estimate {
  contender: Contender;
  index: number;
  x: Float64Array;
  wavelet: Float64Array;
  /** 1 where most draws have a spike. */
  detected: Uint8Array;
}

/** For each chain, the average of the aligned draws of its last quarter. */
function estimate(
  problem: Problem,
  contender: Contender,
  count: number,
  iterations: number,
): Estimate[] {
  const { truth } = problem;
  const chains = new StudyChains(problem, contender, count);
  chains.advance(iterations);
  return chains.takeDraws().map((all, index) => {
    const draws = all.slice(0.75 * iterations).map((draw) => alignedDraw(draw, truth));
    return {
      contender,
      index,
      x: truth.x.map((_, site) => mean(draws.map(({ x }) => x[site]))),
      wavelet: truth.wavelet.map((_, tap) => mean(draws.map(({ wavelet }) => wavelet[tap]))),
      detected: truth.q.map((_, site) =>
        Number(2 * draws.filter(({ x }) => x[site]).length > draws.length),
      ),
    };
  });
}

/** Means over the other chains of the same sampler, so that three chains compare with ten. */
function agreement(own: Estimate, all: Estimate[]): { agreement: number; sites_differing: number } {
  const others = all.filter((other) => other !== own && other.contender === own.contender);
  const differing = others.map(({ detected }) =>
    sum(detected.map((q, site) => q ^ own.detected[site])),
  );
  return {
    agreement: rounded(mean(others.map(({ x }) => correlation(own.x, x)))),
    sites_differing: rounded(mean(differing)),
  };
}

function estimatesRow(title: string, estimates: Estimate[], { truth }: Problem): Row {
  const curves = (key: 'x' | 'wavelet'): Series[] => [
    ...estimates.map(({ contender: { name, colour }, [key]: values }): Series => ({
      name,
      colour,
      mark: 'line',
      points: pointsOf(values),
    })),
    {
      name: 'truth',
      colour: REFERENCE_COLOUR,
      mark: 'rings',
      points: pointsOf(truth[key]).filter(([, value]) => value !== 0),
    },
  ];
  return {
    height: 185,
    panels: [
      { title, weight: 2.6, x: { label: 'site' }, y: { label: 'mean of x' }, series: curves('x') },
      {
        title: 'wavelet',
        x: { label: 'sample' },
        y: { label: 'mean of h' },
        series: curves('wavelet'),
      },
    ],
  };
}

export const seedsStudy: Study = (context) => {
  const iterations = context.quick ? 400 : 1000;
  const problem = drawBenchmark(context.seed, 0);
  const [hybrid, marginal] = runJobs(
    context,
    [
      { contender: HYBRID, chains: 3 },
      { contender: MARGINAL, chains: 10 },
    ],
    ({ contender, chains }) => `${contender.name}, ${chains} chains`,
    ({ contender, chains }) => ({ group: estimate(problem, contender, chains, iterations) }),
  ).map(({ group }) => group);
  const estimates = [...hybrid, ...marginal];
  const summarise = (group: Estimate[]): string => {
    const figures = group.map((own) => agreement(own, group));
    return (
      `Two ${group[0].contender.name} chains correlate at ${rounded(mean(figures.map((own) => own.agreement)))} ` +
      `and differ at ${rounded(mean(figures.map((own) => own.sites_differing)), 2)} detected sites, on average.`
    );
  };
  return {
    title: TITLE,
    table: estimates.map((own) => ({
      sampler: own.contender.name,
      chain: own.index + 1,
      spikes: sum(own.detected),
      x_with_truth: rounded(correlation(own.x, problem.truth.x)),
      h_with_truth: rounded(correlation(own.wavelet, problem.truth.wavelet)),
      ...agreement(own, estimates),
    })),
    svg: drawFigure(TITLE, [
      ...hybrid.map((own) => estimatesRow(`hybrid, chain ${own.index + 1}`, [own], problem)),
      estimatesRow(`marginal, ${marginal.length} chains overlaid`, marginal, problem),
    ]),
    notes: [
      `M = ${BENCHMARK.sites}, ${describeBenchmark()}, ${sum(problem.truth.q)} true spikes; the last ${iterations / 4} of ${iterations} iterations are averaged.`,
      summarise(hybrid),
      summarise(marginal),
      'The paper shows three hybrid estimates that differ substantially, and ten marginal ones that it cannot tell apart.',
    ],
  };
};
