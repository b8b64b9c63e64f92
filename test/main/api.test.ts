import assert from 'node:assert/strict';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import Database from 'better-sqlite3';
import { answer } from '../../src-main/workbench/answer.ts';
import { saveRun } from '../support/runs/made-up-runs.ts';
import { scratchSession, writeLine } from '../support/window/session.ts';

const wavy = (trace, sample) => Math.sin(sample + trace);
const ONE_TRACE = { traces: { 1: { reflectivity: [0, 1, 0, -2, 0] } } };

test('a message that is no operation, or fails its schema, is refused', async (t) => {
  const { session, refusal } = scratchSession(t);
  for (const message of [null, 'greet', { name: 'constructor', input: {} }, { name: 'greet' }]) {
    assert.equal((await answer(session, message)).failure.kind, 'input');
  }
  await refusal('runDetail', { run: '1' });
  await refusal('greet', { extra: 1 });
  await refusal('saveImage', { name: 'chart', png: new Uint8Array(8) });
  assert.match(await refusal('newProject', { name: '../outside' }), /must not/);
  const grid = { traces: { first: 1, last: 1e6, step: 1 }, start: 0, step: 1, rows: 10 };
  assert.match(await refusal('sectionTile', { of: { source: 1 }, grid }), /at most/);
});

test('only a file that the user chose is read', async (t) => {
  const { session, refusal, path } = scratchSession(t);
  writeFileSync(path('a.csv'), 'private');
  assert.match(await refusal('importFile', { file: 'a.csv', readOptions: {} }), /not chosen/);
  assert.match(await refusal('readHorizon', { file: 'a.csv', source: 1 }), /not chosen/);
  assert.match(await refusal('tie', { run: 1, las: 'a.csv', settings: {} }), /not chosen/);
  assert.match(await refusal('openRecent', { path: path('a.csv') }), /no longer a recent/);

  // As a project from someone else might.
  saveRun(session.workbench.project, { ...ONE_TRACE, file: path('a.csv') });
  assert.match(await refusal('viewSource', { source: 1 }), /has changed/);
  assert.match(await refusal('rereadSource', { source: 1, readOptions: {} }), /does not hold/);
});

test('an override reads the file again, and a moved file is found by its content', async (t) => {
  const { ask, refusal, open, choose, path } = scratchSession(t);
  const first = await open(writeLine(path('a.sgy'), 3, 50, wavy));
  const { source, info } = await ask('rereadSource', {
    source: first.source,
    readOptions: { dt: 0.002 },
  });
  assert.equal(info.dt, 0.002);
  assert.equal((await ask('viewProject')).sources.length, 1);

  renameSync(path('a.sgy'), path('b.sgy'));
  assert.match(await refusal('viewSource', { source }), /no such file/);
  const other = choose(writeLine(path('c.sgy'), 4, 50, wavy));
  assert.match(await refusal('relocateSource', { source, file: other }), /does not hold/);
  const found = await ask('relocateSource', { source, file: choose(path('b.sgy')) });
  assert.deepEqual([found.source, found.name, found.info.dt], [source, 'b.sgy', 0.002]);
  const header = await ask('traceHeader', { source, trace: 3 });
  assert.deepEqual(
    header.find(({ name }) => name === 'CDP'),
    { name: 'CDP', byte: 21, value: 103 },
  );
});

test('a tile holds the traces asked for, and a coarse one keeps the strongest samples', async (t) => {
  const { ask, open, path } = scratchSession(t);
  const spiky = (trace, sample) => (sample === 41 ? -(trace + 2) : 1);
  const of = { source: (await open(writeLine(path('a.sgy'), 9, 60, spiky))).source };
  const { traces, start, end } = await ask('sectionExtent', { of });
  assert.deepEqual([traces, start, end], [{ first: 1, last: 9, step: 1 }, 0, 0.236]);

  const grid = { traces: { first: 2, last: 8, step: 6 }, start: 0.12, step: 0.04, rows: 5 };
  const { values, positions } = await ask('sectionTile', { of, grid });
  assert.deepEqual([...values], [1, -3, 1, 1, NaN, 1, -9, 1, 1, NaN]);
  assert.deepEqual(
    positions.map(({ cdp }) => cdp),
    [102, 108],
  );
});

test('sections of a residual and of a difference hold those values', async (t) => {
  const { session, ask } = scratchSession(t);
  const save = (reflectivity) =>
    saveRun(session.workbench.project, { traces: { 4: { reflectivity, data: [5, 5, 5] } } });
  const [one, other] = [save([1, 2, 0]), save([-1, -3, 0])];
  const grid = { traces: { first: 4, last: 4, step: 1 }, start: 0, step: 0.004, rows: 3 };
  const valuesOf = async (of) => [...(await ask('sectionTile', { of, grid })).values];
  assert.deepEqual(await valuesOf({ run: one, layer: 'residual' }), [4, 3, 5]);
  const difference = [
    { run: one, sign: 1, shift: 0, scale: 1 },
    { run: other, sign: -1, shift: 0, scale: 1 },
  ];
  assert.deepEqual(await valuesOf({ difference }), [0, 1, 0]);
});

test("a selection's spectrum peaks at the data's frequency", async (t) => {
  const { ask, open, path } = scratchSession(t);
  const tone = (_, sample) => Math.sin(2 * Math.PI * 30 * 0.004 * sample);
  const { source } = await open(writeLine(path('a.sgy'), 3, 400, tone));
  const { frequency, decibels } = (await ask('viewSelection', { source, settings: {} })).spectrum;
  assert.ok(Math.abs(frequency[decibels.indexOf(0)] - 30) < 1);
});

test('a sweep is queued whole or not at all, and a simulated trace shows its truth', async (t) => {
  const { ask, refusal, finish, path } = scratchSession(t);
  const { source } = await ask('simulate', { sites: 150, snrDb: 25, seed: 1 });
  const good = { source, settings: { seed: 1, iterations: 300, window: { start: 0.1, end: 0.6 } } };
  const bad = { source, settings: { window: { start: 5, end: 6 } } };
  assert.match(await refusal('startRuns', { requests: [good, bad] }), /outside/);
  assert.deepEqual((await ask('viewProject')).runs, []);

  const [run] = await finish([good]);
  const { truth, estimate } = await ask('viewTrace', { run, trace: 1 });
  assert.ok(truth.correlation > 0.8, `${truth.correlation}`);
  const peaks = [truth, estimate].map(({ reflectivity }) =>
    Math.max(...reflectivity.map(Math.abs)),
  );
  assert.ok(Math.abs(peaks[0] / peaks[1] - 1) < 0.3, `${peaks}`);
  const raster = await ask('viewSpikes', { run });
  assert.equal(raster.chains.length, 4);
  assert.ok(raster.chains.flat().every((sites) => sites.every((site) => site < raster.sites)));
  await ask('exportDraws', { run });
  assert.ok(existsSync(path('out', 'chain-4.csv')));
});

test('a deleted run can be restored until its project is closed', async (t) => {
  const { session, ask, path } = scratchSession(t);
  const runs = [1, 2].map(() => saveRun(session.workbench.project, ONE_TRACE));
  await ask('describeRun', { run: 2, name: 'Kept', notes: 'because' });
  await ask('deleteRuns', { runs });
  assert.deepEqual((await ask('viewProject')).runs, []);
  const [restored] = await ask('restoreRuns', { runs: [2] });
  assert.deepEqual([restored.name, restored.notes], ['Kept', 'because']);

  await ask('newProject', { name: 'second' });
  const database = new Database(path('first.spikelet'), { readonly: true });
  assert.deepEqual(database.prepare('SELECT DISTINCT run FROM estimates').pluck().all(), [2]);
  database.close();
});

test('projects are copied, made and reopened, and never replaced', async (t) => {
  const { session, ask, refusal, choose, path } = scratchSession(t);
  saveRun(session.workbench.project, ONE_TRACE);
  const copy = await ask('saveProjectAs', { name: 'copy' });
  assert.deepEqual([copy.name, copy.runs.length], ['copy', 1]);
  assert.match(await refusal('newProject', { name: 'first' }), /already exists/);
  const empty = await ask('newProject', { name: 'empty' });
  assert.deepEqual([empty.runs.length, empty.recent[0]], [0, copy.path]);

  writeFileSync(path('notes.txt'), 'Not a project, but long enough to be taken for a header.');
  assert.match(await refusal('openProject', { file: choose(path('notes.txt')) }), /not a Spikelet/);
  assert.equal((await ask('viewProject')).name, 'empty');
  assert.equal((await ask('openRecent', { path: copy.path })).runs.length, 1);
});

test('a project is not left while it has a run under way', async (t) => {
  const { ask, refusal } = scratchSession(t);
  const { source } = await ask('simulate', { sites: 100, seed: 1 });
  await ask('startRuns', { requests: [{ source, settings: { iterations: 1e6 } }] });
  assert.match(await refusal('newProject', { name: 'other' }), /under way/);
  await ask('cancelRun', { run: 1 });
  assert.equal((await ask('newProject', { name: 'other' })).name, 'other');
});

test('a study can be cancelled, run and exported', async (t) => {
  const { ask, refusal, path } = scratchSession(t);
  const request = { name: 'trap', seed: 1, quick: true };
  const cancelled = ask('runStudy', request);
  await ask('cancelStudy');
  assert.equal(await cancelled, null);
  assert.match(await refusal('exportStudy', { name: 'trap' }), /no result yet/);
  const { svg } = await ask('runStudy', request);
  await ask('exportStudy', { name: 'trap' });
  assert.equal(readFileSync(path('out', 'trap.svg'), 'utf8'), svg);
});

test('a page that did not start a study can still follow it, and have its result', async (t) => {
  const { ask } = scratchSession(t);
  const request = { name: 'trap', seed: 7, quick: true };
  void ask('runStudy', request);
  assert.deepEqual(await ask('viewStudies'), { running: request, finished: [] });
  await ask('awaitStudy');
  const { running, finished } = await ask('viewStudies');
  assert.deepEqual([running, finished.map((study) => study.request)], [null, [request]]);
});

test('what a page remembers stays with its project, and goes with a copy of it', async (t) => {
  const { ask, refusal } = scratchSession(t);
  const { path: project } = await ask('viewProject');
  await ask('remember', { project, key: 'place', text: 'here' });
  await refusal('remember', { project, key: '../place', text: '' });
  await ask('saveProjectAs', { name: 'copy' });
  assert.deepEqual(await ask('recall'), { place: 'here' });
  await ask('newProject', { name: 'other' });
  await ask('remember', { project, key: 'place', text: 'late' });
  assert.deepEqual(await ask('recall'), {});
  await ask('openRecent', { path: project });
  assert.deepEqual(await ask('recall'), { place: 'here' });
});

test('a name and notes are saved apart, so that neither overwrites the other', async (t) => {
  const { session, ask } = scratchSession(t);
  const run = saveRun(session.workbench.project, ONE_TRACE);
  await ask('describeRun', { run, notes: 'typed' });
  const { name, notes } = await ask('describeRun', { run, name: 'Named' });
  assert.deepEqual([name, notes], ['Named', 'typed']);
});

test('a simulation states what made it, and a source goes once its runs have', async (t) => {
  const { session, ask, refusal } = scratchSession(t);
  const { source, name, simulation } = await ask('simulate', { sites: 50, phase: -30, seed: 1 });
  assert.deepEqual([name, simulation.phase], ['simulated-phase-30-seed1.sgy', -30]);
  await ask('removeSource', { source });

  const run = saveRun(session.workbench.project, ONE_TRACE);
  const [used] = (await ask('viewProject')).sources;
  assert.match(await refusal('removeSource', { source: used.source }), /still has runs/);
  assert.equal((await ask('viewProject')).runs.length, 1);
  await ask('deleteRuns', { runs: [run] });
  await ask('removeSource', { source: used.source });
  assert.deepEqual((await ask('viewProject')).sources, []);
});

test('the theme is kept, and damaged preferences give the defaults', async (t) => {
  const { ask, path } = scratchSession(t);
  await ask('setTheme', { theme: 'dark' });
  assert.equal((await ask('greet')).theme, 'dark');
  writeFileSync(path('preferences.json'), '{"theme":');
  assert.equal((await ask('greet')).theme, 'system');
});
