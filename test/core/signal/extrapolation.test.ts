import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mean } from '../../../src-core/numerics/summary.ts';
import { extrapolate } from '../../../src-core/signal/extrapolation.ts';
import { Frames } from '../../../src-core/signal/frames.ts';
import { PowerByTime } from '../../../src-core/signal/power-by-time.ts';

const tones = (length) =>
  Float64Array.from({ length }, (_, n) => Math.cos(0.5 * n) + 0.5 * Math.sin(0.8 * n + 1));

test('two tones are carried on as they would have gone', () => {
  const whole = tones(112);
  extrapolate(whole.subarray(0, 96), 16).forEach((value, k) =>
    assert.ok(Math.abs(value - whole[96 + k]) < 0.05, `sample ${k}`),
  );
});

test('silence, and a series too short to fit, are followed by zeros', () => {
  for (const series of [new Float64Array(96), tones(3), tones(0)])
    assert.deepEqual([...extrapolate(series, 4)], [0, 0, 0, 0]);
});

test('the ends of a window put no power outside its band, and keep its variance', () => {
  const [cut, predicted] = ['zero', 'predicted'].map((ends) => {
    const power = new PowerByTime(new Frames(64, ends), 200);
    power.add(tones(200));
    return { variance: power.variance(), leaked: mean(power.average().subarray(40)) };
  });
  assert.ok(cut.leaked > 1e-3 && predicted.leaked < 1e-5, JSON.stringify({ cut, predicted }));
  assert.ok(Math.abs(predicted.variance - 0.625) < 0.03);
});
