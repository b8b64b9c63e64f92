/** What one iteration costs as the trace grows. */
import { mean } from '../numerics/summary.ts';
import { sum } from '../numerics/vectors.ts';
import { drawFigure } from '../plot/figure.ts';
import type { Point } from '../plot/marks.ts';
import { describeBenchmark, drawBenchmark, type Problem } from './benchmark.ts';
import { lengthAxis, seriesByLength, studyLengths } from './by-length.ts';
import { CHOLESKY, CONTENDERS, PAIRS, type Contender } from './contenders.ts';
import { StudyChains } from './study-chain.ts';
import {
  ifFinite,
  median,
  range,
  rounded,
  runJobs,
  type Study,
  type StudyContext,
} from './study.ts';

const TITLE = 'The cost of an iteration';
/** The median of these is immune to the first, in which the code is still being compiled. */
const REPEATS = 5;

/** The degrees of the polynomials that the paper fits. */
const PAPER_EXPONENTS = new Map([
  [PAIRS, 1],
  [CHOLESKY, 2],
]);

/** Starts at the truth, so that the number of spikes is that of a converged chain. */
function secondsAnIteration(
  problem: Problem,
  contender: Contender,
  { quick, clock }: StudyContext,
): number {
  const { truth } = problem;
  const chain = new StudyChains(problem, contender, 1, truth);
  const sitesTimed = quick ? 100_000 : 500_000;
  const iterations = Math.ceil(sitesTimed / truth.q.length / contender.work(sum(truth.q)));
  const timings = range(REPEATS).map(() => {
    const start = clock();
    chain.advance(iterations);
    return (clock() - start) / iterations;
  });
  return median(timings);
}

/** The least-squares p in y ∝ xᵖ. */
export function growthExponent(points: Point[]): number {
  const logs = points.map((point) => point.map(Math.log));
  const centre = mean(logs.map(([x]) => x));
  return sum(logs.map(([x, y]) => (x - centre) * y)) / sum(logs.map(([x]) => (x - centre) ** 2));
}

export const costStudy: Study = (context) => {
  const lengths = studyLengths(context.quick);
  const runs = runJobs(
    context,
    CONTENDERS.flatMap((contender) => lengths.map((sites) => ({ contender, sites }))),
    ({ contender, sites }) => `${contender.name}, M = ${sites}`,
    ({ contender, sites }) => ({
      seconds: secondsAnIteration(drawBenchmark(context.seed, 0, sites), contender, context),
    }),
  );
  const series = seriesByLength(runs, ({ seconds }) => 1e3 * seconds);
  const x = lengthAxis(lengths);
  const panels = [
    { title: 'An iteration', x, y: { label: 'milliseconds', log: true }, series },
    {
      title: 'A site of an iteration: flat is linear in M',
      x,
      y: { label: 'microseconds', log: true },
      series: seriesByLength(runs, ({ seconds, sites }) => (1e6 * seconds) / sites),
    },
  ];
  return {
    title: TITLE,
    table: CONTENDERS.map((contender, index) => ({
      sampler: contender.name,
      ...Object.fromEntries(
        series[index].points.map(([sites, ms]) => [`ms_at_${sites}`, rounded(ms)]),
      ),
      exponent: ifFinite(rounded(growthExponent(series[index].points))),
      paper_exponent: PAPER_EXPONENTS.get(contender) ?? null,
    })),
    svg: drawFigure(TITLE, [{ height: 400, panels }]),
    notes: [
      `Milliseconds for a whole blind iteration of a chain that starts at the truth; ${describeBenchmark()}.`,
      `Each is the median of ${REPEATS} timings. The exponent is the p of the best fit of cost ∝ M^p.`,
    ],
  };
};
