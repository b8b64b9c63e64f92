import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Random } from '../../../src-core/numerics/random.ts';
import { correlation } from '../../../src-core/numerics/summary.ts';
import { tieSettingsFromText } from '../../../src-core/tie/settings-text.ts';
import { tieWell } from '../../../src-core/tie/tie-well.ts';
import { assertAllNear, assertNear, assertNote, refusal } from '../../support/runs/assertions.ts';
import {
  AXIS,
  layeredWell,
  record,
  rickerSpectrum,
  rickerTaps,
  START_TIME,
} from '../../support/runs/layered-well.ts';
import { madeUpResult } from '../../support/runs/made-up-runs.ts';

const well = layeredWell(1);
const { reflections } = well;
const truth = record(reflections);
const zeroPhaseData = record(reflections, { spectrum: rickerSpectrum });

function tie({
  samples = zeroPhaseData,
  reflectivity = truth,
  tops = [],
  logs = well.logs,
  ...settings
}) {
  return tieWell({
    well: { ...well, tops, logs },
    run: madeUpResult({ wavelet: rickerTaps(0) }),
    window: { trace: 7, ...AXIS, samples, position: {} },
    reflectivity,
    settings: { startTime: START_TIME, ...settings },
  });
}

for (const known of [
  { polarity: 1, phaseDeg: 0, delay: 0, scale: 1 },
  { polarity: -1, phaseDeg: 35, delay: 0.011, scale: 0.04 },
  { polarity: 1, phaseDeg: -70, delay: -0.022, scale: 300 },
]) {
  test(`a tie recovers ${JSON.stringify(known)}`, () => {
    const gain = known.polarity / known.scale;
    const { fit } = tie({ reflectivity: record(reflections, { ...known, gain }) }).estimate;
    assert.equal(fit.polarity, known.polarity);
    assertNear(fit.phaseDeg, known.phaseDeg, 1);
    assertNear(fit.delay, known.delay, 1e-9);
    assertNear(fit.scale / known.scale, 1, 0.01);
    assertNear(fit.correlation, 1, 0.005);
  });
}

test('noisy, muted data gives up its phase, its delay and its wavelet', () => {
  const random = Random.stream(2);
  const clean = record(reflections, {
    spectrum: rickerSpectrum,
    phaseDeg: 40,
    delay: 0.009,
    gain: 1e3,
  });
  const samples = clean.map((value) => 500 + value + 2 * random.normal()).fill(NaN, 0, 5);
  const { synthetic, wavelet } = tie({ samples });
  assertNear(synthetic.fit.phaseDeg, 40, 3);
  assertNear(synthetic.fit.delay, 0.009, 1e-9);
  const expected = rickerTaps(40, 1e3);
  assertNear(wavelet.time[12], 0, 0);
  assertAllNear(wavelet.amplitude, expected, 0.08 * Math.max(...expected));
});

test('the correlation by window is signed, and is that of the series shown', () => {
  const windows = [{ start: 0.7, end: 1.8 }];
  const held = { windows, delays: { start: 0, end: 0 }, phase: false };
  assertNear(tie({ ...held, reflectivity: truth.map((x) => -x) }).estimate.correlation, -1, 0.005);
  const { seismic } = tie(held);
  const [observed, predicted] = [seismic.observed, seismic.predicted].map((x) => x.slice(50, 326));
  assertNear(seismic.correlation, correlation(observed, predicted), 1e-12);
  assert.ok(Number.isNaN(seismic.predicted[49]) && Number.isNaN(seismic.predicted[326]));
});

test('each window follows a drifting sonic, and the tops go with it', () => {
  const drifted = reflections.map((one) => ({
    ...one,
    time: one.time + (one.time < 1.25 ? 0.002 : 0.015),
  }));
  const picked = [30, 100];
  const result = tie({
    reflectivity: record(drifted),
    windows: [
      { start: 0.6, end: 1.2 },
      { start: 1.3, end: 1.9 },
    ],
    tops: picked.map((k) => ({ name: `Top ${k}`, depth: reflections[k].depth })),
  });
  assert.deepEqual(
    result.estimate.windows.map(({ delay }) => delay),
    [0.002, 0.015],
  );
  assertAllNear(
    result.tops.map(({ time }) => time),
    picked.map((k) => drifted[k].time),
    1e-4,
  );
  assertNote(result, /drifts/);
});

test("another well's reflectivity is called a weak tie", () => {
  for (const seed of [2, 3, 4]) {
    assertNote(tie({ reflectivity: record(layeredWell(seed).reflections) }), /tie is weak/);
  }
  assert.deepEqual(tie({}).notes, []);
});

test('windows are cut to the log, and refused where they miss it', () => {
  assertNote(tie({ startTime: 0.8, windows: [{ start: 0.5, end: 1.2 }] }), /cut to 0.8 to 1.2 s/);
  assert.throws(() => tie({ startTime: 2.5 }), refusal(/misses the run's window, from 0.5 to 2 s/));
  assert.throws(() => tie({ windows: [{ start: 3, end: 4 }] }), refusal(/within 0.5 to 2 s/));
  const muted = zeroPhaseData.slice().fill(0, 0, 200);
  assert.throws(() => tie({ samples: muted }), refusal(/Trace 7 is flat or missing from 0.5/));
});

test('settings are read with their units, and senseless ones are refused', () => {
  const read = tieSettingsFromText({
    startDepth: '1000ft',
    delays: '-8ms:31ms',
    band: '5,10,60,70',
  });
  assertNear(read.startDepth, 304.8, 1e-9);
  assert.deepEqual([read.delays, read.bandHz], [{ start: -0.008, end: 0.031 }, [5, 10, 60, 70]]);
  for (const [text, message] of [
    [{ startDepth: '1140' }, /with its unit/],
    [{ band: '5,10,60' }, /four rising/],
    [{ band: '10,5,60,70' }, /four rising/],
    [{ windows: '1s:1.5s,2s:1s' }, /end after it starts/],
    [{ delays: '8ms:-8ms' }, /not end before/],
  ]) {
    assert.throws(() => tieSettingsFromText(text), refusal(message));
  }
  assert.throws(() => tie({ bandHz: [200, 210, 220, 230] }), refusal(/Nyquist/));
  assert.throws(() => tie({ delays: { start: -50, end: 50 } }), refusal(/1000 ms at most/));
  assert.throws(() => tie({ rickerHz: 100 }), refusal(/3 Hz to 62.5 Hz/));
});

test('a part of the log that was filled in is noted, unless the windows leave it out', () => {
  const filled = ({ curve, values }) => ({
    curve,
    values: values.map((value, row) => (row < 2400 ? values[0] * (1 + row / 1e5) : value)),
  });
  const logs = {
    ...well.logs,
    slowness: filled(well.logs.slowness),
    density: filled(well.logs.density),
  };
  assertNote(tie({ logs }), /no beds from 0\.5 to 0\.7\d* s/);
  assert.doesNotMatch(tie({ logs, windows: [{ start: 0.9, end: 1.2 }] }).notes.join(), /no beds/);
});
