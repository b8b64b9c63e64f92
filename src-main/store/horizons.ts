import * as z from 'zod';
import { InputError } from '../../src-core/errors.ts';
import { PLACES } from '../../src-core/formats/side-files/horizon-columns.ts';
import type { HorizonPicks } from '../../src-core/formats/side-files/horizon.ts';
import { HORIZON_OPTIONS } from '../../src-core/formats/side-files/options.ts';
import type { Layout } from '../../src-core/horizons/layout.ts';
import {
  checkedHorizonName,
  summariseHorizon,
  type HorizonSummary,
  type NamedHorizon,
} from '../../src-core/horizons/named-horizon.ts';
import { isOfFormat1, type Connection } from './database.ts';
import { asIs, count, doubles, list, number, object, text, versioned } from './records/codec.ts';
import { DamagedRecord } from './stored.ts';

export interface HorizonRecord extends HorizonSummary {
  /** It is never used again, so whatever is remembered of a horizon can be kept under it. */
  id: number;
  name: string;
}

const summaryRecord = versioned(
  object<HorizonSummary>({
    origin: ['origin', text],
    picks: ['picks', count],
    placedBy: ['placed_by', list(asIs(z.enum(PLACES)))],
    earliestS: ['earliest', number],
    latestS: ['latest', number],
  }),
);

const picksRecord = versioned(
  object<Omit<NamedHorizon, 'name'>>({
    picks: [
      'picks',
      object<HorizonPicks>({
        times: ['times', doubles],
        places: ['places', asIs(z.partialRecord(z.enum(PLACES), z.instanceof(Float64Array)))],
        lines: ['lines', list(text)],
      }),
    ],
    matching: ['matching', asIs(HORIZON_OPTIONS.schema)],
  }),
);

/** A query holds the project's lock, and this many rows take it for some milliseconds. */
const TRACES_A_QUERY = 2000;

const NONE_IN_FORMAT_1 = `(SELECT 0 AS id, '' AS name, '' AS summary, NULL AS picks WHERE 0)`;

/** The project's horizons, by name. A run keeps its own copy of one that it follows. */
export class HorizonStore {
  private readonly connection: Connection;
  private readonly table: string;

  constructor(connection: Connection) {
    this.connection = connection;
    this.table = isOfFormat1(connection) ? NONE_IN_FORMAT_1 : 'saved_horizons';
  }

  /** The name as it would be saved. It refuses one that is taken, unless that is to be replaced. */
  checkName(asked: string, replace: boolean): string {
    const name = checkedHorizonName(asked);
    if (replace || !this.names().includes(name)) return name;
    throw new InputError(
      `The project already has a horizon "${name}". Choose another name, or replace it with --force.`,
    );
  }

  save({ name: asked, ...horizon }: NamedHorizon, origin: string, replace = false): HorizonRecord {
    const { connection } = this;
    const summary = summariseHorizon(horizon.picks, origin);
    const values = [summaryRecord.toJson(summary), picksRecord.toBlob(horizon)];
    return connection
      .transaction(() => {
        const name = this.checkName(asked, replace);
        const { lastInsertRowid } = connection
          .prepare('INSERT OR REPLACE INTO saved_horizons (name, summary, picks) VALUES (?, ?, ?)')
          .run(name, ...values);
        return { id: Number(lastInsertRowid), name, ...summary };
      })
      .immediate();
  }

  /** Oldest first. */
  list(): HorizonRecord[] {
    const query = this.connection.prepare(
      `SELECT id, name, summary FROM ${this.table} ORDER BY id`,
    );
    return (query.all() as { id: number; name: string; summary: string }[]).map(
      ({ summary, ...row }) => ({ ...row, ...summaryRecord.fromJson(summary) }),
    );
  }

  names(): string[] {
    const query = this.connection.prepare(`SELECT name FROM ${this.table} ORDER BY id`);
    return query.pluck().all() as string[];
  }

  get(name: string): NamedHorizon {
    const query = this.connection.prepare(`SELECT picks FROM ${this.table} WHERE name = ?`);
    const blob = query.pluck().get(name);
    if (blob === undefined) throw noHorizon(name);
    const horizon = picksRecord.fromBlob(blob);
    const { times, places } = horizon.picks;
    if (Object.values(places).some(({ length }) => length !== times.length)) {
      throw new DamagedRecord();
    }
    return { name, ...horizon };
  }

  /** Where a run's traces lie, rising, for horizons to be laid on. */
  layoutOf(run: number): Layout {
    const query = this.connection.prepare(
      `SELECT ${PLACES.join(', ')} FROM windows
       WHERE run = ? AND trace > ? ORDER BY trace LIMIT ${TRACES_A_QUERY}`,
    );
    const columns = PLACES.map((): number[] => []);
    for (let more = true; more;) {
      const rows = query.raw().all(run, columns[0].at(-1) ?? 0) as (number | null)[][];
      for (const row of rows) row.forEach((value, column) => columns[column].push(value ?? NaN));
      more = rows.length === TRACES_A_QUERY;
    }
    const known = PLACES.map((place, i) => [place, Float64Array.from(columns[i])] as const).filter(
      ([place, values]) => place === 'trace' || !values.every(Number.isNaN),
    );
    return Object.fromEntries(known) as Layout;
  }

  /** Removes them all, or none. */
  remove(names: string[]): void {
    const { connection } = this;
    connection
      .transaction(() => {
        const saved = this.names();
        for (const name of names) {
          if (!saved.includes(name)) throw noHorizon(name);
          connection.prepare('DELETE FROM saved_horizons WHERE name = ?').run(name);
        }
      })
      .immediate();
  }
}

function noHorizon(name: string): InputError {
  return new InputError(
    `The project has no horizon ${JSON.stringify(name)}. "spikelet horizon list" lists those that it has.`,
  );
}
