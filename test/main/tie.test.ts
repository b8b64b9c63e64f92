import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { tieText } from '../../src-main/cli/tie-text.ts';
import { loadWavelet } from '../../src-main/files/setting-files.ts';
import { tieRun } from '../../src-main/tasks/tie.ts';
import { applyTie } from '../../src-main/workbench/apply-tie.ts';
import { exportTie } from '../../src-main/workbench/exports.ts';
import { spikelet } from '../support/formats/cli.ts';
import { assertAllNear, assertNear, assertNote, refusal } from '../support/runs/assertions.ts';
import {
  AXIS,
  lasOf,
  layeredWell,
  record,
  rickerSpectrum,
  rickerTaps,
  START_TIME,
} from '../support/runs/layered-well.ts';
import {
  activityOn,
  DT,
  readColumns,
  saveRun,
  scratchProject,
} from '../support/runs/made-up-runs.ts';

const well = layeredWell(5);
const delay = 0.012;
const data = record(well.reflections, { spectrum: rickerSpectrum, delay });
const reflectivity = record(well.reflections, { phaseDeg: 30, delay, gain: -20 });

/** A line whose estimate is late, reversed, rotated by 30° and 20 times too large. */
function misplacedRun(context) {
  const { project, folder } = scratchProject(context);
  const trace = { t0: AXIS.t0, data, reflectivity };
  const run = saveRun(project, {
    traces: { 4: trace, 5: trace },
    wavelet: rickerTaps(-30, -1 / 20),
  });
  const write = (name, text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const las = write('well.las', lasOf(well));
  const request = { run, trace: 5, las, settings: { startTime: START_TIME } };
  return { project, folder, write, request };
}

test("applying a tie saves a run with the well's reflectivity on every trace", async (context) => {
  const { project, request } = misplacedRun(context);
  const tied = await applyTie(activityOn(project), request.run, tieRun(project, request));
  const truth = record(well.reflections).slice(40, -40);
  for (const trace of [4, 5]) {
    const { estimate } = project.traces.result(tied, trace);
    assertAllNear(estimate.reflectivity.slice(40, -40), truth, 0.03 * Math.max(...truth));
    assert.deepEqual(project.traces.window(tied, trace).samples, data);
  }
  const { summary, wavelet } = project.runs.result(tied);
  const peak = wavelet.amplitude.indexOf(Math.max(...wavelet.amplitude));
  assertNear(wavelet.time[peak], delay, 1e-12);
  assertAllNear(wavelet.amplitude.slice(peak - 12, peak + 13), rickerTaps(0), 0.005);
  assertNear(summary.parameters.spike_sd.mean, 1 / 20, 1e-3);
  assertNear(summary.parameters.phase_deg.mean, 30 - 180, 1);
  assertNote(
    summary,
    /polarity reversed, phase rotated by -30°, shifted by -12 ms[^]*no longer a spike/,
  );
  assert.deepEqual(project.traces.result(request.run, 5).estimate.reflectivity, reflectivity);

  const again = tieRun(project, { ...request, run: tied });
  const { fit } = again.estimate;
  assertAllNear([fit.polarity, fit.phaseDeg, fit.delay, fit.scale], [1, 0, 0, 1], 0.01);
  await assert.rejects(applyTie(activityOn(project), tied, again), refusal(/already tied/));
});

test('checkshots stand in for a start time, and the files read back', async (context) => {
  const { project, folder, write, request } = misplacedRun(context);
  const shots = [10, 60, 110].map((k) => well.reflections[k]);
  const rows = shots.map(({ depth, time }) => `${depth},${1000 * (time + delay)}`);
  const checkshots = write('shots.csv', ['MD (m),TWT (ms)', ...rows].join('\n'));
  const tops = write('picks.csv', `Name,MD (m)\n=A1,${shots[0].depth}\n<b>,${shots[1].depth}\n`);
  const tie = tieRun(project, { ...request, checkshots, tops, settings: {} });
  assert.equal(tie.estimate.fit.delay, 0);
  assert.match(tieText(tie), /Polarity +\w+ +normal +reversed/);
  assertNear(tie.tops[1].time, shots[1].time + delay, 1e-9);

  await exportTie(activityOn(project), tie, { folder, overwrite: true });
  const columns = readColumns(join(folder, 'tie.csv'));
  assertAllNear(columns.synthetic, columns.data, 0.05 * Math.max(...data));
  assertAllNear(
    readColumns(join(folder, 'windows.csv')).estimate_fitted_correlation,
    [1, 1, 1],
    0.01,
  );
  const { wavelet, notes } = loadWavelet(join(folder, 'well-wavelet.csv'), DT);
  assert.deepEqual([wavelet.origin, notes], [12, []]);
  assertAllNear(wavelet.amplitudes, rickerTaps(0), 0.01);
  assert.match(readFileSync(join(folder, 'tops.csv'), 'utf8'), /,'=A1\n/);
  assert.doesNotMatch(readFileSync(join(folder, 'tie.svg'), 'utf8'), /<b>|NaN/);
});

test('a missing trace, file or curve is named', (context) => {
  const { project, request } = misplacedRun(context);
  const attempt = (changes) => () => tieRun(project, { ...request, ...changes });
  assert.throws(attempt({ trace: undefined }), refusal(/from 4 to 5.*--trace/));
  assert.throws(attempt({ trace: 9 }), refusal(/no result for trace 9/));
  assert.throws(attempt({ tops: `${request.las}.tops` }), refusal(/well\.las\.tops/));
  assert.throws(attempt({ settings: { sonic: 'DTS' } }), refusal(/well\.las: .*no curve "DTS"/));
});

test("the log's name picks its rows from the tables, and each guess can be overridden", (context) => {
  const { project, request, write } = misplacedRun(context);
  const depth = tieRun(project, request).log.depth.find(Number.isFinite);
  const tops = write('tops.csv', `Well,Surface,MD\nGull 2,A,${depth}\nTern 1,B,${depth}\n`);
  const tie = (options) => tieRun(project, { ...request, tops, options: { tops: options } });
  const [guessed, told] = [tie({}), tie({ well: 'Gull 2' })];
  assert.deepEqual(
    [guessed, told].map((one) => one.tops.map(({ name }) => name)),
    [['B'], ['A']],
  );
  assert.match(tieText(guessed), /Well +Tern 1 +--tops-well/);
  assert.doesNotMatch(tieText(told), /--tops-well/);
});

test('spikelet tie prints the tie and applies it', (context) => {
  const { project, request } = misplacedRun(context);
  const flags = ['tie', '1', '--project', project.path, '--las', request.las, '--trace', '5'];
  const done = spikelet(
    ...flags,
    '--start-time',
    '0.4s',
    '--delays',
    '-8ms:31ms',
    '--apply',
    '--json',
  );
  assert.equal(done.status, 0, done.stderr);
  const { correction, tied_run: tied } = JSON.parse(done.stdout);
  assert.deepEqual(
    [correction.polarity, correction.phase_deg, correction.shift],
    [-1, -30, -delay],
  );
  assert.equal(project.runs.get(tied).name, 'Run 1 tied to Tern 1');
});
