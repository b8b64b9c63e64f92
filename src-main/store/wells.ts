import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../src-core/errors.ts';
import { quoted } from '../../src-core/formats/findings.ts';
import { listed } from '../../src-core/formats/side-files/columns.ts';
import { outlineOf, type SavedWell, type WellOutline } from '../../src-core/wells/well.ts';
import { isOfFormat1, type Connection } from './database.ts';
import { wellOutlineRecord, wellRecord } from './records/wells.ts';

const NO_WELLS = '(SELECT 0 AS id, 0 AS name, 0 AS outline, 0 AS well WHERE 0)';

/** Whether two wells agree in some of their parts, as far as a project would keep those. */
export function agreeIn(parts: (keyof SavedWell)[], ...wells: [SavedWell, SavedWell]): boolean {
  const [one, other] = wells.map((well) => wellRecord.fromBlob(wellRecord.toBlob(well)));
  return parts.every((part) => isDeepStrictEqual(one[part], other[part]));
}

/** What a tie's figures follow from. */
const TIED_PARTS: (keyof SavedWell)[] = ['logs', 'path', 'checkshots', 'start'];

/** The project's wells, by names in which case does not count. */
export class WellStore {
  private readonly connection: Connection;
  /** The table, or an empty stand-in for it. */
  private readonly wells: string;

  constructor(connection: Connection) {
    this.connection = connection;
    this.wells = isOfFormat1(connection) ? NO_WELLS : 'saved_wells';
  }

  /**
   * Saves a well, and counts the ties that it lost: those of a well that it replaces do not hold for
   * other logs or times. Saving the same again changes nothing. It is for a transaction.
   */
  save(well: SavedWell, { replace = false } = {}): { lostTies: number } {
    if (isOfFormat1(this.connection)) {
      throw new InputError(
        `${this.connection.name} cannot be written, so it cannot keep a well. Copy it to a folder ` +
          'of your own with room to spare, and use the copy.',
      );
    }
    const earlier = this.has(well.name) ? this.get(well.name) : undefined;
    const tiesHold = earlier && agreeIn(TIED_PARTS, earlier, well);
    if (
      earlier &&
      !replace &&
      !(tiesHold && agreeIn(['datum', 'location', 'tops'], earlier, well))
    ) {
      throw new InputError(
        `The project has another well named ${quoted(earlier.name)}. Replace it with --force, or ` +
          'give this one another --name.',
      );
    }
    const lostTies = earlier && !tiesHold ? this.remove(well.name).lostTies : 0;
    this.connection
      .prepare(
        `INSERT INTO saved_wells (name, outline, well) VALUES (?, ?, ?) ON CONFLICT DO
         UPDATE SET name = excluded.name, outline = excluded.outline, well = excluded.well`,
      )
      .run(well.name, wellOutlineRecord.toJson(outlineOf(well)), wellRecord.toBlob(well));
    return { lostTies };
  }

  has(name: string): boolean {
    return this.column('id', name) !== undefined;
  }

  get(name: string): SavedWell {
    return wellRecord.fromBlob(this.column('well', name) ?? this.refuse(name));
  }

  outline(name: string): WellOutline {
    return wellOutlineRecord.fromJson(this.column('outline', name) ?? this.refuse(name));
  }

  names(): string[] {
    const query = this.connection.prepare(`SELECT name FROM ${this.wells} ORDER BY name`);
    return query.pluck().all() as string[];
  }

  list(): WellOutline[] {
    return this.names().map((name) => this.outline(name));
  }

  /** Its ties go with it, but a tied run keeps its own. It is for a transaction. */
  remove(name: string): { lostTies: number } {
    const { connection } = this;
    const id = this.column('id', name) ?? this.refuse(name);
    const lostTies = connection
      .prepare('SELECT count(*) FROM saved_ties WHERE well = ?')
      .pluck()
      .get(id);
    connection
      .prepare(
        'DELETE FROM saved_ties WHERE coalesce(well, :id) = :id AND id NOT IN (SELECT tie FROM tied_runs)',
      )
      .run({ id });
    connection.prepare('DELETE FROM saved_wells WHERE id = ?').run(id);
    return { lostTies: lostTies as number };
  }

  private column(column: string, name: string): unknown {
    const query = this.connection.prepare(`SELECT ${column} FROM ${this.wells} WHERE name = ?`);
    return query.pluck().get(name);
  }

  private refuse(name: string): never {
    const names = this.names();
    const others = names.length > 0 ? `It has ${listed(names)}` : 'It has no wells yet';
    throw new InputError(
      `The project has no well ${quoted(name)}. ${others}; "spikelet well add" adds one.`,
    );
  }
}
