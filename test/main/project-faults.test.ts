/** Each fault of a project's file gets its own message, and what was saved stays. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import Database from 'better-sqlite3';
import { Project } from '../../src-main/store/project.ts';
import { toBlob } from '../../src-main/store/stored.ts';
import { explainStoreError } from '../../src-main/store/troubles.ts';
import { exportRun } from '../../src-main/workbench/exports.ts';
import { assertRefused, assertSameFiles, commandLine, ROOT } from '../support/command-line.ts';
import { scratchFolder } from '../support/formats/scratch.ts';
import { asOrdinaryUser } from '../support/ordinary-user.ts';
import { refusal } from '../support/runs/assertions.ts';
import { activityOn, saveRun } from '../support/runs/made-up-runs.ts';

const RUN = { traces: { 1: { reflectivity: Array.from({ length: 2000 }, (_, i) => i % 7) } } };
const hasCompiler = process.platform === 'linux' && !spawnSync('cc', ['--version']).error;

/** As a host does it: the work, with the store's errors explained. */
function using(path, work) {
  const project = new Project(path);
  try {
    return work(project);
  } catch (error) {
    throw explainStoreError(error, path);
  } finally {
    project.close();
  }
}

async function exported(path, run) {
  const project = new Project(path);
  try {
    return await exportRun(activityOn(project), run, {
      folder: `${path}-out`,
      formats: ['csv', 'sgy'],
      overwrite: true,
    });
  } catch (error) {
    throw explainStoreError(error, path);
  } finally {
    project.close();
  }
}

function savedProject(context) {
  const folder = scratchFolder(context);
  const path = join(folder, 'a.spikelet');
  using(path, (project) => [1, 2].forEach(() => saveRun(project, RUN)));
  return { folder, path };
}

function tamper(path, sql, ...values) {
  const database = new Database(path);
  database.prepare(sql).run(values);
  database.close();
}

for (const [name, folderMode, fileMode, message] of [
  ['folder', 0o555, 0o666, /in a read-only folder\. Put the project/],
  ['file', 0o777, 0o444, /is read-only\. Allow writing/],
]) {
  test(
    `a read-only ${name} can be read, dead runs and all, and refuses a new run`,
    { skip: !process.geteuid },
    (t) => {
      const { folder, path } = savedProject(t);
      tamper(path, `UPDATE runs SET status = 'running', owner = '0123456789abcdef' WHERE id = 2`);
      const before = fs.readFileSync(path);
      fs.chmodSync(path, fileMode);
      fs.chmodSync(folder, folderMode);
      try {
        asOrdinaryUser(() => {
          const statuses = using(path, ({ runs }) => runs.list().map(({ status }) => status));
          assert.deepEqual(statuses, ['done', 'interrupted']);
          assert.throws(() => using(path, (project) => saveRun(project, RUN)), refusal(message));
        });
      } finally {
        fs.chmodSync(folder, 0o700);
      }
      assert.deepEqual(fs.readFileSync(path), before);
    },
  );
}

test('a locked project is named as such, and opens once it is free', (t) => {
  const { path } = savedProject(t);
  const other = new Database(path).exec('BEGIN EXCLUSIVE');
  // The wait is read off the connection, and then cut short.
  const { exec } = Database.prototype;
  const waits = [];
  const impatient = t.mock.method(Database.prototype, 'exec', function (sql) {
    waits.push(this.pragma('busy_timeout', { simple: true }));
    return exec.call(this, `PRAGMA busy_timeout = 10; ${sql}`);
  });
  assert.throws(() => new Project(path), refusal(/locked by another program/));
  assert.ok(waits[0] >= 10_000, `It would wait only ${waits[0]} ms.`);
  impatient.mock.restore();
  other.close();
  assert.equal(
    using(path, ({ runs }) => runs.list().length),
    2,
  );
});

test('a file that is cut short or overwritten is called damaged, and is left as it is', async (t) => {
  const { path } = savedProject(t);
  const whole = fs.readFileSync(path);
  const flipped = Buffer.from(whole);
  // Within an estimate, where SQLite itself sees nothing wrong.
  flipped[whole.lastIndexOf(Buffer.from(Float64Array.of(4, 5, 6).buffer))] ^= 1;
  const overwritten = Buffer.from(whole).fill(0x5a, 8192);
  for (const bytes of [whole.subarray(0, whole.length / 2), overwritten, flipped]) {
    fs.writeFileSync(path, bytes);
    await assert.rejects(exported(path, 2), refusal(/is damaged\. Restore/));
    assert.deepEqual(fs.readFileSync(path), bytes);
  }
  assert.equal((await exported(path, 1)).length, 18);
});

describe("someone else's project", () => {
  for (const [name, sql] of [
    ['a trigger', 'CREATE TRIGGER t AFTER INSERT ON runs BEGIN DELETE FROM estimates; END'],
    ['a changed table', 'ALTER TABLE runs ADD COLUMN extra INTEGER AS (length(zeroblob(9)))'],
    ['a missing table', 'DROP TABLE truths'],
  ]) {
    test(`is refused if it has ${name}`, (t) => {
      const { path } = savedProject(t);
      tamper(path, sql);
      assert.throws(() => new Project(path), refusal(/altered by another program/));
    });
  }

  test("may have its user's own tables", (t) => {
    const { path } = savedProject(t);
    tamper(path, 'CREATE TABLE wells (name)');
    assert.equal(
      using(path, ({ runs }) => runs.list().length),
      2,
    );
  });

  test('cannot make a lock of any other file, or hide its runs behind a bad one', (t) => {
    const { folder, path } = savedProject(t);
    fs.mkdirSync(`${path}-lock-x`);
    fs.writeFileSync(join(folder, 'thesis'), '');
    tamper(
      path,
      `UPDATE runs SET status = 'running', owner = 'x/../thesis', settings = ? WHERE id = 1`,
      '{"chains":1e9}',
    );
    const records = using(path, ({ runs }) => runs.list());
    assert.deepEqual(
      records.map(({ status }) => status),
      ['failed', 'done'],
    );
    assert.match(records[0].error, /damaged/);
    assert.ok(fs.existsSync(join(folder, 'thesis')));
  });

  for (const [sql, value] of [
    ['UPDATE runs SET wavelet = ?', toBlob({ time: { length: 1e9 } })],
    ['UPDATE outcomes SET summary = ?', '[]'],
    ['UPDATE windows SET dt = ?', 0],
    ['UPDATE windows SET header = ?', Buffer.alloc(3)],
    ['UPDATE windows SET length = ?', 2 ** 40],
    ['UPDATE windows SET length = ?', 1],
    ['UPDATE estimates SET samples = ?', Buffer.alloc(0)],
    ['DELETE FROM estimates WHERE name = ?', 'spike'],
    ['UPDATE outcomes SET summary = json_set(summary, ?, 99)', '$.version'],
    ['UPDATE sources SET file_header = ?', Buffer.alloc(9)],
  ]) {
    test(`is called damaged after ${sql}`, async (t) => {
      const { path } = savedProject(t);
      tamper(path, sql, value);
      await assert.rejects(exported(path, 1), refusal(/is damaged/));
    });
  }
});

describe('on a faulty drive', { skip: !hasCompiler && 'It takes Linux and a C compiler.' }, () => {
  function withFaults(context) {
    const cli = commandLine(context);
    const source = join(ROOT, 'test/support/faulty-drive.c');
    const built = spawnSync('cc', [
      '-shared',
      '-fPIC',
      '-o',
      cli.path('faulty.so'),
      source,
      '-ldl',
    ]);
    assert.equal(built.status, 0, String(built.stderr));
    cli.succeed('simulate --out sim --seed 1 --sites 200 --traces 40');
    cli.succeed('run sim/data.sgy --traces 1 --iterations 20 --seed 1 --project p --out before');
    return cli;
  }

  test('a full disk stops a run, loses nothing saved, and the run goes on once there is room (slow)', (t) => {
    const cli = withFaults(t);
    const line = 'run sim/data.sgy --iterations 40 --seed 1';
    for (const [run, fault, message] of [
      [2, 'export LD_PRELOAD=./faulty.so ROOM=600000', /the disk is full\. Free some space/],
      [3, 'ulimit -f 1600', /could not be written: the disk or your quota/],
    ]) {
      assertRefused(cli.after(fault, `${line} --project p`), message);
      assert.match(cli.json('runs --project p')[run - 1].status, /failed|interrupted/);
    }
    cli.succeed('export 1 --project p --out after');
    assertSameFiles(cli.path('after'), cli.path('before'));
    cli.succeed('resume 2 --project p --out resumed');
    cli.succeed(`${line} --out unbroken`);
    assertSameFiles(cli.path('resumed'), cli.path('unbroken'));

    // Deleting is how room is made, so it must work with next to none.
    const { size } = fs.statSync(cli.path('p'));
    const deleting = cli.after(
      'export LD_PRELOAD=./faulty.so JOURNAL_ROOM=120000',
      'delete 2 3 --project p',
    );
    assert.equal(deleting.status, 0, deleting.stderr);
    assert.ok(fs.statSync(cli.path('p')).size < size / 4);
  });

  test('a run is deleted from a disk with no room at all, and the others stay whole', (t) => {
    const cli = withFaults(t);
    cli.succeed('run sim/data.sgy --iterations 4 --chains 1 --seed 1 --project p');
    const { size } = fs.statSync(cli.path('p'));
    const full = `export LD_PRELOAD=./faulty.so JOURNAL_ROOM=0 ROOM=${size}`;
    const { status, stderr } = cli.after(full, 'delete 2 --project p');
    assert.equal(status, 0, stderr);
    assert.ok(fs.statSync(cli.path('p')).size < size / 2);
    cli.succeed('export 1 --project p --out after');
    assertSameFiles(cli.path('after'), cli.path('before'));

    // Nor is there room to upgrade an older project first.
    fs.copyFileSync(join(ROOT, 'test/fixtures/format-1/project.spikelet'), cli.path('old'));
    const old = fs.statSync(cli.path('old')).size;
    const deleting = cli.after(`${full} ROOM=${old}`, 'delete 2 --project old');
    assert.equal(deleting.status, 0, deleting.stderr);
    assert.ok(fs.statSync(cli.path('old')).size < old);
    assert.deepEqual(
      cli.json('runs --project old').map(({ run }) => run),
      [1, 3],
    );
  });

  test('a drive with no locks is refused, with the reason', (t) => {
    const attempt = withFaults(t).after(
      'export LD_PRELOAD=./faulty.so NO_LOCKS=1',
      'runs --project p',
    );
    assertRefused(attempt, /drive that cannot lock files/);
  });
});
