import assert from 'node:assert/strict';
import { test } from 'node:test';
import { editCurve } from '../../../src-core/tie/log-editing.ts';
import { logInTime } from '../../../src-core/tie/log-in-time.ts';
import { logReflectivity } from '../../../src-core/tie/log-reflectivity.ts';
import { timeFromDepth } from '../../../src-core/tie/time-depth.ts';
import { assertAllNear, assertNear, assertNote, refusal } from '../../support/runs/assertions.ts';
import { layeredWell, START_TIME } from '../../support/runs/layered-well.ts';

const series = (length, value) => Float64Array.from({ length }, (_, i) => value(i));
const shots = (depth, time) => ({ depth: Float64Array.from(depth), time: Float64Array.from(time) });
const well = layeredWell(1);

test('the sonic puts every boundary at its true time', () => {
  const { timeAt } = logInTime(well.logs, undefined, { startTime: START_TIME });
  for (const { depth, time } of well.reflections) assertNear(timeAt(depth), time, 2e-5);
});

test('a start depth moves the anchor, and one far from the sonic draws a note', () => {
  const { depth, time } = well.reflections[40];
  const deep = logInTime(well.logs, undefined, { startTime: time, startDepth: depth });
  assertNear(deep.time[0], START_TIME, 2e-5);
  const shallow = logInTime(well.logs, undefined, { startTime: 0, startDepth: 200 });
  assertNear(shallow.time[0], (2 * 300) / 3000, 1e-9);
  assertNote(shallow, /stops 300 m short/);
});

test('time passes through the checkshots, and follows the sonic between and beyond them', () => {
  const depth = series(401, (row) => row);
  const slowness = series(401, (row) => 1e-4 + 1e-6 * row);
  const integral = (z) => 2e-4 * z + 1e-6 * z * z;
  const timeAt = timeFromDepth(depth, slowness, shots([100, 300], [1, 1.15]));
  const share = (integral(200) - integral(100)) / (integral(300) - integral(100));
  assertAllNear(
    [0, 100, 200, 300, 400].map(timeAt),
    [1 - integral(100), 1, 1 + 0.15 * share, 1.15, 1.15 + integral(400) - integral(300)],
    1e-12,
  );
});

test('editing removes a spike, bridges a gap, and keeps a step and a bed', () => {
  const depth = series(120, (row) => row / 4);
  const clean = series(120, (row) => (row >= 40 && row < 46 ? 400 : row < 80 ? 200 : 300));
  const values = clean.slice().fill(NaN, 0, 3).fill(900, 20, 22).fill(NaN, 60, 70);
  const edited = editCurve(depth, { curve: 'DT', values }, true);
  assert.deepEqual(edited.values, clean);
  assert.deepEqual([edited.first, edited.last], [3, 119]);
  assertNote(edited, /spikes at 2 of 107 depths[^]*2.75 m of gaps/);
  assert.equal(editCurve(depth, { curve: 'DT', values }, false).values[20], 900);
});

const axis = { t0: 0, dt: 0.004, length: 100 };
const delays = { start: -0.02, end: 0.02 };
const fineTime = series(8000, (row) => (row + 0.5) * 5e-5);

test('a rise in impedance is a positive coefficient on its sample, and can be delayed', () => {
  const impedance = fineTime.map((time) => (time < 0.2 ? 2 : 3));
  const log = logReflectivity({ time: fineTime, impedance }, axis, delays);
  const spikeAt = (sample) => series(100, (n) => (n === sample ? (3 - 2) / (3 + 2) : 0));
  assertAllNear(log.delayed(0, 0, 100), spikeAt(50), 1e-6);
  assertAllNear(log.delayed(-12, 0, 100), spikeAt(47), 1e-6);
  assertNear(log.delayed(1, 0, 100)[50], (0.2 * Math.sin(Math.PI / 4)) / (Math.PI / 4), 1e-3);
});

test('layering too fine for the samples is not aliased into them', () => {
  const peakAt = (hertz) => {
    const impedance = fineTime.map((time) => Math.exp(0.1 * Math.sin(2 * Math.PI * hertz * time)));
    const log = logReflectivity({ time: fineTime, impedance }, axis, delays);
    return Math.max(...log.delayed(0, 30, 70).map(Math.abs));
  };
  // r = ½ d(ln Z)/dt · dt. Sampled as it stands, 220 Hz would pass for 30 Hz.
  assertNear(peakAt(30), 0.05 * 2 * Math.PI * 30 * 0.004, 2e-4);
  assertNear(peakAt(220), 0, 1e-4);
});

test('a log that lacks a curve, or a time, says so', () => {
  const { logs } = well;
  const settings = { startTime: START_TIME };
  const attempt =
    (changes, asked = settings, checkshots) =>
    () =>
      logInTime({ ...logs, ...changes }, checkshots, asked);
  const part = ({ curve, values }, from, to) => ({
    curve,
    values: values.slice().fill(NaN, from, to),
  });
  const apart = { slowness: part(logs.slowness, 100), density: part(logs.density, 0, 200) };
  assert.throws(attempt({ slowness: undefined }), refusal(/no sonic curve/));
  assert.throws(attempt({ density: undefined }), refusal(/no density curve.*--sonic-only/));
  assert.throws(attempt(apart), refusal(/not logged over the same depths/));
  assert.throws(attempt({}, {}), refusal(/Nothing puts the log in time/));
  assert.throws(attempt({}, settings, shots([0, 9], [0, 1])), refusal(/Give one of them/));

  const { impedance } = attempt({ density: undefined }, { ...settings, sonicOnly: true })();
  assertNear(
    impedance[900] / impedance[0],
    logs.slowness.values[0] / logs.slowness.values[900],
    1e-12,
  );
});
