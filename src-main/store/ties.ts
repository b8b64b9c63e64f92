import { InputError } from '../../src-core/errors.ts';
import { outlineOfTie, type MadeTie, type SavedTie } from '../../src-core/tie/saved-tie.ts';
import type { SourceRecord } from './catalogue.ts';
import { isOfFormat1, type Connection } from './database.ts';
import { tieOutlineRecord, tieRecord } from './records/ties.ts';
import { wellRecord } from './records/wells.ts';

type Row = { id: number; outline: string };

export type TiedData = Pick<SourceRecord, 'name' | 'fingerprint' | 'info'>;

/** A tie holds for its data wherever the file lies, and outlasts the run that it was made on. */
function dataOf({ fingerprint, info }: TiedData): string {
  return [fingerprint, info.traces, info.t0, info.dt].join(' ');
}

function toSavedTie({ id, outline }: Row): SavedTie {
  return { id, ...tieOutlineRecord.fromJson(outline) };
}

/** Saved ties, each with a copy of the well that it used. */
export class TieStore {
  private readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  /**
   * Saves a tie as the latest of its well, which must be saved already. It replaces any that was asked
   * for in the same words, unless a run was tied by that. It is for a transaction.
   */
  save(made: MadeTie, source: SourceRecord, tiedRun?: number): number {
    const { connection } = this;
    const outline = tieOutlineRecord.toJson(outlineOfTie(made, source.name));
    connection
      .prepare(
        `DELETE FROM saved_ties WHERE id NOT IN (SELECT tie FROM tied_runs)
         AND (well IS NULL OR outline -> 'request' = ? -> 'request')`,
      )
      .run(outline);
    const { lastInsertRowid: id } = connection
      .prepare(
        `INSERT INTO saved_ties (well, data, outline, tie, well_used)
         VALUES ((SELECT id FROM saved_wells WHERE name = ?), ?, ?, ?, ?)`,
      )
      .run(
        made.well.name,
        dataOf(source),
        outline,
        tieRecord.toBlob(made.tie),
        wellRecord.toBlob(made.well),
      );
    if (tiedRun !== undefined) {
      connection.prepare('INSERT INTO tied_runs VALUES (?, ?)').run(tiedRun, id);
    }
    return Number(id);
  }

  /** A tie as it was when it was saved. */
  open(id: number): MadeTie {
    const [row] = this.rows<Row & Record<'tie' | 'well_used', Buffer>>('*', 'id = ?', id);
    if (!row) {
      throw new InputError(
        `The project has no tie ${id}. "spikelet well show" lists a well's ties.`,
      );
    }
    const { request } = toSavedTie(row);
    const [tie, well] = [tieRecord.fromBlob(row.tie), wellRecord.fromBlob(row.well_used)];
    return { request, tie, well };
  }

  /** A well's ties, oldest first: all of them, or those on a source's data. */
  ofWell(name: string, source?: TiedData): SavedTie[] {
    const where = 'well = (SELECT id FROM saved_wells WHERE name = ?) AND data = coalesce(?, data)';
    return this.rows('id, outline', where, name, source ? dataOf(source) : null).map(toSavedTie);
  }

  /** The tie that made a tied run; or those that were made on an untied one, oldest first. */
  ofRun(run: number): SavedTie[] {
    const where = `id IN (SELECT tie FROM tied_runs WHERE run = ?)
      OR (well NOT NULL AND outline ->> '$.request.run' = ?)`;
    return this.rows('id, outline', where, run, run).map(toSavedTie);
  }

  private rows<Found = Row>(columns: string, where: string, ...values: unknown[]): Found[] {
    if (isOfFormat1(this.connection)) return [];
    const query = `SELECT ${columns} FROM saved_ties WHERE ${where} ORDER BY id`;
    return this.connection.prepare(query).all(values) as Found[];
  }
}
