import assert from 'node:assert/strict';
import { test } from 'node:test';
import { correlation } from '../../../src-core/numerics/summary.ts';
import { correctionOf } from '../../../src-core/tie/correction.ts';
import { wellInTime } from '../../../src-core/tie/log-in-time.ts';
import { tieWell } from '../../../src-core/tie/tie-well.ts';
import { logOnSeismic } from '../../../src-core/tie/timing.ts';
import { assertNear } from '../../support/runs/assertions.ts';
import {
  AXIS,
  layeredWell,
  record,
  rickerSpectrum,
  rickerTaps,
  START_TIME,
} from '../../support/runs/layered-well.ts';
import { DT, madeUpResult } from '../../support/runs/made-up-runs.ts';

const well = { ...layeredWell(1), start: { time: START_TIME } };
const inWindow = well.reflections.filter(({ time }) => time > 0.6 && time < 1.9);
const delayed = (drift) =>
  well.reflections.map((one) => ({ ...one, time: one.time + drift(one.time) }));

function tie(reflections, settings, recording = {}) {
  const samples = record(reflections, { spectrum: rickerSpectrum, ...recording });
  return tieWell({
    well: { ...well, tops: inWindow.map(({ depth }) => ({ name: 'Bed', depth })) },
    run: madeUpResult({ wavelet: rickerTaps(0) }),
    window: { trace: 1, ...AXIS, samples, position: {} },
    reflectivity: samples,
    settings,
  });
}

test('a stretch follows a drift to a quarter of a sample, at any phase, and leaves no shift', () => {
  const drift = (time) => 0.005 + 0.012 * Math.sin(2.5 * time);
  const recording = { spectrum: (hertz) => Number(hertz < 80), phaseDeg: 40, gain: -1 };
  const stretched = tie(delayed(drift), { stretch: true }, recording);
  stretched.tops.forEach(({ logTime, time }) => assertNear(time - logTime, drift(logTime), DT / 4));
  const { polarity, phaseDeg, shift } = correctionOf(stretched);
  assert.deepEqual([polarity, shift], [-1, 0]);
  assertNear(phaseDeg, -40, 5);
  assert.ok(stretched.judgement.correlation > 0.97);
  assert.ok(tie(delayed(drift), {}, recording).judgement.correlation < 0.9);
});

test("a stretch changes the log's velocities by 5% at most, however the seismic drifts", () => {
  const { stretch } = tie(
    delayed((time) => 0.03 * Math.tanh(4 * (time - 1.2))),
    { stretch: true },
  );
  const slopes = stretch.delay.slice(1).map((delay, n) => Math.abs(delay - stretch.delay[n]) / DT);
  assert.ok(Math.max(...slopes) > 0.04 && Math.max(...slopes) <= 0.05 + 1e-9);
});

test('the trace has no say in a stretch outside the windows', () => {
  const settings = { stretch: true, windows: [{ start: 0.6, end: 1.2 }] };
  const { stretch } = tie(
    delayed((time) => (time < 1.4 ? 0.008 : -0.02)),
    settings,
  );
  stretch.delay.forEach((delay) => assertNear(delay, 0.008, DT / 4));
});

for (const stretch of [false, true]) {
  test(`a tied log lies on the seismic's times, with stretch ${stretch}`, () => {
    const reflections = delayed((time) => 0.008 * time);
    const made = tie(reflections, { stretch }, { spectrum: (hertz) => Number(hertz < 80) });
    const { t0, logImpedance } = logOnSeismic(wellInTime(well), made, DT);
    // Half the step of ln Z from one sample to the next is the reflectivity midway between them.
    const steps = logImpedance.slice(1).map((value, n) => (value - logImpedance[n]) / 2);
    const midway = record(reflections, { axis: { t0: t0 + DT / 2, length: steps.length } });
    assert.ok(correlation(steps.slice(90, 340), midway.slice(90, 340)) > 0.95);
  });
}

test('chance is higher for a shorter window and for a wider search', () => {
  const chance = (end, settings) =>
    tie(well.reflections, { windows: [{ start: 0.7, end }], ...settings }).judgement.chance;
  const held = { phase: false, delays: { start: 0, end: 0 } };
  const [short, long, unsearched] = [chance(0.9), chance(1.9), chance(1.9, held)];
  assert.ok(short > 0.6 && short > 1.5 * long && long > 1.3 * unsearched);
  assert.ok(chance(1.9, { stretch: true }) > 1.1 * long);
});

test('a slanted hole is timed by its vertical depth', () => {
  const [depth, zero] = [Float64Array.of(0, 4000), Float64Array.of(0, 0)];
  const path = {
    depth,
    vertical: depth.map((at) => 0.8 * at),
    east: depth.map((at) => 0.6 * at),
    north: zero,
  };
  const { timeAt } = wellInTime({ ...well, path });
  for (const { depth, time } of inWindow) {
    assertNear(timeAt(depth), START_TIME + 0.8 * (time - START_TIME), 1e-4);
  }
});
