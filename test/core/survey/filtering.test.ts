import assert from 'node:assert/strict';
import { test } from 'node:test';
import { prepareJob } from '../../../src-core/planning/job.ts';
import { parseSettings } from '../../../src-core/settings/schema.ts';
import { parseCorners } from '../../../src-core/settings/text.ts';
import { rickerWavelet } from '../../../src-core/signal/wavelets.ts';
import { readWindow } from '../../../src-core/survey/selection.ts';
import { assertAllNear, refusal } from '../../support/runs/assertions.ts';

const DT = 0.0005;
const tone = (hertz) => (time) => Math.cos(2 * Math.PI * hertz * time + 1);
const sum =
  (...parts) =>
  (time) =>
    parts.reduce((total, part) => total + part(time), 0);
const timesOf = ({ t0, dt, samples }) => samples.map((_, n) => t0 + n * dt);

/** Four seconds of a signal. */
function recordOf(signal, t0 = 0) {
  const samples = Float64Array.from({ length: 8001 }, (_, n) => signal(t0 + n * DT));
  const info = { traces: 1, samples: samples.length, dt: DT, t0 };
  return { samples, info, readTrace: () => ({ samples, t0, position: {} }) };
}

const window = { start: 1.5, end: 2.5 };

test('resampling keeps a tone in time and size, and lets none above Nyquist fold down', () => {
  for (const resample of [0.004, 0.0033, 0.0002]) {
    const above = resample > DT ? [1.01, 1.5].map((share) => tone((share * 0.5) / resample)) : [];
    const found = readWindow(recordOf(sum(tone(90), ...above), 0.0123), 1, { window, resample });
    assert.equal(found.dt, resample);
    assertAllNear([found.t0 / resample], [Math.ceil(1.5 / resample)], 1e-6);
    assertAllNear(found.samples, timesOf(found).map(tone(90)), 1e-3);
  }
});

test("the filter is a zero-phase trapezoid, right up to the window's ends", () => {
  const record = recordOf(sum(() => 100, tone(1), tone(30), tone(90), tone(150)));
  const passed = sum(tone(30), (time) => tone(90)(time) / 2);
  for (const resample of [undefined, 0.002]) {
    const found = readWindow(record, 1, { window, resample, filter: [3, 8, 80, 100] });
    assertAllNear(found.samples, timesOf(found).map(passed), 0.02);
  }
  const found = readWindow(record, 1, { window, filter: [0, 0, 80, 100] });
  assertAllNear(found.samples, timesOf(found).map(sum(() => 100, tone(1), passed)), 0.02);
});

test("an offset makes no step at the trace's ends", () => {
  const record = recordOf(sum(() => 1000, tone(30)));
  const { samples } = readWindow(record, 1, { resample: 0.004, filter: [3, 8, 80, 100] });
  assert.ok(Math.max(...samples.map(Math.abs)) < 2);
});

test('mutes stay 0 and holes stay missing, and neither spreads', () => {
  const record = recordOf(tone(30));
  record.samples.fill(0, 0, 1000).fill(NaN, 4000, 4200);
  const settings = { resample: 0.002, filter: [3, 8, 80, 100] };
  const { samples } = readWindow(record, 1, settings);
  const span = (is) => [
    samples.findIndex(is),
    samples.findLastIndex(is),
    samples.filter(is).length,
  ];
  assert.deepEqual(
    span((value) => value === 0),
    [0, 249, 250],
  );
  assert.deepEqual(span(Number.isNaN), [1000, 1050, 51]);
  const muted = readWindow(record, 1, { ...settings, window: { start: 0.1, end: 0.49 } });
  assert.ok(muted.samples.every((value) => value === 0));
});

test("resampling to the file's own interval changes nothing", () => {
  const record = recordOf(tone(900), 0.0001);
  assert.deepEqual(readWindow(record, 1, { resample: DT }), readWindow(record, 1, {}));
});

test("a known wavelet is moved to the run's interval", () => {
  const { amplitudes, origin } = rickerWavelet(30, DT, 0, 201);
  const wavelet = { name: 'w', amplitudes: [...amplitudes], origin, dt: DT };
  const { settings } = prepareJob(recordOf(tone(30)), { wavelet, resample: 0.002, seed: 1 });
  assert.equal(settings.wavelet.origin, 25);
  assertAllNear(
    settings.wavelet.amplitudes,
    amplitudes.filter((_, tap) => tap % 4 === 0),
    1e-3,
  );
});

test('corners take a unit, and senseless settings are refused', () => {
  assert.deepEqual(parseCorners('20, 40,150,200MHz', '--filter'), [2e7, 4e7, 1.5e8, 2e8]);
  assert.deepEqual(parseCorners('500Hz,1,5,6 kHz', '--filter'), [500, 1e3, 5e3, 6e3]);
  assert.throws(() => parseSettings({ filter: [8, 3, 80, 100] }), refusal(/four rising/));
  const read = (settings) => () => readWindow(recordOf(tone(30)), 1, settings);
  assert.throws(read({ resample: 0.01, filter: [50, 60, 80, 100] }), refusal(/Nyquist.* 50 Hz/));
  assert.throws(read({ resample: 5 }), refusal(/fewer than two samples/));
});
