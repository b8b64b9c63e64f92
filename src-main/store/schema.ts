/** The tables that a format has, beside those that users may add. */
import Database from 'better-sqlite3';
import { InputError } from '../../src-core/errors.ts';

type Connection = Database.Database;
type SchemaObject = { type: string; name: string; sql: string };

function objectsOf(database: Connection): SchemaObject[] {
  return database.prepare('SELECT type, name, sql FROM sqlite_schema').all() as SchemaObject[];
}

function objectsAfter(migrations: readonly string[]): SchemaObject[] {
  const model = new Database(':memory:');
  for (const sql of migrations) model.exec(sql);
  const objects = objectsOf(model);
  model.close();
  return objects;
}

/** Users may add tables, views and indexes. A trigger, or a changed table, would run as Spikelet's. */
export function checkSchema(connection: Connection, applied: readonly string[]): void {
  const found = objectsOf(connection);
  const altered =
    found.find(({ type }) => type === 'trigger') ??
    objectsAfter(applied).find(
      ({ name, sql }) => !found.some((one) => one.name === name && one.sql === sql),
    );
  if (!altered) return;
  throw new InputError(
    `${connection.name} has been altered by another program (its ${altered.type} ` +
      `${JSON.stringify(altered.name)}). Undo that, or restore it from a backup.`,
  );
}

/** Renames whatever the user has added under a name that the migrations after `version` will take. */
export function makeWayFor(
  connection: Connection,
  migrations: readonly string[],
  version: number,
): void {
  const namesIn = (objects: SchemaObject[]): string[] =>
    objects.map(({ name }) => name.toLowerCase());
  const own = namesIn(objectsAfter(migrations.slice(0, version)));
  const wanted = namesIn(objectsAfter(migrations)).filter((name) => !own.includes(name));
  for (const name of wanted.filter((one) => !one.startsWith('sqlite_'))) {
    const found = objectsOf(connection);
    const clash = found.find((one) => one.name.toLowerCase() === name);
    if (!clash) continue;
    let free = `own_${name}`;
    while (namesIn(found).includes(free)) free = `own_${free}`;
    if (clash.type === 'table') connection.exec(`ALTER TABLE ${name} RENAME TO ${free}`);
    else {
      connection.exec(`DROP ${clash.type} ${name}`);
      connection.prepare(clash.sql.replace(new RegExp(`\\b${name}\\b`, 'i'), free)).run();
    }
  }
}
