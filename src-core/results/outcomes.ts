import type { TraceSummary } from './result.ts';

/** What a line's verdict needs of its traces. It keeps only the exceptions, so it stays small. */
export class TraceOutcomes {
  count = 0;
  /** In the order added. */
  readonly dead: number[] = [];
  readonly unconverged: number[] = [];

  add(trace: number, { dead, verdict }: TraceSummary): void {
    this.count++;
    if (dead) this.dead.push(trace);
    else if (!verdict.converged) this.unconverged.push(trace);
  }
}
