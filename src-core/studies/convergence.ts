/** The paper's comparison on its benchmark: the MPSRF of q over ten chains, down to 1.2. */
import { mpsrf } from '../diagnostics/mpsrf.ts';
import { drawFigure, REFERENCE_COLOUR } from '../plot/figure.ts';
import type { Series } from '../plot/marks.ts';
import type { Panel } from '../plot/panel.ts';
import { BENCHMARK, describeBenchmark, drawBenchmark, type Problem } from './benchmark.ts';
import {
  HYBRID,
  MARGINAL,
  MARGINAL_PAIRS,
  PAIRS,
  QUADRUPLES,
  TRIPLES,
  type Contender,
} from './contenders.ts';
import { BATCH, CONVERGED_MPSRF, Ensemble } from './ensemble.ts';
import {
  ifFinite,
  median,
  range,
  rounded,
  runJobs,
  type Study,
  type StudyContext,
} from './study.ts';

const TITLE = 'Convergence on the benchmark';
const CHAINS = 10;

interface Progress {
  iterations: number;
  seconds: number;
  mpsrf: number;
}

const PAPER = new Map<Contender, Omit<Progress, 'mpsrf'> | null>([
  [HYBRID, { iterations: 4600, seconds: 915 }],
  [PAIRS, { iterations: 900, seconds: 202 }],
  [TRIPLES, { iterations: 700, seconds: 285 }],
  [QUADRUPLES, { iterations: 600, seconds: 452 }],
  [MARGINAL, { iterations: 300, seconds: 116 }],
  [MARGINAL_PAIRS, null],
]);

/** The MPSRF of the second halves after each batch, until it is below 1.2 or the cap is reached. */
export function convergenceCurve(
  problem: Problem,
  contender: Contender,
  cap: number,
  clock: StudyContext['clock'],
): Progress[] {
  const ensemble = new Ensemble(problem, contender, CHAINS, clock);
  const curve: Progress[] = [];
  do {
    ensemble.advance();
    const { iterations, seconds, secondHalves } = ensemble;
    curve.push({
      iterations,
      seconds,
      mpsrf: mpsrf(secondHalves, problem.truth.q.length) ?? Infinity,
    });
  } while (ensemble.iterations < cap && curve[curve.length - 1].mpsrf >= CONVERGED_MPSRF);
  return curve;
}

/** What it took to converge; Infinity for a run that did not, which is slower than any that did. */
function cost(curve: Progress[], measure: keyof Progress): number {
  const last = curve[curve.length - 1];
  return last.mpsrf < CONVERGED_MPSRF ? last[measure] : Infinity;
}

function curvesPanel(
  runs: { contender: Contender; curve: Progress[] }[],
  measure: keyof Progress,
  label: string,
): Panel {
  const series = runs.map(({ contender: { name, colour }, curve }): Series => ({
    name,
    colour,
    mark: 'line',
    points: curve.map((point) => [point[measure], point.mpsrf]),
  }));
  const span = series.flatMap(({ points }) => points.map(([x]) => x));
  series.push({
    name: `MPSRF = ${CONVERGED_MPSRF}`,
    colour: REFERENCE_COLOUR,
    mark: 'dashes',
    points: [Math.min(...span), Math.max(...span)].map((x) => [x, CONVERGED_MPSRF]),
  });
  return {
    title: `First draw, by ${measure}`,
    x: { label, log: true },
    y: { label: 'MPSRF of q', log: true, include: [1] },
    series,
  };
}

export const convergenceStudy: Study = (context) => {
  const [draws, cap] = context.quick ? [1, 600] : [5, 10_000];
  const runs = runJobs(
    context,
    range(draws).flatMap((draw) => [...PAPER.keys()].map((contender) => ({ draw, contender }))),
    ({ draw, contender }) => `draw ${draw + 1}, ${contender.name}`,
    ({ draw, contender }) => ({
      curve: convergenceCurve(drawBenchmark(context.seed, draw), contender, cap, context.clock),
    }),
  );
  const samplers = [...PAPER].map(([contender, paper]) => {
    const curves = runs.filter((run) => run.contender === contender).map(({ curve }) => curve);
    const counts = curves.map((curve) => cost(curve, 'iterations'));
    const seconds = median(curves.map((curve) => cost(curve, 'seconds')));
    const last = median(curves.map((curve) => curve[curve.length - 1].mpsrf));
    return { name: contender.name, paper, counts, iterations: median(counts), seconds, last };
  });
  const order = (measure: 'iterations' | 'seconds'): string =>
    [...samplers]
      .sort((a, b) => a[measure] - b[measure] || a.last - b.last)
      .map(({ name, last, [measure]: value }) =>
        value < Infinity
          ? `${name} (${rounded(value)})`
          : `${name} (capped at an MPSRF of ${rounded(last)})`,
      )
      .join(', ');
  const first = runs.filter(({ draw }) => draw === 0);
  const panels = [
    curvesPanel(first, 'iterations', 'iterations a chain'),
    curvesPanel(first, 'seconds', `seconds of sampling, all ${CHAINS} chains`),
  ];
  return {
    title: TITLE,
    table: samplers.map(({ name, paper, counts, iterations, seconds }) => ({
      sampler: name,
      ...Object.fromEntries(counts.map((count, draw) => [`draw_${draw + 1}`, ifFinite(count)])),
      median_iterations: ifFinite(iterations),
      median_seconds: ifFinite(rounded(seconds)),
      paper_iterations: paper?.iterations ?? null,
      paper_seconds: paper?.seconds ?? null,
    })),
    svg: drawFigure(TITLE, [{ height: 400, panels }]),
    notes: [
      `M = ${BENCHMARK.sites}, ${describeBenchmark()}. The MPSRF of q over ${CHAINS} chains is taken every ${BATCH} iterations, on their second halves.`,
      `Each draw's column has the iterations until it is below ${CONVERGED_MPSRF}; a missing figure is past the cap of ${cap}.`,
      `By median iterations: ${order('iterations')}.`,
      `By median seconds: ${order('seconds')}.`,
    ],
  };
};
