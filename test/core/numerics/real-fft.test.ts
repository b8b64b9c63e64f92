import { test } from 'node:test';
import { analyticSignal, rotatePhase } from '../../../src-core/numerics/analytic-signal.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { RealFft } from '../../../src-core/numerics/real-fft.ts';
import { assertAllNear } from '../../support/runs/assertions.ts';

for (const length of [2, 4, 8, 32, 64]) {
  test(`a real transform of ${length} equals the plain sum, and inverts`, () => {
    const random = Random.stream(length);
    const values = Float64Array.from({ length: length - 1 }, () => random.normal());
    const transform = new RealFft(length);
    const spectrum = transform.emptySpectrum();
    transform.forward(values, spectrum);
    const plain = (wave) =>
      spectrum.re.map((_, bin) =>
        values.reduce((sum, value, n) => sum + value * wave((-2 * Math.PI * bin * n) / length), 0),
      );
    assertAllNear(spectrum.re, plain(Math.cos), 1e-12);
    assertAllNear(spectrum.im, plain(Math.sin), 1e-12);
    const back = new Float64Array(length);
    transform.inverse(spectrum, back);
    assertAllNear(back, [...values, 0], 1e-13);
  });
}

test('a narrow-band pulse has its Gaussian for an envelope, and rotations with its carrier', () => {
  const envelope = Float64Array.from({ length: 81 }, (_, n) => Math.exp(-(((n - 40) / 9) ** 2)));
  const pulse = (phase) => envelope.map((height, n) => height * Math.cos(n - 40 + phase));
  const { re, im } = analyticSignal(pulse(0));
  assertAllNear(
    re.map((real, n) => Math.hypot(real, im[n])),
    envelope,
    1e-6,
  );
  assertAllNear(rotatePhase(pulse(0), 0.8), pulse(0.8), 1e-6);
});
