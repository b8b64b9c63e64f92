/** Whole runs, from the user's settings to the user's units, against enumeration. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Random } from '../../../src-core/numerics/random.ts';
import { mean, quantileOfSorted, standardDeviation } from '../../../src-core/numerics/summary.ts';
import { paddedSlice } from '../../../src-core/numerics/vectors.ts';
import { deconvolveHere, known } from '../../support/deconvolve.ts';
import { enumerate } from '../../support/enumeration.ts';
import { assertAllNear, assertNear } from '../../support/runs/assertions.ts';
import { layout, spikeProblem } from '../../support/samplers/problems.ts';

for (const [shape, origin] of [
  [{ sites: 12, taps: 5, boundary: 'zero', snrDb: 8, rate: 0.25 }, 0],
  [{ sites: 12, taps: 4, boundary: 'open', holes: [[3, 4]], snrDb: 10, rate: 0.25 }, 1],
]) {
  test(`with all else held, 12 sites match enumeration: ${shape.boundary} boundary`, async (t) => {
    const problem = spikeProblem(shape);
    const { state, centred, columns, observation } = problem;
    const { samples, observed } = layout(shape);
    observed.forEach((n, row) => (samples[n] = centred[row]));
    const { estimate, summary } = await deconvolveHere([samples], {
      wavelet: known({ amplitudes: state.wavelet, origin }),
      noiseSd: Math.sqrt(state.noiseVariance),
      spikeSd: Math.sqrt(state.spikeVariance),
      lambda: state.rate,
      boundary: shape.boundary,
      iterations: 20_000,
    });
    const inWindow = (bySite) => paddedSlice(bySite, observation.padding - origin, samples.length);
    const exact = enumerate(problem);
    const errors = inWindow(exact.probabilities).map((p, n) =>
      Math.abs(p - estimate.spikeProbability[n]),
    );
    t.diagnostic(`largest error ${Math.max(...errors).toFixed(4)}`);
    assert.ok(Math.max(...errors) < 0.015);
    assert.equal(summary.verdict.converged, true);

    const random = Random.stream(5);
    const draws = Array.from({ length: 20_000 }, () => exact.draw(random).x);
    const bySite = columns.map((_, site) => Float64Array.from(draws, (x) => x[site]).sort());
    assertAllNear(estimate.reflectivity, inWindow(bySite.map(mean)), 0.03);
    assertAllNear(estimate.reflectivitySd, inWindow(bySite.map(standardDeviation)), 0.03);
    // A quantile jumps at the atom at 0, so it is judged by the probability on either side of it.
    for (const [name, p] of [
      ['reflectivityQ05', 0.05],
      ['reflectivityQ95', 0.95],
    ]) {
      const [low, high] = [p - 0.015, p + 0.015].map((level) =>
        inWindow(bySite.map((values) => quantileOfSorted(values, level))),
      );
      assert.ok(
        estimate[name].every((value, n) => low[n] <= value && value <= high[n]),
        name,
      );
    }
    observed.forEach((n, row) => {
      const fit = columns.reduce((sum, column, site) => sum + column[row] * mean(bySite[site]), 0);
      assertNear(estimate.fit[n], fit, 0.03);
    });
  });
}

test("the MAP spikes' amplitudes solve the normal equations", async () => {
  const wavelet = [0.5, 1, -0.7];
  const data = Float64Array.of(0.1, 1.1, 2.9, 0.4, -1.2, -0.1, 0, 0.1);
  const held = { noiseSd: 0.2, spikeSd: 2, lambda: 0.1, boundary: 'zero' };
  const { estimate } = await deconvolveHere([data], {
    wavelet: known({ amplitudes: wavelet, origin: 0 }),
    ...held,
  });
  assert.deepEqual([...estimate.spike], [0, 1, 1, 0, 0, 0, 0, 0]);
  const x = estimate.spikeAmplitude;
  const residual = data.map(
    (z, n) => z - wavelet.reduce((sum, h, k) => sum + h * (x[n - k] ?? 0), 0),
  );
  for (const site of [1, 2]) {
    const pull = wavelet.reduce((sum, h, k) => sum + h * residual[site + k], 0) / 0.2 ** 2;
    assertNear(pull, x[site] / 2 ** 2, 1e-4);
  }
});
