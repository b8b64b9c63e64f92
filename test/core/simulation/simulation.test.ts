import assert from 'node:assert/strict';
import { test } from 'node:test';
import { correlation, variance } from '../../../src-core/numerics/summary.ts';
import { dominantFrequency, statisticalWavelet } from '../../../src-core/signal/spectrum.ts';
import { rickerWavelet } from '../../../src-core/signal/wavelets.ts';
import { simulateLine } from '../../../src-core/simulation/line.ts';
import { DT, simulate } from '../../support/deconvolve.ts';
import { assertNear, refusal } from '../../support/runs/assertions.ts';

test('a simulated trace has the rate, the SNR and the timing that were asked for', () => {
  const { traces, wavelet } = simulateLine({
    sites: 20_000,
    lambda: 0.1,
    snrDb: 12,
    phase: 60,
    seed: 4,
  });
  const [{ data, reflectivity }] = traces;
  const signal = data.map((_, n) =>
    wavelet.amplitudes.reduce(
      (sum, h, k) => sum + h * (reflectivity[n - k + wavelet.origin] ?? 0),
      0,
    ),
  );
  const noise = data.map((value, n) => value - signal[n]);
  assertNear(10 * Math.log10(variance(signal) / variance(noise)), 12, 0.15);
  assertNear(reflectivity.filter(Boolean).length / 20_000, 0.1, 0.007);
});

test('an aliased wavelet and an impossible size are refused', () => {
  assert.throws(() => simulateLine({ frequency: 100, seed: 1 }), refusal(/Keep it to 62.5 Hz/));
  assert.throws(() => simulateLine({ sites: 1e6, traces: 1e5, seed: 1 }), refusal(/at most/));
});

test("the data's spectrum gives the wavelet's frequency and its zero-phase shape", () => {
  const { data } = simulate({ sites: 8000, frequency: 25, phase: 70, taps: 41, snrDb: 30 });
  assertNear(dominantFrequency(data) / DT, 25.8, 1);
  assert.ok(
    correlation(statisticalWavelet(data, 25), rickerWavelet(25, DT, 0, 25).amplitudes) > 0.98,
  );
});
