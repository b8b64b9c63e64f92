/** A project of every format ever released opens whole. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import Database from 'better-sqlite3';
import { MIGRATIONS } from '../../src-main/store/migrations.ts';
import { Project } from '../../src-main/store/project.ts';
import { exportRun } from '../../src-main/workbench/exports.ts';
import { commandLine, ROOT } from '../support/command-line.ts';
import { scratchFolder } from '../support/formats/scratch.ts';
import { asOrdinaryUser } from '../support/ordinary-user.ts';
import { assertAllNear } from '../support/runs/assertions.ts';
import { activityOn, readColumns } from '../support/runs/made-up-runs.ts';

const fixture = (version, ...parts) =>
  join(ROOT, 'test', 'fixtures', `format-${version}`, ...parts);

function withProject(context, version) {
  const cli = commandLine(context);
  copyFileSync(fixture(version, 'project.spikelet'), cli.path('survey.spikelet'));
  return cli;
}

/** Beyond a well's log there is no value. */
const logOf = (value) => Math.log1p(value) || 0;

function waveletPeak(columns) {
  const taps = Object.keys(columns).filter((name) => name.startsWith('wavelet.'));
  return Math.max(...taps.flatMap((name) => columns[name]));
}

for (let version = 1; version <= MIGRATIONS.length; version++) {
  test(`format ${version} lists, exports, resumes and lengthens`, (t) => {
    const cli = withProject(t, version);
    const project = '--project survey.spikelet';
    assert.deepEqual(
      cli.json(`runs ${project}`).map(({ name, status }) => [name, status]),
      [
        ['A trace', 'done'],
        ['A volume', 'done'],
        ['Paused', 'paused'],
      ],
    );
    for (const run of ['1', '2']) {
      cli.succeed(`export ${run} ${project} --out ${run} --draws ${run}`);
      // A later release may add columns and fields, but keeps these.
      for (const name of readdirSync(fixture(version, run)).filter((one) => one.endsWith('.csv'))) {
        const found = cli.columns(`${run}/${name}`);
        const saved = readColumns(fixture(version, run, name));
        // Release 0.1.0 wrote the wavelet's draws too small, all by one factor.
        const factor = version === 1 ? waveletPeak(found) / waveletPeak(saved) : 1;
        for (const [column, values] of Object.entries(saved)) {
          const scale = column.startsWith('wavelet.') ? factor : 1;
          assertAllNear(
            found[column],
            values.map((value) => scale * value),
            1e-9,
          );
        }
      }
      const summary = JSON.parse(readFileSync(fixture(version, run, 'summary.json'), 'utf8'));
      assert.partialDeepStrictEqual(JSON.parse(cli.text(`${run}/summary.json`)), summary);
    }
    assert.equal(cli.json(`resume 3 ${project}`).iterations, 16);
    assert.equal(cli.json(`resume 2 ${project} --iterations 30`).iterations, 30);
    const opened = new Project(cli.path('survey.spikelet'));
    assert.equal(opened.runs.get(1).notes, 'With a note');
    assert.deepEqual([...opened.sources.truth(1, 1).reflectivity], [0, 1]);
    opened.close();
  });
}

for (let version = 2; version <= MIGRATIONS.length; version++) {
  test(`format ${version} keeps its wells, ties, horizons, backgrounds and compact runs`, (t) => {
    const cli = commandLine(t);
    copyFileSync(fixture(version, 'interpreted.spikelet'), cli.path('p'));
    const [{ name, ties }] = cli.json('well list --project p');
    assert.deepEqual(
      [name, ties.length, cli.json('horizon list --project p')[0].picks],
      ['Tern', 1, 2],
    );
    cli.succeed('impedance 3 --project p --out wells');
    const found = cli.columns('wells/at-wells.csv');
    for (const [column, values] of Object.entries(
      readColumns(fixture(version, 'at-wells', 'at-wells.csv')),
    ))
      assertAllNear(found[column].map(logOf), values.map(logOf), 1e-9);
    cli.succeed('export 4 --project p --out compact');
    assert.equal(
      cli.text('compact/estimates.csv'),
      readFileSync(fixture(version, 'compact', 'estimates.csv'), 'utf8'),
    );
    const opened = new Project(cli.path('p'));
    assert.equal(opened.ties.open(opened.ties.ofRun(2)[0].id).tie.trace, 3);
    opened.close();
  });
}

test("an upgrade keeps its user's own tables, and renames those whose names it needs", (t) => {
  const path = withProject(t, 1).path('survey.spikelet');
  new Database(path)
    .exec(
      `CREATE TABLE wells AS SELECT 1; CREATE TABLE Margins AS SELECT 2; CREATE TABLE own_margins AS SELECT 3;
       CREATE VIEW "origins" AS SELECT 4; CREATE INDEX neighbours ON windows (cdp)`,
    )
    .close();
  new Project(path).close();
  const upgraded = new Database(path);
  t.after(() => upgraded.close());
  const valueIn = (name) => upgraded.prepare(`SELECT * FROM ${name}`).pluck().get();
  assert.deepEqual(
    ['wells', 'own_own_margins', 'own_margins', 'own_origins'].map(valueIn),
    [1, 2, 3, 4],
  );
  assert.equal(valueIn("pragma_index_list('windows') WHERE name = 'own_neighbours'"), 0);
});

for (const [name, folderMode, fileMode] of [
  ['in a read-only folder', 0o555, 0o666],
  ['that is read-only', 0o777, 0o444],
]) {
  test(
    `a project of format 1 ${name} exports as it stands`,
    { skip: !process.geteuid },
    async (t) => {
      const cli = withProject(t, 1);
      const [path, folder] = [cli.path('survey.spikelet'), scratchFolder(t)];
      chmodSync(path, fileMode);
      chmodSync(cli.path(''), folderMode);
      const project = asOrdinaryUser(() => new Project(path));
      await exportRun(activityOn(project), 2, { folder, formats: ['csv'], overwrite: false });
      assert.throws(() => project.runs.describe(1, 'Changed', ''), { code: 'SQLITE_READONLY' });
      project.close();
      chmodSync(cli.path(''), 0o700);
      assert.deepEqual(
        readFileSync(join(folder, 'estimates.csv')),
        readFileSync(fixture(1, '2', 'estimates.csv')),
      );
      assert.deepEqual(readdirSync(cli.path('')), ['survey.spikelet']);
      assert.deepEqual(readFileSync(path), readFileSync(fixture(1, 'project.spikelet')));
    },
  );
}

test(
  "the manual's Python reads what the export wrote",
  { skip: !!spawnSync('python3', ['-V']).error },
  (t) => {
    const cli = withProject(t, MIGRATIONS.length);
    const [, example] = /```python\n([^]*?)```/.exec(
      readFileSync(join(ROOT, 'docs/projects.md'), 'utf8'),
    );
    const script = `${example}\nprint(json.dumps([list(reflectivity), list(wavelet["amplitude"])]))`;
    const { stdout, stderr } = spawnSync('python3', ['-c', script], {
      cwd: cli.path(''),
      encoding: 'utf8',
    });
    assert.equal(stderr, '');
    const columns = (name) => readColumns(fixture(MIGRATIONS.length, '1', name));
    assert.deepEqual(JSON.parse(stdout.trim().split('\n').at(-1)), [
      columns('estimates.csv').reflectivity,
      columns('wavelet.csv').amplitude,
    ]);
  },
);
