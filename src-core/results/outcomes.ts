import type { FitFigures } from '../checks/fit.ts';
import type { TraceSummary } from './result.ts';

/** What a line's verdict needs of its traces. It keeps only the exceptions, so it stays small. */
export class TraceOutcomes {
  count = 0;
  /** In the order added. */
  readonly dead: number[] = [];
  readonly unconverged: number[] = [];

  private readonly totals: FitFigures = { explained: 0, explainable: 0, excess: 0 };
  private fitted = 0;

  /** The mean over the traces that have figures; undefined if none has. */
  get fit(): FitFigures | undefined {
    const { totals, fitted } = this;
    if (fitted === 0) return undefined;
    return {
      explained: totals.explained / fitted,
      explainable: totals.explainable / fitted,
      excess: totals.excess / fitted,
    };
  }

  add(trace: number, { dead, verdict, fit }: TraceSummary): void {
    this.count++;
    if (fit) {
      this.fitted++;
      for (const name of ['explained', 'explainable', 'excess'] as const)
        this.totals[name] += fit[name];
    }
    if (dead) this.dead.push(trace);
    else if (!verdict.converged) this.unconverged.push(trace);
  }
}
