import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { correlation } from '../../../src-core/numerics/summary.ts';
import { convolve, indexOfPeak, norm } from '../../../src-core/numerics/vectors.ts';
import { SAMPLERS } from '../../../src-core/samplers/recipe.ts';
import { deconvolveHere, layersOf, jobOf, known, simulate } from '../../support/deconvolve.ts';
import { assertAllNear, assertNear, assertNote, refusal } from '../../support/runs/assertions.ts';

const SHORT = { iterations: 120, chains: 2 };
const sparse = simulate({ sites: 250 });
/** Gaussian reflectivity, which says nothing of the phase. */
const dense = simulate({ sites: 250, lambda: 1, snrDb: 40 });
const isFinite = (series) => series.every((values) => values.every(Number.isFinite));

function convolvedInPlace({ estimate, wavelet }) {
  const origin = wavelet.time.indexOf(0);
  return convolve(estimate.reflectivity, wavelet.amplitude).slice(
    origin,
    origin + estimate.fit.length,
  );
}

test('on defaults, a blind run finds the reflectivity, the wavelet and the noise, in place', async () => {
  const result = await deconvolveHere([sparse.data]);
  const { estimate, wavelet, summary, settings } = result;
  assert.equal(summary.verdict.converged, true);
  assert.deepEqual([settings.phase, settings.chains, summary.noiseFloorDb], ['free', 4, null]);
  assert.ok(correlation(estimate.reflectivity, sparse.reflectivity) > 0.98);
  assert.ok(wavelet.amplitude[indexOfPeak(wavelet.amplitude)] > 0);
  assertNear(summary.parameters.phase_deg.mean, 30, 8);
  assertNear(summary.parameters.noise_sd.mean / sparse.noiseSd, 1, 0.15);
  assertAllNear(convolvedInPlace(result), estimate.fit, sparse.noiseSd);
});

test('a dense trace with no neighbours is near zero phase, and the notes say what is assumed', async () => {
  const result = await deconvolveHere([dense.data], { iterations: 200 });
  assert.deepEqual([result.settings.phase, result.summary.noiseFloorDb], ['auto', null]);
  assertNote(result.summary, /not single reflectors.*no true neighbours.*assumed to be white/);
  assertNote(result.summary, /taken to be near zero phase/);
  assert.ok(correlation(convolvedInPlace(result), dense.data) > 0.95);
  assertNear(norm(convolvedInPlace(result)) / norm(result.estimate.fit), 1, 0.1);
});

test('floored noise keeps a floor and one blind phase, and the notes say what that means', async () => {
  const result = await deconvolveHere([dense.data], { iterations: 400, noise: 'floored' });
  assert.deepEqual([result.settings.phase, result.summary.noiseFloorDb], ['constant', 13]);
  assertNote(result.summary, /not single reflectors, and the intervals assume that SNR/);
  assertNote(result.summary, /phase is undetermined/);
  assert.ok(correlation(convolvedInPlace(result), dense.data) > 0.95);
  assertNear(norm(convolvedInPlace(result)) / norm(result.estimate.fit), 1, 0.1);
});

test('a phase that is held stays, polarity and all, and equal lobes are warned of', async () => {
  const { data, reflectivity } = simulate({ phase: 90 });
  for (const [phase, sign] of [
    [90, 1],
    [-90, -1],
  ]) {
    const { estimate, summary } = await deconvolveHere([data], {
      phase,
      iterations: 600,
      chains: 2,
    });
    assert.deepEqual(
      [summary.parameters.phase_deg.mean, summary.parameters.phase_deg.rhat],
      [phase, null],
    );
    assert.ok(sign * correlation(estimate.reflectivity, reflectivity) > 0.9);
  }
  const { summary } = await deconvolveHere([data], { iterations: 600, chains: 2 });
  assertNote(summary, /polarity is undetermined/);
});

describe('units do not matter', () => {
  const assertScaled = (actual, expected, scale) =>
    assertAllNear(
      actual.map((value) => value / scale),
      expected,
      1e-9,
    );

  for (const [name, { data }] of Object.entries({ sparse, dense })) {
    test(`${name} data scaled by 1e-9 or 1e9`, async () => {
      const base = await deconvolveHere([data], SHORT);
      for (const scale of [1e-9, 1e9]) {
        const scaled = await deconvolveHere([data.map((value) => value * scale)], SHORT);
        assert.deepEqual(scaled.estimate.reflectivity, base.estimate.reflectivity);
        assertScaled(scaled.estimate.fit, base.estimate.fit, scale);
        assertScaled(scaled.wavelet.amplitude, base.wavelet.amplitude, scale);
        assertScaled(
          [scaled.summary.parameters.noise_sd.mean],
          [base.summary.parameters.noise_sd.mean],
          scale,
        );
      }
    });
  }

  test('a known wavelet scaled by 1e-4 or 1e4', async () => {
    const run = (scale) =>
      deconvolveHere([sparse.data], { ...SHORT, wavelet: known(sparse.wavelet, scale) });
    const base = await run(1);
    assertAllNear(base.estimate.reflectivity, sparse.reflectivity, 0.3);
    for (const scale of [1e-4, 1e4]) {
      const scaled = await run(scale);
      assertScaled(scaled.estimate.reflectivity, base.estimate.reflectivity, 1 / scale);
      assert.deepEqual(scaled.estimate.spikeProbability, base.estimate.spikeProbability);
    }
  });
});

test('the settings that a run reports repeat it to the bit, and another seed does not', async () => {
  for (const { data } of [sparse, dense]) {
    const first = await deconvolveHere([data], { ...SHORT, waveletSeconds: 0.096 });
    assert.deepEqual(await deconvolveHere([data], first.settings), first);
    const other = await deconvolveHere([data], { ...first.settings, seed: 2 });
    assert.notDeepEqual(other.estimate, first.estimate);
  }
});

test('a mute, a hole, an offset and cut ends spoil nothing around them', async () => {
  const { data, reflectivity, wavelet } = simulate({ sites: 400, lambda: 0.12, snrDb: 30 });
  const damaged = data
    .slice(25, 385)
    .map((value) => value + 7)
    .fill(0, 0, 60)
    .fill(NaN, 200, 230);
  const { estimate, summary } = await deconvolveHere([damaged], { wavelet: known(wavelet) });
  assert.ok(isFinite(layersOf(estimate)));
  assertNote(summary, /90 of the window's 360 samples are muted or missing/);
  assertNear(summary.parameters.offset.mean, 7, 0.02);
  for (const [from, to] of [
    [64, 196],
    [234, 357],
  ]) {
    assertAllNear(
      estimate.reflectivity.slice(from, to),
      reflectivity.slice(25 + from, 25 + to),
      0.2,
    );
  }
  assert.ok(
    layersOf(estimate).every((values) => values.subarray(0, 60).every((value) => value === 0)),
  );
  assertNear(estimate.spikeProbability[215], summary.parameters.lambda.mean, 0.04);
});

test('one clean reflector among exact zeros is found, and the zeros are not taken for a mute', async () => {
  const truth = new Float64Array(100).with(50, -2);
  const data = convolve(truth, sparse.wavelet.amplitudes);
  const { estimate } = await deconvolveHere([data], { ...SHORT, wavelet: known(sparse.wavelet) });
  assertNear(estimate.reflectivity[50 + sparse.wavelet.origin], -2, 0.01);
  assert.ok(Math.max(...estimate.reflectivitySd.slice(5, -5)) < 0.02);
});

test('each hyperparameter can be held, and is then reported as given', async () => {
  const held = { lambda: 0.07, noiseSd: 0.04, spikeSd: 0.1, waveletSd: 3, offset: 0.01 };
  const { summary, estimate } = await deconvolveHere([sparse.data], { ...SHORT, ...held });
  const { lambda, noise_sd, spike_sd, wavelet_sd, offset } = summary.parameters;
  const reported = [lambda, noise_sd, spike_sd, wavelet_sd, offset];
  assert.deepEqual(
    reported.map(({ mean }) => mean),
    Object.values(held),
  );
  assert.ok(reported.every(({ fixed, sd, rhat }) => fixed && sd === 0 && rhat === null));
  assert.ok(Math.max(...estimate.reflectivity.map(Math.abs)) < 0.5);
});

describe('every sampler runs to a finite result, with a verdict on what it cannot show', () => {
  for (const sampler of SAMPLERS) {
    test(sampler, async () => {
      const data = sparse.data.slice(0, 60);
      for (const more of [
        { preset: 'paper', chains: 1 },
        { phase: 'constant' },
        { iterations: 1 },
      ]) {
        const { estimate, wavelet, summary } = await deconvolveHere([data], {
          sampler,
          iterations: 20,
          ...more,
        });
        assert.ok(isFinite(layersOf(estimate)) && isFinite(Object.values(wavelet)));
        assert.equal(summary.verdict.converged, false);
        assert.match(summary.verdict.reason, /cannot show/);
      }
    });
  }
});

test('what a run keeps does not grow with its iterations (slow)', async () => {
  const keptBytes = async (iterations) => {
    let bytes = 0;
    const saveRound = (_, chunks) => {
      for (const array of chunks.flatMap(Object.values)) bytes += array.byteLength;
    };
    const settings = { wavelet: known({ amplitudes: [1, 0.5], origin: 0 }), chains: 1, iterations };
    await deconvolveHere([sparse.data.slice(0, 12)], settings, { saveRound });
    return bytes;
  };
  assert.ok((await keptBytes(51_200)) < 1.1 * (await keptBytes(3200)));
});

for (const [name, data, settings, message] of [
  ['a flat trace', new Float64Array(99).fill(3), {}, /Trace 1 is flat or empty/],
  ['an empty trace', new Float64Array(99).fill(NaN), {}, /flat or empty/],
  ['a short trace', sparse.data.slice(0, 9), {}, /too short: it has 9 samples/],
  ['a long wavelet', sparse.data, { waveletSamples: 400 }, /longer window or a shorter wavelet/],
  ['a wavelet under one sample', sparse.data, { waveletSeconds: 0.001 }, /length of 1 to 501/],
  ['noise in the wrong units', sparse.data, { noiseSd: 1e-12 }, /Check its units/],
]) {
  test(`${name} is refused before any sampling`, () => {
    assert.throws(() => jobOf([data], settings), refusal(message));
  });
}
