import { describe, test } from 'node:test';
import { Random } from '../../../src-core/numerics/random.ts';
import { createPhaseSlide } from '../../../src-core/samplers/moves/phase.ts';
import { dot } from '../../support/dense.ts';
import { assertVectorClose } from '../../support/samplers/assertions.ts';
import { assertClose, sample } from '../../support/statistics.ts';

const FREQUENCY = 0.11;

for (const taps of [1, 2, 3, 8, 21]) {
  describe(`the rotation of ${taps} taps`, () => {
    const rotation = createPhaseSlide(taps, FREQUENCY);
    const rotated = (wavelet, angle) => {
      const out = new Float64Array(taps);
      rotation(wavelet, angle, out);
      return out;
    };

    test('keeps the norm, and its opposite undoes it, so prior and proposal cancel', () => {
      const random = Random.stream(1, taps);
      const wavelet = sample(taps, () => random.normal());
      const there = rotated(wavelet, 0.9);
      assertClose(dot(there, there), dot(wavelet, wavelet), 1e-13);
      assertVectorClose(rotated(there, -0.9), wavelet, 1e-13);
    });

    test('moves the phase at f by θ(1 − f/f₀), except at DC and Nyquist', () => {
      for (let bin = 0; 2 * bin <= taps; bin++) {
        const wave = (phase) =>
          new Float64Array(taps).map((_, n) => Math.cos((2 * Math.PI * bin * n) / taps + phase));
        const change = (2 * bin) % taps === 0 ? 0 : 0.9 * (1 - bin / taps / FREQUENCY);
        assertVectorClose(rotated(wave(0.4), 0.9), wave(0.4 + change), 1e-12);
      }
    });
  });
}
