import assert from 'node:assert/strict';
import { test } from 'node:test';
import { symmetricBasis, rotatedWavelet } from '../../../src-core/model/wavelet/rotation.ts';
import { laggedProduct, squaredNorm } from '../../../src-core/numerics/vectors.ts';
import { assertNear } from '../../support/runs/assertions.ts';
import { describeConstantPhase } from '../../support/samplers/constant-phase-checks.ts';

function spectrumAt(wavelet, frequency) {
  const centre = (wavelet.length - 1) / 2;
  const part = (wave) =>
    wavelet.reduce((total, value, tap) => total + value * wave(frequency * (centre - tap)), 0);
  return [part(Math.cos), part(Math.sin)];
}

test('the basis is orthonormal, symmetric, and zero at DC and Nyquist', () => {
  const basis = symmetricBasis(25);
  assert.equal(basis.length, 11);
  basis.forEach((vector, i) => {
    assert.deepEqual(vector, vector.toReversed());
    for (const frequency of [0, Math.PI]) assertNear(spectrumAt(vector, frequency)[0], 0, 1e-12);
    basis.forEach((other, j) =>
      assertNear(laggedProduct(vector, other, 0), Number(i === j), 1e-12),
    );
  });
});

test('rotating changes the phase alone, so no angle can fit Gaussian data better than another', () => {
  const basis = symmetricBasis(25);
  const symmetric = basis[0].map((_, tap) => basis[0][tap] + basis[1][tap] - 0.4 * basis[3][tap]);
  for (const rotation of [
    { angle: 0, delay: 0 },
    { angle: Math.PI / 2, delay: 0 },
    { angle: -1, delay: 0.4 },
    { angle: 2.5, delay: -1 },
  ]) {
    const rotated = rotatedWavelet(symmetric, rotation);
    assert.equal(rotated.length, 61);
    assertNear(squaredNorm(rotated) / squaredNorm(symmetric), 1, 1e-5);
    for (const frequency of [0.3, 0.7, 1.5, 2.6]) {
      const [height] = spectrumAt(symmetric, frequency);
      const [re, im] = spectrumAt(rotated, frequency);
      assertNear(re, height * Math.cos(rotation.angle - frequency * rotation.delay), 5e-3);
      assertNear(im, height * Math.sin(rotation.angle - frequency * rotation.delay), 5e-3);
    }
  }
});

describeConstantPhase(400, { few: true });
