import { isOfFormat1, type Connection } from './database.ts';
import { condemn } from './erase.ts';
import type { Steps } from './steps.ts';
import { LENGTHENING } from './visibility.ts';

export interface Lengthening {
  /** The hidden run that holds its work. The number is negative, so it uses up none of the user's. */
  draft: number;
  /** The new total. */
  iterations: number;
  seconds: number;
  /** Whether its result is finished, and has only to take the old one's place. */
  whole: boolean;
}

/** The tables with one blob for a run's chains, and that blob's column. */
const CHAIN_BLOBS = { jobs: 'job', plans: 'plan', checkpoints: 'checkpoint' };

/**
 * A finished run is lengthened in a draft, which has the further draws and the new estimates. The run's
 * own rows do not change until the draft is whole, so its result stands however the work ends.
 */
export class LengtheningStore {
  private readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  of(run: number): Lengthening | undefined {
    if (isOfFormat1(this.connection)) return undefined;
    const query = `SELECT runs.id AS draft, iterations, coalesce(seconds, 0) AS seconds, status
      FROM lengthenings JOIN runs ON runs.id = -lengthenings.id WHERE run = ?`;
    const row = this.connection.prepare(query).get(run) as
      (Omit<Lengthening, 'whole'> & { status: string }) | undefined;
    return row && { ...row, whole: row.status === 'done' };
  }

  /** Gives the draft. `from` is the run or the draft whose time it goes on counting. */
  begin(run: number, iterations: number, from: number): number {
    const { lastInsertRowid } = this.connection
      .prepare('INSERT INTO lengthenings (run, iterations) VALUES (?, ?)')
      .run(run, iterations);
    const draft = -Number(lastInsertRowid);
    this.connection
      .prepare(
        `INSERT INTO runs (id, source, name, deleted, status, created, release, settings, seconds)
         SELECT ?, source, name, ${LENGTHENING}, 'queued', created, release, settings, seconds
         FROM runs WHERE id = ?`,
      )
      .run(draft, from);
    return draft;
  }

  /** Leaves a run's draft, if it has one, for `owner` to erase, and gives its number. */
  drop(run: number, owner: string | null): number | undefined {
    const draft = this.of(run)?.draft;
    if (draft === undefined) return undefined;
    condemn(this.connection, draft, owner);
    this.connection.prepare('DELETE FROM lengthenings WHERE run = ?').run(run);
    return draft;
  }

  /** The runs that were stopped while a whole draft was taking the old result's place. */
  leftWhole(): number[] {
    if (isOfFormat1(this.connection)) return [];
    const query = `SELECT run FROM lengthenings
      JOIN runs AS draft ON draft.id = -lengthenings.id JOIN runs AS own ON own.id = run
      WHERE draft.status = 'done' AND own.status NOT IN ('queued', 'running')`;
    return this.connection.prepare(query).pluck().all() as number[];
  }

  /**
   * Moves a whole draft into its run, which has no result meanwhile. Each step starts from what it finds,
   * so any process can go on from wherever another stopped.
   */
  *replacing(run: number): Steps {
    const hide = this.connection.prepare('UPDATE runs SET summary = NULL WHERE id = ?');
    for (let lengthening; (lengthening = this.of(run))?.whole; yield) {
      const ends = { run, draft: lengthening.draft };
      hide.run(run);
      if (!this.moveATrace(ends) && !this.moveSomeDraws(ends)) return this.moveTheRest(ends);
    }
  }

  private moveATrace(ends: { run: number; draft: number }): boolean {
    const { connection } = this;
    const first = connection.prepare('SELECT min(trace) FROM outcomes WHERE run = ?');
    const trace = first.pluck().get(ends.draft);
    if (trace === null) return false;
    const ofTrace = 'WHERE run = ? AND trace = ?';
    // A block goes with its first trace, and the run's own inputs stay.
    const moveBlock = `UPDATE OR REPLACE blocks SET run = ? ${ofTrace}`;
    connection.prepare(moveBlock).run(ends.run, ends.draft, trace);
    for (const table of ['estimates', 'outcomes']) {
      connection.prepare(`DELETE FROM ${table} ${ofTrace}`).run(ends.run, trace);
      connection.prepare(`UPDATE ${table} SET run = ? ${ofTrace}`).run(ends.run, ends.draft, trace);
    }
    return true;
  }

  private moveSomeDraws(ends: { run: number; draft: number }): boolean {
    const move = `UPDATE chunks SET run = :run
      WHERE rowid IN (SELECT rowid FROM chunks WHERE run = :draft LIMIT 16)`;
    return this.connection.prepare(move).run(ends).changes > 0;
  }

  private moveTheRest(ends: { run: number; draft: number }): void {
    const copy = (table: string, key: string, columns: string): unknown =>
      this.connection
        .prepare(
          `UPDATE ${table} SET (${columns}) = (SELECT ${columns} FROM ${table} WHERE ${key} = :draft)
           WHERE ${key} = :run`,
        )
        .run(ends);
    for (const [table, column] of Object.entries(CHAIN_BLOBS)) copy(table, 'run', column);
    this.connection
      .prepare('UPDATE OR REPLACE chain_states SET run = :run WHERE run = :draft')
      .run(ends);
    copy('runs', 'id', 'status, error, settings, summary, wavelet, seconds');
    this.connection.prepare('DELETE FROM runs WHERE id = ?').run(ends.draft);
    this.connection.prepare('DELETE FROM lengthenings WHERE run = ?').run(ends.run);
  }
}
