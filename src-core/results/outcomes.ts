import type { FitFigures } from '../checks/fit.ts';
import type { TraceResult, TraceSummary } from './result.ts';

/** Plain data. Its totals are of whole numbers, so tallies add up alike in any order. */
export interface Tally {
  count: number;
  dead: number[];
  unconverged: number[];
  /** How many traces have figures, and their sums. */
  fitted: number;
  totals: FitFigures;
}

const FIGURES = ['explained', 'explainable', 'excess'] as const;

/** What a line's verdict needs of its traces. It keeps only the exceptions, so it stays small. */
export class TraceOutcomes {
  readonly tally: Tally = {
    count: 0,
    dead: [],
    unconverged: [],
    fitted: 0,
    totals: { explained: 0, explainable: 0, excess: 0 },
  };

  static of(results: Omit<TraceResult, 'estimate'>[]): TraceOutcomes {
    const outcomes = new TraceOutcomes();
    for (const { trace, summary } of results) outcomes.add(trace, summary);
    return outcomes;
  }

  /** The mean over the traces that have figures; undefined if none has. */
  get fit(): FitFigures | undefined {
    const { totals, fitted } = this.tally;
    if (fitted === 0) return undefined;
    return {
      explained: totals.explained / fitted,
      explainable: totals.explainable / fitted,
      excess: totals.excess / fitted,
    };
  }

  add(trace: number, { dead, verdict, fit }: TraceSummary): void {
    const { tally } = this;
    tally.count++;
    if (fit) {
      tally.fitted++;
      for (const name of FIGURES) tally.totals[name] += fit[name];
    }
    if (dead) tally.dead.push(trace);
    else if (!verdict.converged) tally.unconverged.push(trace);
  }

  addTally({ count, dead, unconverged, fitted, totals }: Tally): void {
    const { tally } = this;
    tally.count += count;
    tally.dead.push(...dead);
    tally.unconverged.push(...unconverged);
    tally.fitted += fitted;
    for (const name of FIGURES) tally.totals[name] += totals[name];
  }
}
