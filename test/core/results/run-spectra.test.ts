import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Random } from '../../../src-core/numerics/random.ts';
import { mean } from '../../../src-core/numerics/summary.ts';
import { indexOfPeak } from '../../../src-core/numerics/vectors.ts';
import { inDecibels } from '../../../src-core/plot/quality.ts';
import { runSpectra } from '../../../src-core/results/run-spectra.ts';
import { assertClose } from '../../support/statistics.ts';

const series = (value, length = 501) => Float64Array.from({ length }, (_, n) => value(n));
const tone = (hertz, n) => Math.sin(2 * Math.PI * hertz * 0.004 * n);

function traceOf(samples, fit, bandlimited) {
  const window = { t0: 1, dt: 0.004, samples };
  return { window, summary: { noiseSd: 0.5 }, estimate: { fit, bandlimited } };
}

test("each time zone's spectra have its frequencies and its variances", () => {
  const random = Random.stream(1);
  const fit = series((n) => 7 + (n < 250 ? 2 * tone(47, n) : 2 * tone(21.5, n)));
  const traces = Array.from({ length: 20 }, () =>
    traceOf(
      fit.map((value) => value + 0.5 * random.normal()),
      fit,
      series((n) => 100 * tone(80, n)),
    ),
  );
  const zones = runSpectra({ settings: {} }, traces);
  assert.deepEqual(
    zones.map(({ start, time, end }) => [start, time, end]),
    [
      [1, 1.5, 2],
      [2, 2.5, 3],
    ],
  );
  zones.forEach((zone, k) => {
    assertClose(zone.frequency[indexOfPeak(zone.input)], [47, 21.5][k], 0.02);
    assertClose(zone.frequency[indexOfPeak(zone.result)], 80, 0.02);
    assertClose(mean(zone.input), 2.25, 0.05);
    assertClose(mean(zone.signal), 2, 0.05);
    assertClose(mean(zone.residual), 0.25, 0.08);
    assert.ok(zone.noise.every((power) => power === 0.25));
    assert.equal(Math.max(...inDecibels(zone).result), 0);
  });
});

test('a mute neither dilutes a spectrum nor stands for one', () => {
  const muted = series((n) => (n < 400 ? 0 : 1.1 * tone(30, n + 0.3)), 751);
  const [empty, half, whole] = runSpectra({ settings: {} }, [traceOf(muted, muted, muted)]);
  assert.ok(empty.input.every(Number.isNaN));
  assertClose(mean(half.input), mean(whole.input), 0.05);
});

test("a run's own zones and measured spectra are kept", () => {
  const [signal, noise] = [3, 1].map((power) => new Float64Array(33).fill(power));
  const byTime = [{ start: 1, time: 2, end: 3, signal, noise }];
  const data = series((n) => tone(30, n + 0.3));
  const [zone, ...others] = runSpectra({ settings: {}, byTime }, [traceOf(data, data, data)]);
  assert.deepEqual([zone.signal, zone.noise, zone.frequency[32], others], [signal, noise, 125, []]);
});
