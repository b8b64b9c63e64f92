/** No slip of a user's costs them a file, a run's name, or an export. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { Readable } from 'node:stream';
import { test } from 'node:test';
import { keepUpload } from '../../src-main/serve/uploads.ts';
import { Project } from '../../src-main/store/project.ts';
import { assertRefused, commandLine } from '../support/command-line.ts';
import { saveRun } from '../support/runs/made-up-runs.ts';
import { scratchSession, writeLine } from '../support/window/session.ts';

const SHORT = '--iterations 6 --chains 2 --seed 1 --workers 1 --project p.spikelet';

function withTrace(context) {
  const cli = commandLine(context);
  cli.succeed('simulate --out sim --seed 1 --sites 60');
  return cli;
}

test('--force replaces no input and no project, by any path that leads to one', (t) => {
  const cli = withTrace(t);
  fs.copyFileSync(cli.path('sim/data.csv'), cli.path('traces.csv'));
  fs.symlinkSync(cli.path('sim'), cli.path('link'), 'junction');
  cli.succeed(`run traces.csv --wavelet sim/wavelet.csv ${SHORT} --out old`);
  fs.copyFileSync(cli.path('p.spikelet'), cli.path('other.backup'));
  const kept = () => ['traces.csv', 'sim/wavelet.csv', 'other.backup'].map(cli.text);
  const before = kept();
  for (const [line, message] of [
    [`run traces.csv ${SHORT} --out .`, /traces\.csv is an input/],
    [`run sim/data.csv --wavelet sim/wavelet.csv ${SHORT} --out link`, /wavelet\.csv is an input/],
    ['export 1 --project p.spikelet --out .', /traces\.csv is an input/],
    ['resume 1 --project p.spikelet --out sim', /wavelet\.csv is an input/],
    ['export 1 --project p.spikelet --out new --report p.spikelet', /is a Spikelet project/],
    ['export 1 --project p.spikelet --report other.backup', /is a Spikelet project/],
    ['export 1 --project p.spikelet --report p.spikelet-journal', /or part of one/],
  ]) {
    assertRefused(cli.attempt(`${line} --force`), message);
  }
  assert.deepEqual(kept(), before);
  assert.ok(!fs.existsSync(cli.path('new')));
  assert.equal(cli.json('runs --project p.spikelet').length, 1);
  cli.succeed('export 1 --project p.spikelet --out old --force');
});

test('a run and its export outlast whoever reads its output', async (t) => {
  const cli = withTrace(t);
  const child = cli.start(`run sim/data.csv ${SHORT} --out out`);
  child.stdout.destroy();
  child.stderr.destroy();
  assert.equal((await once(child, 'exit'))[0], 0);
  assert.ok(fs.existsSync(cli.path('out/summary.json')));
});

test('a mistyped project is explained, and nothing is made', (t) => {
  const cli = withTrace(t);
  for (const line of [
    'runs --project typo/x',
    'export 1 --project x',
    'delete 1 --project typo/x',
  ]) {
    assertRefused(cli.attempt(line), /There is no project/);
  }
  assertRefused(cli.attempt('run lost.csv --project typo/x'), /no such file/);
  assertRefused(cli.attempt('run sim/data.csv --project', 'x '), /cannot end with a space/);
  assert.deepEqual(fs.readdirSync(cli.path('')), ['sim']);
});

test('files that a fingerprint takes for one keep their names, and are compared by their data', async (t) => {
  const { ask, refusal, finish, open, path } = scratchSession(t);
  // Of these 8.5 MB the fingerprint sees traces 1 to 15 and 32 to 47, and none between.
  const line = (name, odd) =>
    writeLine(path(name), 2000, 1000, (trace, n) => Math.sin(n * n + trace) + (trace + 1 === odd));
  const sources = [await open(line('a.sgy')), await open(line('b.sgy', 24))];
  assert.equal(sources[0].fingerprint, sources[1].fingerprint);
  const [a, b] = sources.map(({ source }) => source);
  const request = (source, first, more) => ({
    source,
    settings: {
      traces: { first, last: first, step: 1 },
      window: { start: 0.1, end: 0.4 },
      ...{ chains: 2, iterations: 6, seed: source, ...more },
    },
  });
  const runs = await finish([
    ...[24, 23, 900].flatMap((trace) => [request(a, trace), request(b, trace)]),
    request(b, 24, { gain: 1 }),
    request(b, 900, { gain: 1 }),
  ]);
  line('a.sgy', 24);
  const [edited] = await finish([request(a, 24, { seed: 9 })]);
  line('a.sgy');
  const names = (await ask('viewProject')).runs.map(({ sourceName }) => sourceName);
  assert.deepEqual(names.slice(0, 2), ['a.sgy', 'b.sgy']);
  // In the trace itself, in its neighbour, under another gain, and after an edit in place.
  for (const pair of [runs.slice(0, 2), runs.slice(2, 4), [runs[0], runs[6]], [runs[0], edited]]) {
    assert.match(await refusal('compare', { runs: pair }), /different data .* in trace 24,/);
  }
  assert.equal((await ask('compare', { runs: runs.slice(4, 6) })).seedGroups.length, 1);
  await ask('compare', { runs: [runs[4], runs[7]] });
});

test('a run keeps its name when its file is copied, or moved and found again', async (t) => {
  const { ask, finish, open, choose, path } = scratchSession(t);
  const { source } = await open(writeLine(path('a.sgy'), 1, 80, (_, n) => Math.sin(n * n)));
  const request = { source, settings: { chains: 2, iterations: 6, seed: 1 } };
  await finish([request]);
  fs.copyFileSync(path('a.sgy'), path('copy.sgy'));
  await open(path('copy.sgy'));
  fs.renameSync(path('a.sgy'), path('moved.sgy'));
  await ask('relocateSource', { source, file: choose(path('moved.sgy')) });
  await finish([request]);
  const names = (await ask('viewProject')).runs.map(({ sourceName }) => sourceName);
  assert.deepEqual(names, ['a.sgy', 'moved.sgy']);
});

test('a project from a browser is called a copy, and comes back with the new runs', async (t) => {
  const { session, ask, choose, path } = scratchSession(t);
  assert.equal((await ask('viewProject')).isUpload, false);
  const body = Readable.from([fs.readFileSync(path('first.spikelet'))]);
  const upload = await keepUpload(body, 'mine.spikelet', session.uploads);
  assert.equal((await ask('openProject', { file: choose(upload) })).isUpload, true);
  saveRun(session.workbench.project, { name: 'New', traces: { 1: { reflectivity: [0, 1] } } });
  await ask('exportProject');
  const returned = new Project(path('out', 'mine.spikelet'));
  assert.equal(returned.runs.get(1).name, 'New');
  returned.close();
});
