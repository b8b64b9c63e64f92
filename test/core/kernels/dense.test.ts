/** The single-precision kernels against plain sums and exact laws. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { reserveSingles, singlesAt, takeDenseArena } from '../../../src-core/kernels/dense.ts';
import { KernelFft, fftLength } from '../../../src-core/kernels/fft.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { sum } from '../../../src-core/numerics/vectors.ts';
import { createIteration } from '../../../src-core/samplers/create-iteration.ts';
import { fullRecipe } from '../../../src-core/samplers/recipe.ts';
import { enumerate } from '../../support/enumeration.ts';
import { assertVectorClose } from '../../support/samplers/assertions.ts';
import { TEST_PRIORS } from '../../support/samplers/joint-model.ts';
import { modelOf } from '../../support/samplers/models.ts';
import { describeShape, spikeProblem } from '../../support/samplers/problems.ts';
import { assertFollows, cdfByQuadrature, sample } from '../../support/statistics.ts';

test('a circle is the least 32·2ᵃ·3ᵇ that holds its samples', () => {
  assert.deepEqual([1, 32, 33, 65, 97, 1537].map(fftLength), [32, 32, 64, 96, 128, 1728]);
});

for (const length of [32, 64, 96, 288, 768]) {
  test(`the transform of ${length} samples is the plain sum at each odd frequency, and is undone`, () => {
    const arena = takeDenseArena({});
    const fft = new KernelFft(arena, length);
    const address = reserveSingles(arena, length);
    const random = Random.stream(length);
    const samples = sample(length, () => random.normal());
    const values = singlesAt(arena, address, length);
    const steps = [...singlesAt(arena, fft.frequencies, length / 2)].map((frequency) =>
      Math.round(2 * length * frequency),
    );
    assert.deepEqual(
      steps.map(Math.abs).sort((a, b) => a - b),
      steps.map((_, bin) => 2 * bin + 1),
    );
    const part = (wave) =>
      steps.map((step) =>
        sum(samples.map((value, n) => value * wave((-Math.PI * step * n) / length))),
      );
    values.set(samples);
    fft.forward(address, address);
    assertVectorClose(values, [...part(Math.cos), ...part(Math.sin)], 2e-6);
    fft.inverse(address);
    assertVectorClose(values, samples, 2e-6);
  });
}

test('the noise drawn for missing samples is normal', () => {
  const count = 200_000;
  const arena = takeDenseArena({});
  const [seed, zeros, mask, out] = [16, count, count, count].map((n) => reserveSingles(arena, n));
  const random = Random.stream(1);
  arena.ints.set(
    sample(16, () => random.bits()),
    seed / 4,
  );
  arena.ints.fill(-1, mask / 4, mask / 4 + count);
  arena.kernels.seedLanes(seed);
  arena.kernels.complete(zeros, mask, zeros, out, 4 * count, 0, 1);
  const cdf = cdfByQuadrature((z) => (-z * z) / 2, -9, 9);
  assertFollows(Float64Array.from(singlesAt(arena, out, count)), cdf);
});

for (const shape of [
  { sites: 18, taps: 4, boundary: 'zero', snrDb: 3 },
  { sites: 18, taps: 5, boundary: 'open', holes: [[5, 8]], snrDb: 0 },
]) {
  const problem = spikeProblem(shape);
  const { q, x, ...fixed } = problem.state;
  const model = modelOf(problem.observation, TEST_PRIORS, fixed);
  const { probabilities } = enumerate(problem);
  for (const k of [1, 2, 3, 5]) {
    test(`a long run at K = ${k} matches enumeration: ${describeShape(shape)}`, () => {
      const iterate = createIteration(model, {
        ...fullRecipe('ktuple', k, null),
        engine: { name: 'spectral', cycles: 2, sweeps: 1 },
      });
      const state = { ...fixed, q: q.map(() => 0), x: x.map(() => 0) };
      const random = Random.stream(2, k);
      const shares = new Float64Array(shape.sites);
      const iterations = 40_000;
      for (let i = 0; i < iterations; i++) {
        iterate(state, { noiseFloor: 0 }, random);
        state.q.forEach((spike, site) => (shares[site] += spike / iterations));
      }
      const error = Math.max(...shares.map((share, site) => Math.abs(share - probabilities[site])));
      assert.ok(error < 0.015, `a spike probability is out by ${error}`);
    });
  }
}
