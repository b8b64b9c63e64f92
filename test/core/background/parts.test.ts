/** The pieces of absolute impedance, each against something worked out another way. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { impedanceAtWell } from '../../../src-core/background/at-well.ts';
import { blend } from '../../../src-core/background/blend.ts';
import { calibrate } from '../../../src-core/background/calibrate.ts';
import { dipCarrier, horizonCarrier } from '../../../src-core/background/carrying.ts';
import { wellBackgrounds } from '../../../src-core/background/from-wells.ts';
import { lowPassed, reflectivityOf } from '../../../src-core/background/rock.ts';
import { wellTrace } from '../../../src-core/background/well-log.ts';
import { conjugateGradients } from '../../../src-core/numerics/conjugate-gradients.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { mean } from '../../../src-core/numerics/summary.ts';
import { readWindow } from '../../../src-core/survey/selection.ts';
import { DT, fileOf } from '../../support/deconvolve.ts';
import { dot, matrixOf } from '../../support/dense.ts';
import { trueLogImpedance, wellAt } from '../../support/impedance.ts';
import { rockLine } from '../../support/rock.ts';
import { assertAllNear, assertNear } from '../../support/runs/assertions.ts';

const series = (length, of) => Float64Array.from({ length }, (_, n) => of(n));
const calibrated = (data, settings) => {
  const file = fileOf(data);
  return calibrate(
    file,
    [3, 9, 15].map((trace) => readWindow(file, trace, {})),
    settings,
  );
};

test('conjugate gradients solve a system in as many steps as it has unknowns', () => {
  const matrix = matrixOf(6, (i, j) => 0.8 ** Math.abs(i - j) * (1 + i) * (1 + j));
  const times = (x) => Float64Array.from(matrix, (row) => dot(row, x));
  const [truth, x] = [series(6, Math.cos), new Float64Array(6)];
  conjugateGradients(
    times,
    series(6, (i) => matrix[i][i]),
    times(truth),
    x,
    6,
  );
  assertAllNear(x, truth, 1e-8);
});

test('exact draws give back the rock, and draws that know nothing leave the background', () => {
  const random = Random.stream(1);
  const rock = series(
    200,
    (n) => 15 + 0.2 * Math.exp(-(((n - 80) / 4) ** 2)) - 0.1 * Math.exp(-(((n - 130) / 3) ** 2)),
  );
  const background = lowPassed(rock, 0.01);
  const blended = (mean, spread) =>
    blend({
      ...{ mean, background, band: 0.01, dominant: 0.1, lowest: 0, coherent: 0 },
      deviations: Array.from({ length: 96 }, () => series(200, () => spread * random.normal())),
      observed: series(200, () => 1),
      backgroundSd: series(200, () => 0.001),
      missedSd: new Float64Array(200),
      gain: () => 1,
      colour: () => 1,
    });
  const [sure, unsure] = [
    blended(reflectivityOf(rock), 1e-4),
    blended(new Float64Array(200), 0.01),
  ];
  assertAllNear(sure.mean, rock, 0.01);
  assertAllNear(unsure.mean, background, 0.003);
  assert.ok(mean(unsure.variance) > 30 * mean(sure.variance));
});

test('a log follows the dip, or horizons, and is less sure further from its well', () => {
  const line = rockLine({ relief: 0, faultThrow: 0, snrDb: 30, traces: 2 });
  const [trace, [log]] = [line.data[0], trueLogImpedance(line)];
  // One sample deeper at each trace.
  const file = fileOf(Array.from({ length: 12 }, (_, k) => trace.map((_, n) => trace[n - k] ?? 0)));
  const well = wellAt([log], 1);
  const at = wellTrace(file, well, {});
  assertAllNear(
    dipCarrier(file, at, {})(11).slice(40, 260),
    series(220, (n) => n + 30),
    0.5,
  );
  const horizons = [
    { traces: [1, 11], times: [0.2, 0.24] },
    { traces: [1, 11], times: [0.6, 0.72] },
  ];
  const origins = horizonCarrier(at, horizons)(11);
  assertAllNear(
    [20, 60, 120, 180, 200].map((n) => origins[n]),
    [10, 50, 100, 150, 170],
    1e-9,
  );
  const backgrounds = wellBackgrounds(file, { wells: [well] });
  const [near, far] = [1, 11].map((number) => backgrounds(readWindow(file, number, {})));
  assertAllNear(far.logImpedance.slice(50, 250), near.logImpedance.slice(40, 240), 0.01);
  assert.ok(mean(far.sd) > mean(near.sd));
});

test("a well gives the wavelet's phase and polarity, and follows the processor's gain", () => {
  const line = rockLine({ phase: 40, snrDb: 25, seconds: 2 });
  const wells = [wellAt(trueLogImpedance(line), 9)];
  assertNear(calibrated(line.data, { wells }).settings.phase, 40, 8);
  const reversed = line.data.map((trace) => trace.map((value) => -value));
  assertNear(calibrated(reversed, { wells }).settings.phase, -140, 8);
  assert.equal(calibrated(reversed, { wells, phase: 10 }).settings.phase, 10);

  const gained = line.data.map((trace) => trace.map((value, n) => value * (n * DT < 1 ? 1 : 2)));
  const [plain, loud] = [line.data, gained].map(
    (data) => calibrated(data, { wells }).calibration.scale.byTime,
  );
  const fall = ({ values }) => values.at(-1) / values[0];
  assertNear(fall(loud) / fall(plain), 1 / 2, 0.05);
});

test('a drift in the data does not pass for the low edge of its band', () => {
  const line = rockLine({ snrDb: 25 });
  const drifting = line.data.map((trace) =>
    trace.map((value, n) => value + 0.03 * Math.cos(n / 100)),
  );
  const wells = [wellAt(trueLogImpedance(line), 9)];
  assert.ok(calibrated(drifting, { wells }).calibration.lowestHz > 3);
});

test("a log is scored in the background's units, and the running sum at its best scale", () => {
  const beds = series(200, (n) => 0.1 * Math.sin(n / 1.5) * Math.sin((Math.PI * n) / 199) ** 2);
  const log = beds.map((value) => Math.log(5e6) + value);
  const result = beds.map((value) => 5000 * Math.exp(value + 0.02));
  const { scores, coverage } = impedanceAtWell({
    well: wellAt([log], 1),
    role: 'blind',
    window: { trace: 1, t0: 0, dt: DT, samples: reflectivityOf(log).map((value) => -70 * value) },
    background: series(200, () => Math.log(5000)),
    impedance: { result, q05: result.map((z, n) => z * (n < 50 ? 0.97 : 0.99)), q95: result },
    bandHz: [5, 10, 60, 70],
  });
  assertAllNear([scores.result.error, scores.result.correlation, coverage], [0.02, 1, 0.25], 1e-6);
  assertNear(scores.background.error, 0.1 * Math.sqrt(3 / 16), 0.001);
  assert.ok(scores.runningSum.error < 0.001);
});
