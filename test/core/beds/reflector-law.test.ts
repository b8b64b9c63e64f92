import { test } from 'node:test';
import { spectrumOf } from '../../../src-core/beds/local-spectrum.ts';
import { ReflectorLaw } from '../../../src-core/beds/reflector-law.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { mean } from '../../../src-core/numerics/summary.ts';
import { assertAllNear, assertNear } from '../../support/runs/assertions.ts';

test("two reflectors' evidence and amplitudes are those of summing the likelihood over a grid", () => {
  const random = Random.stream(1);
  const [size, bins, clutter, amplitudeSds] = [32, 12, 0.05, [0.6, 1.5]];
  const x = Float64Array.from({ length: 20 }, () => 0.2 * random.normal());
  [x[7], x[10]] = [1, -0.8];
  const precision = Float64Array.from({ length: bins }, (_, bin) => bin * (bins - bin));
  const spectrum = { ...spectrumOf(x, size, bins), precision };
  const times = [7.3, 9.6];

  // The real and the imaginary part of a bin each have half its variance.
  const logLikelihood = (amplitudes) =>
    precision.reduce((total, weight, bin) => {
      const [re, im] = [Math.cos, Math.sin].map((wave) =>
        times.reduce(
          (sum, time, j) => sum + amplitudes[j] * wave((-2 * Math.PI * bin * time) / size),
          0,
        ),
      );
      const squared = (spectrum.re[bin] - re) ** 2 + (spectrum.im[bin] - im) ** 2;
      return total - squared / (size * (1 / weight + clutter));
    }, 0);
  const step = 0.1;
  const grid = Array.from({ length: 100 }, (_, i) => (i - 50) * step);
  const mass = (a, sd) => (step * Math.exp(-((a / sd) ** 2) / 2)) / (sd * Math.sqrt(2 * Math.PI));
  const prior = (a, b) => mean(amplitudeSds.map((sd) => mass(a, sd) * mass(b, sd)));
  let [evidence, first, second] = [0, 0, 0];
  for (const a of grid) {
    for (const b of grid) {
      const weight = prior(a, b) * Math.exp(logLikelihood([a, b]) - logLikelihood([0, 0]));
      [evidence, first, second] = [evidence + weight, first + a * weight, second + b * weight];
    }
  }

  const law = new ReflectorLaw(spectrum, { size, clutter, amplitudeSds });
  assertNear(law.logEvidence(times), Math.log(evidence), 1e-6);
  assertAllNear(law.amplitudes(times), [first / evidence, second / evidence], 1e-6);
});
