import assert from 'node:assert/strict';
import { test } from 'node:test';
import { judgeModel } from '../../../src-core/checks/check.ts';
import { checkFit, measureFit } from '../../../src-core/checks/fit.ts';
import {
  checkClipping,
  checkEnvelopes,
  checkHum,
  checkSampling,
} from '../../../src-core/checks/input.ts';
import { checkZones } from '../../../src-core/checks/phase.ts';
import { analyticSignal } from '../../../src-core/numerics/analytic-signal.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { standardDeviation } from '../../../src-core/numerics/summary.ts';
import { rickerWavelet } from '../../../src-core/signal/wavelets.ts';
import { deconvolveHere, DT, jobOf, known, simulate } from '../../support/deconvolve.ts';
import { sample } from '../../support/statistics.ts';

const outcome = ({ passed, barsUse }) => (passed ? 'passed' : barsUse ? 'barred' : 'doubted');
const { data, signal, noiseSd } = simulate({ sites: 500, lambda: 0.3 });
const sd = standardDeviation(data);
const withHum = (size) =>
  data.map((value, n) => value + size * sd * Math.sin(2 * Math.PI * 50 * DT * n));

test('no sound trace fails a check of the input, however sparse, short, noisy, offset or rounded', () => {
  for (let seed = 0; seed < 120; seed++) {
    const scenario = {
      seed,
      lambda: [0.01, 0.05, 0.6][seed % 3],
      snrDb: [0, 15, 40, 80][seed % 4],
    };
    const trace = simulate({
      ...scenario,
      sites: [50, 200, 900, 130, 400][seed % 5],
      frequency: 12 + (seed % 7) * 6,
      taps: 61,
    }).data;
    for (const form of [
      trace,
      trace.map((value) => value + 50),
      trace.map((value) => Math.round(20 * value)),
    ]) {
      const checks = [checkClipping([form]), checkEnvelopes([form]), checkHum([form], DT)];
      assert.deepEqual(
        checks.filter(({ passed }) => !passed),
        [],
        `seed ${seed}`,
      );
    }
  }
});

test('clipping, hum, envelopes and a short wavelet are each found, and name their remedy', () => {
  const clipped = (limit) =>
    data.map((value) => Math.max(-limit * sd, Math.min(limit * sd, value)));
  const { re, im } = analyticSignal(data);
  for (const [check, expected, message] of [
    [checkClipping([clipped(1.7)]), 'barred', /% of the samples are clipped.*unclipped copy/],
    [checkClipping([clipped(3.1)]), 'doubted', /strongest reflectors are too small/],
    [checkHum([withHum(1)], DT), 'barred', /line at (50|49\.\d|50\.\d) Hz.*Notch/],
    [checkEnvelopes([re.map((real, n) => Math.hypot(real, im[n]))]), 'barred', /full waveform/],
    [checkSampling(25, 0.01, 0.00025), 'barred', /resample the data to 2\.5 ms/],
    [checkSampling(201, 0.01, 0.00025), 'doubted', /100 samples/],
  ]) {
    assert.equal(outcome(check), expected, check.message);
    assert.match(check.message, message);
  }
});

test('the fit is judged by what stands above the noise, and by the spectrum that it leaves', () => {
  const random = Random.stream(1);
  const noise = sample(500, () => random.normal());
  const failures = (...figures) =>
    checkFit(measureFit(...figures))
      .filter(({ passed }) => !passed)
      .map(({ name }) => name);
  assert.deepEqual(failures(data, signal, noiseSd ** 2), []);
  assert.deepEqual(
    failures(
      noise,
      noise.map(() => 0),
      1,
    ),
    ['signal'],
  );
  assert.deepEqual(
    failures(
      data,
      signal.map(() => 0),
      100 * sd ** 2,
    ),
    ['explained'],
  );
  assert.deepEqual(failures(withHum(0.3), signal, noiseSd ** 2), ['residual']);
});

test('zones are doubted when they disagree, or agree far from the expected phase, modulo 180°', () => {
  const zones = (expected, ...phases) =>
    checkZones(
      phases.map((phaseDeg) => ({ phaseDeg, sdDeg: 35, samplingSdDeg: 10 })),
      expected,
    );
  assert.match(zones(0, -45, 45).message, /disagree/);
  assert.match(zones(0, 80, -85, 70).message, /agree on a phase of 8\d°.*held at 8\d/);
  for (const sound of [
    zones(0, -25, 30, 5),
    zones(80, 80, -85),
    zones(null, 80, -85),
    zones(0, 89),
  ]) {
    assert.equal(sound.passed, true, sound.message);
  }
});

test('"can be used" needs both parts of the verdict, and no doubt', () => {
  const check = (passed, barsUse) => ({ name: 'a check', passed, barsUse, message: 'Mend it.' });
  const verdicts = [
    [[check(true, false)], true],
    [[check(false, false)], true],
    [[check(false, true)], true],
    [[check(true, false)], false],
  ].map(([checks, converged]) => judgeModel(checks, { converged, advice: 'Run longer.' }));
  assert.deepEqual(
    verdicts.map(({ usable }) => usable),
    [true, true, false, false],
  );
  assert.deepEqual(
    verdicts.map(({ advice }) => advice.includes('can be used')),
    [true, false, false, false],
  );
});

test('runs that converge on nonsense are not usable, and say why', async () => {
  const random = Random.stream(2);
  const sparse = simulate({ sites: 200 });
  const wrong = known({
    amplitudes: Array.from({ length: 31 }, (_, n) => (-1) ** n * Math.exp(-((n - 15) ** 2) / 40)),
    origin: 15,
  });
  for (const [trace, settings, name] of [
    [sparse.data, { wavelet: wrong }, 'explained'],
    [sparse.data, { noiseSd: 1000 * sparse.noiseSd }, 'signal'],
    [sample(400, () => random.normal()), {}, 'signal'],
  ]) {
    const { summary } = await deconvolveHere([trace], { ...settings, chains: 2, iterations: 200 });
    const { barsUse, message } = summary.checks.find((check) => check.name === name);
    assert.deepEqual([summary.usable, barsUse], [false, true], message);
    assert.ok(summary.verdict.advice.includes(message));
  }
});

test('oversampled data is resampled until a wavelet of usual length spans it, unless told otherwise', () => {
  const { data } = simulate({ sites: 1500, lambda: 0.01, wavelet: rickerWavelet(2, DT, 0, 301) });
  const { settings, taps } = jobOf([data], {});
  assert.ok(
    settings.resample > 4 * DT && taps * settings.resample > 0.8,
    `${taps} of ${settings.resample}`,
  );
  assert.ok(jobOf([data], { resample: DT }).taps * DT > 0.8);
  assert.equal(jobOf([data], { waveletSamples: 31 }).settings.resample, undefined);
});
