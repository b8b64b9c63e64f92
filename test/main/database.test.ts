import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import Database from 'better-sqlite3';
import { openDatabase } from '../../src-main/store/database.ts';
import { MIGRATIONS } from '../../src-main/store/migrations.ts';
import { scratchFolder } from '../support/formats/scratch.ts';
import { refusal } from '../support/runs/assertions.ts';

const LATER = [...MIGRATIONS, 'ALTER TABLE sources ADD COLUMN survey TEXT'];

function savedProject(context, migrations = MIGRATIONS) {
  const path = join(scratchFolder(context), 'new folder', 'a.spikelet');
  const connection = openDatabase(path, migrations);
  connection.exec(
    `INSERT INTO sources (path, fingerprint, read_options, info) VALUES ('a', 'b', '{}', '{}')`,
  );
  connection.close();
  return path;
}

test('a later migration is applied once, and keeps what was saved', (t) => {
  const path = savedProject(t);
  for (const opening of ['first', 'second']) {
    const connection = openDatabase(path, LATER);
    const rows = connection.prepare('SELECT path, survey FROM sources').all();
    assert.deepEqual(rows, [{ path: 'a', survey: null }], opening);
    assert.equal(connection.pragma('user_version', { simple: true }), LATER.length);
    connection.close();
  }
});

test('a backup is made before a migration, and never replaces another', (t) => {
  const path = savedProject(t);
  assert.throws(() => openDatabase(path, [...MIGRATIONS, 'DROP TABLE absent']));
  openDatabase(path, LATER).close();
  const stem = `a.spikelet.format-${MIGRATIONS.length}`;
  assert.deepEqual(readdirSync(dirname(path)), [
    'a.spikelet',
    `${stem}-2.backup`,
    `${stem}.backup`,
  ]);
  const backup = openDatabase(join(dirname(path), `${stem}-2.backup`));
  assert.deepEqual(backup.prepare('SELECT path FROM sources').pluck().all(), ['a']);
  backup.close();
});

test('a migration that fails changes nothing', (t) => {
  const path = savedProject(t);
  const before = readFileSync(path);
  assert.throws(() => openDatabase(path, [...LATER, 'DROP TABLE nothing']), /syntax error|no such/);
  assert.deepEqual(readFileSync(path), before);
});

test('a project from a newer release is refused', (t) => {
  assert.throws(() => openDatabase(savedProject(t, LATER)), refusal(/newer Spikelet.*Update/));
});

test("another program's database is refused, and left as it was", (t) => {
  const path = join(scratchFolder(t), 'other.db');
  new Database(path).exec('CREATE TABLE wells (name)').close();
  const before = readFileSync(path);
  assert.throws(() => openDatabase(path), refusal(/not a Spikelet project/));
  assert.deepEqual(readFileSync(path), before);
});

test('a folder is refused', (t) => {
  assert.throws(() => openDatabase(scratchFolder(t)), refusal(/Name a file/));
});
