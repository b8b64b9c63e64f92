/** Wells and their ties, as a project keeps them. */
import assert from 'node:assert/strict';
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as library from 'spikelet';
import { appliedTie } from '../../src-core/tie/correction.ts';
import { repeatCommands } from '../../src-main/export/tie-commands.ts';
import { tiePlot } from '../../src-main/export/tie-plot.ts';
import { Project } from '../../src-main/store/project.ts';
import { prepareWell } from '../../src-main/tasks/load-well.ts';
import { makeTie } from '../../src-main/tasks/tie.ts';
import { tiedWells } from '../../src-main/tasks/tied-wells.ts';
import { placeWells } from '../../src-main/tasks/well-places.ts';
import { applyAndSaveTie } from '../../src-main/workbench/apply-tie.ts';
import { saveTie } from '../../src-main/workbench/save-tie.ts';
import { assertRefused, BIN, commandLine, ROOT } from '../support/command-line.ts';
import { lasText } from '../support/formats/las.ts';
import { assertAllNear, assertNear, refusal } from '../support/runs/assertions.ts';
import { AXIS, lasOf, layeredWell, record, START_TIME } from '../support/runs/layered-well.ts';
import { activityOn, DT, saveRun, scratchProject } from '../support/runs/made-up-runs.ts';
import { writeLine } from '../support/window/session.ts';

const well = layeredWell(5);
const DELAY = 0.012;
const reflectivity = record(well.reflections, { delay: DELAY, gain: -20 });
const beds = well.reflections.slice(20, 50);
const TOPS = ['Name,MD (m)', ...beds.map(({ depth }, n) => `Bed ${n},${depth}`)].join('\n');

/** A run of five traces 100 m apart, and a log's file. */
function surveyed(context) {
  const { project, folder } = scratchProject(context);
  const trace = (x) => ({ t0: AXIS.t0, data: reflectivity, reflectivity, position: { x, y: 0 } });
  const traces = Object.fromEntries([1, 2, 3, 4, 5].map((n) => [n, trace(100 * n)]));
  const run = saveRun(project, { traces });
  const write = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
  const files = { las: write('tern.las', lasOf(well)), settings: { startTime: START_TIME } };
  const add = (request, options?) =>
    project.atomically(() => project.wells.save(prepareWell(project, request), options));
  const tie = (request = {}) => makeTie(project, { run, well: 'tern 1', settings: {}, ...request });
  return { project, run, source: project.runs.get(run).source, write, files, add, tie };
}

test('a saved well needs its files no longer, and finds the trace over its hole', (t) => {
  const { project, run, write, files, add, tie } = surveyed(t);
  // It steps out by 300 m above the log, and is vertical through it.
  const deviation = write('track.csv', 'MD,X,Y,TVD\n0,100,0,0\n500,400,0,400\n4000,400,0,3900');
  const tops = write('tops.csv', TOPS);
  add({ ...files, deviation, tops });
  [files.las, deviation, tops].forEach((path) => rmSync(path));
  const made = tie();
  assert.equal(made.tie.trace, 4);
  assert.equal(made.tie.judgement.good, true);
  const plot = tiePlot(made.tie);
  beds.forEach((_, n) => assert.ok(plot.includes(`>Bed ${n}<`)));

  const topTimes = () => placeWells(project, { run })[0].tops.map(({ time }) => time);
  assertAllNear(
    topTimes(),
    beds.map(({ time }) => time),
    1e-4,
  );
  saveTie(project, made);
  assertAllNear(
    topTimes(),
    beds.map(({ time }) => time + DELAY),
    1e-4,
  );
});

test('a well off the survey, or without a curve, is refused with the remedy', (t) => {
  const { write, files, add, tie } = surveyed(t);
  add({ ...files, location: { x: 300, y: 25_000 } });
  assert.throws(tie, refusal(/off the survey.* 25 km away.*--x and --y/));
  assert.throws(() => tie({ settings: { sonic: 'DTS' } }), refusal(/saved with DT and RHOB alone/));
  const only = (curve) => ({
    las: write('one.las', lasText({ curves: `DEPT.M :\n${curve} :`, data: '100 2100\n101 2200' })),
    name: 'Gull',
    settings: {},
  });
  assert.throws(() => add(only('RHOB.K/M3')), refusal(/no sonic curve.*--sonic/));
  assert.throws(() => add(only('VP.M/S')), refusal(/no density curve.*--sonic-only/));
  assert.throws(() => add({ ...files, name: 'a,b' }), refusal(/cannot name a well/));
  assert.throws(() => add(files), refusal(/another well named "Tern 1".*--force/));
});

test('a saved tie reopens whole, outlasts its run, and holds for its own data alone', (t) => {
  const { project, run, source, files, add, tie } = surveyed(t);
  add({ ...files, location: { x: 200, y: 0 } });
  const remedy = refusal(/no saved tie.*--las 'Tern 1' --stretch --save/);
  assert.throws(() => tiedWells(project, project.sources.get(source), ['tern 1']), remedy);
  const made = tie({ settings: { stretch: true } });
  saveTie(project, made);
  const id = saveTie(project, made);
  assert.deepEqual(
    project.ties.ofWell('Tern 1').map((one) => one.id),
    [id],
  );

  const reopened = new Project(project.path);
  assert.deepEqual(reopened.ties.open(id).tie.estimate, made.tie.estimate);
  assert.equal(tiePlot(reopened.ties.open(id).tie), tiePlot(made.tie));
  reopened.close();

  const other = saveRun(project, { file: 'other.sgy', traces: { 2: { reflectivity } } });
  assert.throws(
    () => tiedWells(project, project.sources.get(project.runs.get(other).source), ['Tern 1']),
    remedy,
  );
  project.deleting(() => project.runs.discard(run, project.owner));
  project.atomically(() => [...project.runs.purging(run)]);
  const [{ trace, t0, dt, good }] = tiedWells(project, project.sources.get(source), ['Tern 1']);
  assert.deepEqual([trace, dt, good], [2, DT, true]);
  assertNear(t0, START_TIME + DELAY, DT);
});

test('new tops keep the ties of a well, new times drop them, and a tied run keeps its own', async (t) => {
  const { project, write, files, add, tie } = surveyed(t);
  add(files);
  const made = tie({ trace: 3 });
  const tied = await applyAndSaveTie(activityOn(project), made);
  const change = (request) => add({ well: 'Tern 1', settings: {}, ...request }, { replace: true });
  assert.deepEqual(change({ tops: write('tops.csv', TOPS) }), { lostTies: 0 });
  assert.deepEqual(change({ settings: { startTime: 0.5 } }), { lostTies: 1 });
  assert.deepEqual(project.ties.ofWell('Tern 1'), []);
  assert.equal(project.ties.open(project.ties.ofRun(tied)[0].id).well.start.time, START_TIME);
  assert.equal(
    appliedTie(project.runs.result(tied).summary).correlation,
    made.tie.judgement.correlation,
  );
});

test('a tie from files never replaces a saved well, and its saved request repeats it', (t) => {
  const { project, run, write, files, add } = surveyed(t);
  add({ ...files, settings: { startTime: 1, startDepth: 900 } });
  for (const [las, name] of [
    [files.las, 'Tern 1'],
    [write('other.las', lasOf(layeredWell(6))), 'Tern 1 (2)'],
  ]) {
    const made = makeTie(project, { ...files, las, run, trace: 1 });
    const { request } = project.ties.open(saveTie(project, made));
    assert.equal(request.well, name);
    assert.deepEqual(makeTie(project, request).tie.estimate, made.tie.estimate);
  }
  assert.deepEqual(project.wells.get('Tern 1').start, { time: 1, depth: 900 });
});

test('a weak tie says so beside its correction, and the run that it corrects is not usable', (t) => {
  const { project, write } = surveyed(t);
  const flags = ['--project', project.path, '--las', write('other.las', lasOf(layeredWell(6)))];
  const { stdout, stderr } = commandLine(t).attempt(
    'tie 1 --trace 1 --start-time 0.4s --apply',
    ...flags,
  );
  assert.match(stderr, /Warning: The tie is weak/);
  assert.match(stdout, /To lay the estimate on the log: .*\nThe tie is weak[^]*Saved the weak tie/);
  assert.equal(project.runs.result(2).summary.usable, false);
});

test('a project of format 1 takes a well, lists it, lends it and removes it', (t) => {
  const cli = commandLine(t);
  copyFileSync(join(ROOT, 'test/fixtures/format-1/project.spikelet'), cli.path('p'));
  writeFileSync(cli.path('tern.las'), lasOf(well));
  const added = cli.json('well add tern.las --name T --cdp 7 --start-time 0.4s --project p');
  assert.deepEqual([added.name, added.location, added.start], ['T', { cdp: 7 }, { time: 0.4 }]);
  assert.deepEqual(cli.json('well list --project p'), [added]);
  for (const [log, out] of [
    ['t', 'saved'],
    ['tern.las', 'file'],
  ]) {
    cli.succeed(`simulate --log ${log} --traces 3 --seed 1 --project p --out ${out}`);
  }
  assert.equal(cli.text('saved/data.sgy').slice(3200), cli.text('file/data.sgy').slice(3200));
  assertRefused(cli.attempt('well remove T U --project p'), /no well "U". It has "T"/);
  assert.deepEqual(cli.json('well remove t --project p'), [{ name: 'T', lost_ties: 0 }]);
  assert.equal(cli.json('runs --project p').length, 3);
});

test("a tied run's commands make it again in a new project, and the library's tie is the same (slow)", async (t) => {
  const cli = commandLine(t);
  const data = record(well.reflections, { delay: DELAY, axis: { t0: 0, length: 250 } });
  writeLine(cli.path('a line.sgy'), 3, data.length, (_, n) => data[n]);
  writeFileSync(cli.path('tern.las'), lasOf(well));
  cli.succeed('run --traces 2 --iterations 40 --seed 1 --workers 1 --project p', 'a line.sgy');
  cli.succeed('well add tern.las --cdp 102 --start-time 0.4s --project p --name', "O'Tern; 1");
  const tied = cli.json(
    'tie 1 --stretch --windows 0.5s:0.95s --apply --project p',
    '--las',
    "O'Tern; 1",
  );

  const project = new Project(cli.path('p'));
  const script = repeatCommands(project, tied.tied_run).join(' && ');
  const original = project.traces.result(tied.tied_run, 2).estimate;
  project.close();
  const again = `spikelet() { "${process.execPath}" "${BIN}" "$@" --project q; }; ${script} || exit`;
  assert.equal(cli.after(again, '--version').status, 0);
  const repeated = new Project(cli.path('q'));
  assert.deepEqual(repeated.traces.result(2, 2).estimate, original);
  repeated.close();

  const file = library.openTraces(cli.path('a line.sgy'));
  const traces = { first: 2, last: 2, step: 1 };
  const result = await library.deconvolve(file, { traces, iterations: 40, seed: 1 });
  file.close();
  const files = { las: cli.path('tern.las'), startTime: 0.4, position: { cdp: 102 } };
  const found = library.tie(result, files, { stretch: true, windows: [{ start: 0.5, end: 0.95 }] });
  assertAllNear(
    [found.correlation, found.chance, found.correction.scale, found.well.trace],
    [tied.correlation, tied.chance, tied.correction.scale, 2],
    1e-9,
  );
  const attempt = (changes) => () => library.tie(result, { ...files, ...changes });
  assert.throws(attempt({ startTime: undefined }), refusal(/well\.checkshots.*well\.startTime/));
  assert.throws(attempt({ position: { cdp: 900 } }), refusal(/798 lines from.*well\.position/));
});
