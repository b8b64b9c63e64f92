/** The double-precision kernels against the TypeScript that they follow. */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { factorInPlace, spikeProducts } from '../../../src-core/kernels/products.ts';
import { factorInPlace as plainFactor } from '../../../src-core/numerics/cholesky.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { laggedProduct } from '../../../src-core/numerics/vectors.ts';
import { createSpikeStep } from '../../../src-core/samplers/spikes/create-spike-step.ts';
import { assertVectorClose } from '../../support/samplers/assertions.ts';
import { readableStep } from '../../support/samplers/models.ts';
import { describeShape, LONG_SHAPES, spikeProblem } from '../../support/samplers/problems.ts';
import { RECIPES } from '../../support/samplers/spike-steps.ts';
import { sample } from '../../support/statistics.ts';

const SHAPES = [
  ...LONG_SHAPES,
  { sites: 70, taps: 9, boundary: 'open', snrDb: 10, rate: 0.4, bySite: true },
  { sites: 3, taps: 5, boundary: 'zero', snrDb: 10 },
  { sites: 200, taps: 21, boundary: 'zero', snrDb: 60, rate: 0.1 },
  { sites: 300, taps: 40, boundary: 'open', holes: [[100, 103]], snrDb: 20, rate: 0.9 },
];

for (const shape of SHAPES) {
  describe(`from one random stream, a kernel draws what its readable step does: ${describeShape(shape)}`, () => {
    const { conditional, state } = spikeProblem(shape);
    for (const { name, recipe } of RECIPES.filter((one) => one.name !== 'marginal-cholesky')) {
      test(name, () => {
        const [tuned, readable] = [createSpikeStep, readableStep].map((create) => ({
          step: create(conditional, recipe),
          spikes: { q: state.q.slice(), x: state.x.slice() },
          random: Random.stream(5),
        }));
        for (let sweep = 0; sweep < (recipe.k > 4 ? 2 : 20); sweep++) {
          for (const { step, spikes, random } of [tuned, readable]) step(spikes, random);
          assert.deepEqual(tuned.spikes.q, readable.spikes.q);
          assertVectorClose(tuned.spikes.x, readable.spikes.x, 1e-7);
        }
        assert.deepEqual(tuned.random.save(), readable.random.save());
      });
    }
  });
}

test('a sweep that outgrows the memory gives the same draws', () => {
  const { conditional, state } = spikeProblem({ ...SHAPES[2], sites: 900, taps: 300, rate: 0.9 });
  const [tuned, readable] = [createSpikeStep, readableStep].map((create) => {
    const spikes = { q: state.q.slice(), x: state.x.slice() };
    create(conditional, { sampler: 'marginal' })(spikes, Random.stream(6));
    return spikes;
  });
  assertVectorClose(tuned.x, readable.x, 1e-7);
});

test('the products of the spikes are the plain sums, at every length', () => {
  const random = Random.stream(1);
  for (const taps of [1, 2, 3, 4, 5, 21]) {
    const x = sample(37, () => (random.uniform() < 0.3 ? random.normal() : 0));
    const z = sample(36 + taps, () => random.normal());
    const weight = Uint8Array.from(z, () => Number(random.uniform() < 0.8));
    const [cross, auto] = [new Float64Array(taps), new Float64Array(taps)];
    spikeProducts(x, z, weight, cross, auto);
    const weighted = x.map((value, i) => value * weight[i]);
    assertVectorClose(
      cross,
      cross.map((_, lag) => laggedProduct(x, z, lag)),
      1e-13,
    );
    assertVectorClose(
      auto.reverse(),
      auto.map((_, lag) => laggedProduct(weighted, x, -lag)),
      1e-13,
    );
  }
});

test("the kernel's Cholesky factor is the plain one", () => {
  const random = Random.stream(2);
  for (const size of [1, 2, 3, 8, 21]) {
    const matrix = sample(size * size, () => random.normal());
    for (let i = 0; i < size; i++) matrix[i * (size + 1)] = 3 * size + 3;
    const expected = matrix.slice();
    plainFactor(expected, size);
    factorInPlace(matrix, size);
    assertVectorClose(matrix, expected, 1e-14);
  }
});
