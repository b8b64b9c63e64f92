import assert from 'node:assert/strict';
import { test } from 'node:test';
import { alignSpikes } from '../../../src-core/draws/chunk.ts';
import { alignWaveletDraw, makeReference } from '../../../src-core/draws/reference.ts';
import { symmetricBasis, rotatedWavelet } from '../../../src-core/model/wavelet/rotation.ts';
import { correlation } from '../../../src-core/numerics/summary.ts';
import { convolve, paddedSlice } from '../../../src-core/numerics/vectors.ts';
import { assertAllNear, assertNear } from '../../support/runs/assertions.ts';

const SHAPE = [0, 0, 0, 1, -3, 2, 0.5, 0, 0, 0];
const spikes = { sites: Int32Array.of(7, 9), amplitudes: Float32Array.of(2, -1) };

function signalOf({ sites, amplitudes }, wavelet) {
  const x = new Float64Array(16);
  sites.forEach((site, k) => (x[site] = amplitudes[k]));
  return convolve(x, wavelet);
}

test('draws that differ in sign, shift and scale become one wavelet, and keep their signal', () => {
  const draws = [
    [0, 1],
    [2, -1],
    [-3, 0.2],
    [1, -5],
  ].map(([shift, scale]) => ({
    wavelet: paddedSlice(SHAPE, shift, SHAPE.length).map((value) => value * scale),
  }));
  const reference = makeReference(draws, false);
  for (const draw of draws) {
    const aligned = alignWaveletDraw(draw, reference);
    assertAllNear(aligned.wavelet, reference.wavelet, 1e-12);
    const moved = alignSpikes(spikes, aligned, 16);
    assertAllNear(signalOf(moved, aligned.wavelet), signalOf(spikes, draw.wavelet), 1e-5);
  }
});

test('constant-phase draws are aligned by their delay and their angle modulo 180°', () => {
  const [symmetric] = symmetricBasis(9);
  const draws = [
    [0.5, 0.1, 1],
    [0.5 + Math.PI, 1.1, 2],
    [0.5 - 2 * Math.PI, -1.9, -0.5],
  ].map(([angle, delay, scale]) => ({
    wavelet: symmetric.map((value) => value * scale),
    rotation: { angle, delay },
  }));
  const reference = makeReference(draws, false);
  for (const draw of draws) {
    const aligned = alignWaveletDraw(draw, reference);
    assertNear(aligned.held.rotation.angle, 0.5, 1e-12);
    assertNear(aligned.held.rotation.delay, 0.1, 1e-12);
    const before = signalOf(spikes, rotatedWavelet(draw.wavelet, draw.rotation));
    const after = signalOf(alignSpikes(spikes, aligned, 16), aligned.wavelet);
    assert.ok(correlation(before, after) > 0.99999);
  }
  assert.equal(alignWaveletDraw(draws[1], makeReference(draws, true)).held.rotation.delay, 0);
});

test('spikes that a shift carries off an end are dropped', () => {
  assert.deepEqual([...alignSpikes(spikes, { lag: -8, scale: 1 }, 16).sites], [1]);
  assert.deepEqual([...alignSpikes(spikes, { lag: 7, scale: 1 }, 16).sites], [14]);
});
