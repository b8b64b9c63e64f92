import { InputError } from '../../src-core/errors.ts';
import type { TraceWindow } from '../../src-core/model/selection.ts';
import type { TraceResult, TraceSummary } from '../../src-core/run/result.ts';
import type { Connection } from './database.ts';
import { pack, unpack } from './pack.ts';

/** For each trace of a run: a copy of the window that was run, and its estimates. */
export class TraceStore {
  private readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  saveWindows(run: number, windows: Iterable<TraceWindow>): void {
    const insert = this.connection.prepare('INSERT INTO windows VALUES (?, ?, ?)');
    this.connection.transaction(() => {
      for (const window of windows) insert.run(run, window.trace, pack(window));
    })();
  }

  saveResults(run: number, results: TraceResult[]): void {
    const insert = this.connection.prepare('INSERT INTO estimates VALUES (?, ?, ?, ?)');
    this.connection.transaction(() => {
      for (const { trace, summary, estimate } of results) {
        insert.run(run, trace, JSON.stringify(summary), pack(estimate));
      }
    })();
  }

  /** The numbers of a run's traces, rising. */
  numbers(run: number): number[] {
    const query = this.connection.prepare('SELECT trace FROM windows WHERE run = ? ORDER BY trace');
    return query.pluck().all(run) as number[];
  }

  window(run: number, trace: number): TraceWindow {
    const query = this.connection.prepare(
      'SELECT samples FROM windows WHERE run = ? AND trace = ?',
    );
    const blob = query.pluck().get(run, trace) as Buffer | undefined;
    if (!blob) throw missingTrace(run, trace);
    return unpack(blob);
  }

  result(run: number, trace: number): TraceResult {
    const row = this.connection
      .prepare('SELECT summary, estimate FROM estimates WHERE run = ? AND trace = ?')
      .get(run, trace) as { summary: string; estimate: Buffer } | undefined;
    if (!row) throw missingTrace(run, trace);
    return { trace, summary: JSON.parse(row.summary), estimate: unpack(row.estimate) };
  }

  summaries(run: number): (TraceSummary & { trace: number })[] {
    const rows = this.connection
      .prepare('SELECT trace, summary FROM estimates WHERE run = ? ORDER BY trace')
      .all(run) as { trace: number; summary: string }[];
    return rows.map(({ trace, summary }) => ({ trace, ...JSON.parse(summary) }));
  }
}

function missingTrace(run: number, trace: number): InputError {
  return new InputError(`Run ${run} has no result for trace ${trace}. Choose one of its traces.`);
}
