import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rotatePhase } from '../../../src-core/numerics/analytic-signal.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { standardDeviation } from '../../../src-core/numerics/summary.ts';
import { convolve, paddedSlice } from '../../../src-core/numerics/vectors.ts';
import { tieEstimate, tieWavelet } from '../../../src-core/tie/tied-estimate.ts';
import { assertAllNear, assertNear } from '../../support/runs/assertions.ts';
import { layeredWell, record, rickerTaps } from '../../support/runs/layered-well.ts';
import { DT, madeUpEstimate, madeUpResult } from '../../support/runs/made-up-runs.ts';

test('with no turn, spikes stay spikes and a reversal swaps the quantiles', () => {
  const correction = { polarity: -1, phaseDeg: 0, shift: DT, scale: 2 };
  const tied = tieEstimate(madeUpEstimate([0, 3, 0, 0], 0.5), correction, DT);
  assert.deepEqual([...tied.reflectivity], [0, 0, -6, 0]);
  assert.deepEqual([...tied.spikeProbability], [0, 0, 1, 0]);
  assert.deepEqual(
    [tied.reflectivityQ05[2], tied.reflectivitySd[2], tied.reflectivityQ95[2]],
    [-8, 1, -5],
  );
  assert.deepEqual([...tied.fit], [0, 3, 0, 0]);
});

test('the tied reflectivity and wavelet give the same trace as before', () => {
  const estimate = madeUpEstimate(record(layeredWell(1).reflections));
  const { wavelet } = madeUpResult({ wavelet: rickerTaps(20) });
  const traceOf = ({ reflectivity }, { time, amplitude }) =>
    paddedSlice(convolve(reflectivity, amplitude), Math.round(-time[0] / DT) + 60, 250);
  const before = traceOf(estimate, wavelet);
  for (const shift of [-0.012, 0.08]) {
    const correction = { polarity: -1, phaseDeg: 50, shift, scale: 7 };
    const tiedWavelet = tieWavelet(wavelet, correction, DT);
    assert.ok(tiedWavelet.time.includes(0));
    const after = traceOf(tieEstimate(estimate, correction, DT), tiedWavelet);
    assertAllNear(after, before, 0.02 * Math.max(...before));
  }
});

test('the sd after a turn is that of independent draws, turned one by one', () => {
  const random = Random.stream(3);
  const sd = Float64Array.from({ length: 64 }, (_, n) => (n === 30 ? 1 : 0.1));
  const draws = Array.from({ length: 3000 }, () =>
    rotatePhase(
      sd.map((s) => s * random.normal()),
      Math.PI / 3,
    ),
  );
  const estimate = { ...madeUpEstimate(new Float64Array(64)), reflectivitySd: sd };
  const tied = tieEstimate(estimate, { polarity: 1, phaseDeg: 60, shift: 0, scale: 1 }, DT);
  for (let n = 25; n <= 35; n++) {
    const measured = standardDeviation(draws.map((draw) => draw[n]));
    assertNear(tied.reflectivitySd[n] / measured, 1, 4 / Math.sqrt(2 * draws.length));
  }
});
