import { z } from 'zod';
import type { Job } from '../../src-core/planning/job.ts';
import type { Neighbours, Surroundings } from '../../src-core/survey/neighbours.ts';
import type { TraceWindow } from '../../src-core/survey/selection.ts';
import { isOfFormat1, type Connection } from './database.ts';
import type { Steps } from './steps.ts';
import { fromJson, samplesFromBlob, samplesToBlob } from './stored.ts';

const neighboursSchema = z.array(z.array(z.int().min(0)));

type WindowRow = { t0: number; dt: number; samples: Buffer };

/** Which traces lie around a run's own, and a copy of those that it did not select. */
export class SurroundingsStore {
  private readonly connection: Connection;
  /** The table, or an empty stand-in for it. */
  private readonly margins: string;

  constructor(connection: Connection) {
    this.connection = connection;
    this.margins = isOfFormat1(connection) ? '(SELECT * FROM windows WHERE 0)' : 'margins';
  }

  /** Copies all that a job can ask of its surroundings, so that it never needs the source again. */
  *saving(run: number, job: Job, from: Surroundings): Steps {
    const list = this.connection.prepare('INSERT OR IGNORE INTO neighbours VALUES (?, ?, ?)');
    const copy = this.connection.prepare('INSERT INTO margins VALUES (?, ?, ?, ?, ?)');
    const saved = new Set([0, ...job.traces]);
    const surveyed = [...job.surveyTraces, ...job.waveletWindows.map(({ trace }) => trace)];
    for (const centre of job.settings.neighbours === 0 ? surveyed : [...surveyed, ...job.traces]) {
      const neighbours = from.neighbours(centre);
      list.run(run, centre, JSON.stringify(neighbours));
      for (const trace of neighbours.flat()) {
        const window = !saved.has(trace) && from.window(trace);
        saved.add(trace);
        if (window) copy.run(run, trace, window.t0, window.dt, samplesToBlob(window.samples));
      }
      yield;
    }
  }

  /** Every trace that a run has a copy of, rising. */
  held(run: number): number[] {
    const query = `SELECT trace FROM windows WHERE run = :run
      UNION SELECT trace FROM ${this.margins} WHERE run = :run ORDER BY 1`;
    return this.connection.prepare(query).pluck().all({ run }) as number[];
  }

  /** A run of format 1 saved none, so its traces have no neighbours. */
  of(run: number): Surroundings {
    const { connection } = this;
    const windows = connection.prepare(
      `SELECT t0, dt, samples FROM windows WHERE run = :run AND trace = :trace
       UNION ALL SELECT t0, dt, samples FROM ${this.margins} WHERE run = :run AND trace = :trace`,
    );
    let lists: ReturnType<Connection['prepare']> | undefined;
    return {
      neighbours(trace): Neighbours {
        lists ??= connection.prepare('SELECT traces FROM neighbours WHERE run = ? AND trace = ?');
        const text = lists.pluck().get([run, trace]);
        return text === undefined ? [] : fromJson(neighboursSchema, text);
      },
      window(trace): TraceWindow | undefined {
        const row = windows.get({ run, trace }) as WindowRow | undefined;
        return row && { ...row, trace, position: {}, samples: samplesFromBlob(row.samples) };
      },
    };
  }
}
