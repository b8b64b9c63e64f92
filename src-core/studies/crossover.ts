/** Which sampler converges soonest as the trace grows. */
import { mean } from '../numerics/summary.ts';
import { drawFigure, REFERENCE_COLOUR } from '../plot/figure.ts';
import type { Panel } from '../plot/panel.ts';
import { describeBenchmark, drawBenchmark, type Problem } from './benchmark.ts';
import { lengthAxis, seriesByLength, studyLengths } from './by-length.ts';
import { PAPER_CONTENDERS } from './contenders.ts';
import { CONVERGED_MPSRF, Ensemble } from './ensemble.ts';
import { segmentMpsrf } from './segments.ts';
import { ifFinite, range, rounded, runJobs, type Study } from './study.ts';

const TITLE = 'Time to converge against the length of the trace';
const CHAINS = 4;
const SEGMENT = 100;
/** The MPSRF costs more as the chains grow, so it is taken again once they are a tenth longer. */
const GROWTH_BETWEEN_CHECKS = 1.1;

/** In iterations of the hybrid sampler: about the same time for every sampler at one length. */
function workCap(sites: number, quick: boolean): number {
  if (quick) return 5000;
  return sites <= 300 ? 30_000 : sites <= 800 ? 20_000 : 12_000;
}

interface Outcome {
  converged: boolean;
  iterations: number;
  seconds: number;
  /** At the last check. */
  segments: number[];
}

/**
 * The MPSRF of all the sites has a floor that grows with M, and the worst of many segments is high
 * by chance. The mean over segments of one length asks the same of a trace of any length.
 */
export function converge(ensemble: Ensemble, { truth }: Problem, cap: number): Outcome {
  let [converged, checked] = [false, 0];
  let segments: number[] = [];
  while (!converged && ensemble.advance(cap)) {
    if (ensemble.iterations < GROWTH_BETWEEN_CHECKS * checked) continue;
    checked = ensemble.iterations;
    segments = range(truth.q.length / SEGMENT).map((index) =>
      segmentMpsrf(ensemble.secondHalves, index * SEGMENT, SEGMENT),
    );
    converged = mean(segments) < CONVERGED_MPSRF;
  }
  return { converged, segments, iterations: ensemble.iterations, seconds: ensemble.seconds };
}

export const crossoverStudy: Study = (context) => {
  const { seed, quick, clock } = context;
  const lengths = studyLengths(quick);
  const runs = runJobs(
    context,
    lengths.flatMap((sites) => PAPER_CONTENDERS.map((contender) => ({ sites, contender }))),
    ({ sites, contender }) => `M = ${sites}, ${contender.name}`,
    ({ sites, contender }) => {
      const problem = drawBenchmark(seed, 0, sites);
      return converge(
        new Ensemble(problem, contender, CHAINS, clock),
        problem,
        workCap(sites, quick),
      );
    },
  );

  const panel = (measure: 'seconds' | 'iterations', label: string): Panel => ({
    title: `In ${measure}`,
    x: lengthAxis(lengths),
    y: { label, log: true },
    series: [
      ...seriesByLength(runs, (run) => run[measure]),
      {
        name: 'stopped at the cap, so a lower bound',
        colour: REFERENCE_COLOUR,
        mark: 'rings',
        points: runs.filter((run) => !run.converged).map((run) => [run.sites, run[measure]]),
      },
    ],
  });
  const ranking = (sites: number): string => {
    const names = (converged: boolean): string[] =>
      runs
        .filter((run) => run.sites === sites && run.converged === converged)
        .sort((a, b) => (converged ? a.seconds - b.seconds : 0))
        .map(({ contender }) => contender.name);
    const [finished, capped] = [true, false].map(
      (converged) => names(converged).join(', ') || 'none',
    );
    return `M = ${sites}. Converged, fastest first: ${finished}. Capped: ${capped}.`;
  };
  const panels = [
    panel('seconds', `seconds of sampling, all ${CHAINS} chains`),
    panel('iterations', 'iterations a chain'),
  ];
  return {
    title: TITLE,
    table: runs.map(({ sites, contender, converged, iterations, seconds, segments }) => ({
      sites,
      sampler: contender.name,
      converged: converged ? 'yes' : 'no',
      iterations,
      seconds: rounded(seconds),
      mean_mpsrf: ifFinite(rounded(mean(segments), 4)),
      worst_mpsrf: ifFinite(rounded(Math.max(...segments), 4)),
    })),
    svg: drawFigure(TITLE, [{ height: 400, panels }]),
    notes: [
      `One trace of each length; ${describeBenchmark()}. ${CHAINS} chains have converged when the MPSRF of q, averaged over segments of ${SEGMENT} sites, is below ${CONVERGED_MPSRF}.`,
      'Only sampling is timed. A sampler that reaches the cap counts as slower than any that converges.',
      ...lengths.map(ranking),
      'In the paper, which stops at M = 1600, marginal-cholesky is the fastest below 800 and loses past it.',
    ],
  };
};
