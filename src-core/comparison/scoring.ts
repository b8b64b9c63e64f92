/** Makes a scorecard from the runs' records and some of their traces. */
import { paddedSlice, squaredNorm } from '../numerics/vectors.ts';
import { endToEnd } from '../planning/series.ts';
import type { RunSummary } from '../results/result.ts';
import type { TimeWindow } from '../settings/schema.ts';
import { appliedTie } from '../tie/correction.ts';
import type { Tie } from '../tie/tie.ts';
import type { SavedRun } from './comparison.ts';
import { correlations, productSums } from './correlations.ts';
import { decide } from './decision.ts';
import { overlapOf, type RunTrace } from './overlap.ts';
import { BASELINES, type Baseline, type RecordedTie, type Scorecard } from './scorecard.ts';
import { centred, meanOfKnown, measureSection, spectrumFrequencies } from './section-figures.ts';
import { scoreAtWell } from './well-scores.ts';

/** One trace, over the times that all the runs cover. */
export interface ScoredTrace {
  t0: number;
  /** Each run's band-limited reflectivity, and then each baseline. */
  sections: Float64Array[];
  /** For each run. */
  explained: number[];
}

/** The baselines are made from the data as the first run saw it. */
export function scoredTrace(
  results: RunTrace[],
  wiener: (data: Float64Array) => Float64Array,
): ScoredTrace {
  const { starts, length } = overlapOf(results);
  const cut = (values: Float64Array, run = 0): Float64Array =>
    paddedSlice(values, starts[run], length);
  const { t0, dt, samples } = results[0].window;
  const baselines: Record<Baseline, Float64Array> = { input: samples, wiener: wiener(samples) };
  return {
    t0: t0 + starts[0] * dt,
    sections: [
      ...results.map(({ estimate }, run) => cut(estimate.bandlimited, run)),
      ...Object.values(baselines).map((values) => cut(values)),
    ].map(centred),
    explained: results.map(({ window, estimate }) => shareExplained(window.samples, estimate.fit)),
  };
}

function shareExplained(data: Float64Array, fit: Float64Array): number {
  const residual = data.map((value, n) => value - fit[n] || 0);
  return Math.max(0, 1 - squaredNorm(residual) / squaredNorm(centred(data)));
}

/** Release 0.1.0 kept a tied run's correlation in the first of its notes, and nowhere else. */
function recordedTie(summary: RunSummary): RecordedTie | null {
  const tie = appliedTie(summary);
  if (!tie) return null;
  const { well, trace, correlation } = tie;
  if (correlation !== undefined) return { well, trace, correlation };
  const found = /with a correlation of (-?\d\.\d+)\. Its reflectivity/.exec(summary.notes[0]);
  return { well, trace, correlation: found && Number(found[1]) };
}

export interface ScoringInput {
  runs: SavedRun[];
  dt: number;
  /** Live traces, alone or each with the next. */
  patches: ScoredTrace[][];
  well?: { tie: Tie; trace: ScoredTrace; windows?: TimeWindow[] };
}

export function scoreRuns({ runs, dt, patches, well }: ScoringInput): Scorecard {
  const traces = patches.flat();
  const atWell =
    well &&
    scoreAtWell(
      well.tie,
      well.trace.sections,
      { t0: well.trace.t0, dt, length: well.trace.sections[0].length },
      well.windows,
    );
  const scored = traces[0].sections.map((_, index) => ({
    ...measureSection(
      patches.map((patch) => patch.map(({ sections }) => sections[index])),
      dt,
    ),
    well: atWell?.scores[index] ?? null,
  }));
  const wholes = runs.map((_, run) => endToEnd(traces.map(({ sections }) => sections[run])));
  const agreements = correlations(productSums(wholes))
    .flat()
    .filter((value) => value !== null);
  const card = {
    runs: runs.map(({ run, summary }, index) => {
      const { mean, sd, fixed } = summary.parameters.phase_deg;
      return {
        run,
        phase: { deg: mean, sdDeg: sd, held: fixed },
        explained: summary.explained ?? meanOfKnown(traces.map((one) => one.explained[index])),
        converged: summary.verdict.converged,
        failedChecks: summary.checks?.filter(({ passed }) => !passed) ?? null,
        tie: recordedTie(summary),
        ...scored[index],
      };
    }),
    baselines: (Object.keys(BASELINES) as Baseline[]).map((baseline, index) => ({
      baseline,
      ...scored[runs.length + index],
    })),
    frequencyHz: spectrumFrequencies(dt),
    tracesMeasured: traces.length,
    leastAgreement: agreements.length > runs.length ? Math.min(...agreements) : null,
    well: atWell?.trial ?? null,
  };
  return { ...card, decision: decide(card) };
}
