import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { logInTime } from '../../src-core/tie/log-in-time.ts';
import { csvTable } from '../../src-main/export/table-files.ts';
import { applyTie } from '../../src-main/workbench/apply-tie.ts';
import { compareRuns } from '../../src-main/workbench/compare.ts';
import { assertRefused, commandLine } from '../support/command-line.ts';
import { assertNear, refusal } from '../support/runs/assertions.ts';
import {
  AXIS,
  lasOf,
  layeredWell,
  record,
  rickerSpectrum,
  START_TIME,
} from '../support/runs/layered-well.ts';
import { saveRun, scratchProject } from '../support/runs/made-up-runs.ts';

const well = layeredWell(1);

test('a well scores each run as it stands, and measures the phase that it does not fit', async (context) => {
  const bench = scratchProject(context);
  const las = join(bench.folder, 'well.las');
  writeFileSync(las, lasOf(well));
  const data = record(well.reflections, { spectrum: rickerSpectrum });
  const save = (options, from = 0) => {
    const reflectivity = record(well.reflections, options).slice(from);
    const t0 = AXIS.t0 + from * AXIS.dt;
    return saveRun(bench.project, { traces: { 4: { t0, reflectivity, data: data.slice(from) } } });
  };
  const runs = [save({ phaseDeg: 60 }), save({ gain: 7 }, 30), save({ gain: -1 })];
  const request = { las, settings: { startTime: START_TIME, delays: { start: 0, end: 0 } } };
  const { scorecard } = await compareRuns(bench, { runs, well: request });
  // With no delay to hide it, a rotation leaves its cosine.
  [60, 0, 180].forEach((degrees, index) => {
    const { correlation, phaseErrorDeg } = scorecard.runs[index].well;
    assertNear(correlation, Math.cos((degrees * Math.PI) / 180), 0.04);
    assertNear(Math.abs(phaseErrorDeg), degrees, 3);
  });
  assert.equal(scorecard.decision.keep, 2);
  assert.equal(scorecard.well.windows[0].start, 0.62);
  const [input, wiener] = scorecard.baselines;
  assert.ok(wiener.well.correlation > input.well.correlation);
  assert.ok(wiener.bandwidthHz[1] > input.bandwidthHz[1]);

  const tie = await bench.perform('tieRun', { ...request, run: 1 });
  const tied = await applyTie(bench, 1, tie);
  const after = await compareRuns(bench, { runs: [1, tied] });
  const { correlation } = tie.estimate.fit;
  assert.deepEqual(
    after.scorecard.runs.map((run) => run.tie),
    [null, { well: 'Tern 1', trace: 4, correlation }],
  );
  await assert.rejects(
    compareRuns(bench, { runs, well: { ...request, trace: 5 } }),
    refusal(/have trace 5: they share trace 4/),
  );
});

test("with a simulated line's well, a wrong phase and a wrong noise lose to the right run (slow)", (context) => {
  const cli = commandLine(context);
  const { time, impedance } = logInTime(well.logs, undefined, { startTime: 0, despike: false });
  writeFileSync(cli.path('well.las'), lasOf(well));
  writeFileSync(cli.path('log.csv'), csvTable({ twt_s: time, impedance }).join(''));
  cli.succeed('simulate --log log.csv --traces 12 --snr 10 --relief 0ms --throw 0ms --seed 1');
  const run =
    'run simulated/data.sgy --traces 5:6 --window 0.1s:1.5s --seed 1 --iterations 40 --wavelet-iterations 40';
  const { noiseSd } = JSON.parse(cli.text('simulated/simulation.json'));
  cli.succeed(`${run} --phase 0`);
  cli.succeed(`${run} --phase 70`);
  cli.succeed(`${run} --phase 0 --noise-sd ${noiseSd / 10}`);

  const atWell = '--las well.las --start-time 0s';
  const { decision, runs, baselines } = cli.json(`compare 2 3 1 ${atWell} --trace 5 --out out`);
  assert.equal(decision.keep, 1);
  assertNear(runs[0].well.phase_error_deg, -70, 20);
  assert.ok(runs[1].coherence < runs[2].coherence);
  const scores = cli.columns('out/comparison_scores.csv');
  assert.deepEqual(
    [scores.run, scores.wiener],
    [
      [2, 3, 1, NaN, NaN],
      [0, 0, 0, 0, 1],
    ],
  );
  assert.deepEqual(
    scores.well_correlation,
    [...runs, ...baselines].map((one) => one.well.correlation),
  );
  assert.equal(Math.max(...cli.columns('out/comparison_spectra.csv').power_db_input), 0);
  assert.match(cli.succeed(`compare 2 1 ${atWell} --trace 5`), /Keep run 1: .* out of phase/);
  assertRefused(cli.attempt(`compare 1 2 ${atWell}`), /at the well with --trace/);
  assertRefused(cli.attempt('compare 1 2 --trace 5'), /--trace is about a well/);
});
