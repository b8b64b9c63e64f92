import * as z from 'zod';
import type { Neighbours, Surroundings } from '../../src-core/survey/neighbours.ts';
import type { TraceWindow } from '../../src-core/survey/selection.ts';
import { loneTraceFromBlob } from './compact/lone-trace.ts';
import { isOfFormat1, type Connection } from './database.ts';
import { statementsOf, type Statements } from './statements.ts';
import { fromJson } from './stored.ts';
import type { TraceStore } from './traces.ts';

const neighboursSchema = z.array(z.array(z.int().min(0)));

type MarginRow = { t0: number; dt: number; samples: Buffer };

/** Which traces lie around a run's own, and a copy of those that it did not select. */
export class SurroundingsStore {
  private readonly statement: Statements;
  private readonly traces: TraceStore;
  /** The table, or an empty stand-in for it. */
  private readonly margins: string;

  constructor(connection: Connection, traces: TraceStore) {
    this.statement = statementsOf(connection);
    this.traces = traces;
    this.margins = isOfFormat1(connection) ? '(SELECT * FROM windows WHERE 0)' : 'margins';
  }

  /** Every trace that a run has a copy of, rising. */
  held(run: number): number[] {
    const query = `SELECT trace FROM windows WHERE run = :run
      UNION SELECT trace FROM ${this.margins} WHERE run = :run ORDER BY 1`;
    return this.statement(query).pluck().all({ run }) as number[];
  }

  /** A run of format 1 saved none, so its traces have no neighbours. */
  of(run: number): Surroundings {
    const { statement, traces, margins } = this;
    return {
      neighbours(trace): Neighbours {
        const query = 'SELECT traces FROM neighbours WHERE run = ? AND trace = ?';
        const text = statement(query).pluck().get([run, trace]);
        return text === undefined ? [] : fromJson(neighboursSchema, text);
      },
      window(trace): TraceWindow | undefined {
        if (traces.has(run, trace)) return traces.data(run, trace);
        const query = `SELECT t0, dt, samples FROM ${margins} WHERE run = ? AND trace = ?`;
        const row = statement(query).get([run, trace]) as MarginRow | undefined;
        return (
          row && { ...row, trace, position: {}, samples: loneTraceFromBlob(row.samples, trace) }
        );
      },
    };
  }
}
