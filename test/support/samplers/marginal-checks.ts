/** The two forms of the marginal sampler against each other, for quick tests and long ones. */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Random } from '../../../src-core/numerics/random.ts';
import { InverseFactor } from '../../../src-core/samplers/algebra/inverse-factor.ts';
import { createMarginalStep } from '../../../src-core/samplers/readable/marginal.ts';
import { createMarginalCholeskyStep } from '../../../src-core/samplers/spikes/marginal-cholesky.ts';
import { cholesky, dot, matrixOf, whiten } from '../dense.ts';
import { describeShape, LONG_SHAPES, spikeProblem } from './problems.ts';

const CLEAN_SHAPES = [
  { sites: 90, taps: 21, boundary: 'zero', snrDb: 40 },
  { sites: 90, taps: 12, boundary: 'open', holes: [[30, 45]], snrDb: 60 },
];

export function describeSameFlips(sweeps) {
  describe('marginal and marginal-cholesky make the same flips from the same uniforms', () => {
    for (const shape of [...LONG_SHAPES, ...CLEAN_SHAPES]) {
      test(describeShape(shape), (context) => {
        const { conditional } = spikeProblem(shape);
        const steps = [
          createMarginalStep(conditional, false),
          createMarginalCholeskyStep(conditional),
        ];
        let q = new Uint8Array(shape.sites);
        let flips = 0;
        for (let sweep = 0; sweep < sweeps; sweep++) {
          // Now and then from no spikes, or from all of them.
          if (sweep % 50 === 0) q.fill((sweep / 50) % 2);
          const [linear, papers] = steps.map((step) => {
            const spikes = { q: q.slice(), x: new Float64Array(shape.sites) };
            step(spikes, Random.stream(5, sweep));
            return spikes.q;
          });
          assert.deepEqual(linear, papers, `sweep ${sweep}`);
          flips += linear.filter((spike, site) => spike !== q[site]).length;
          q = linear;
        }
        context.diagnostic(`${flips} flips`);
        assert.ok(flips > sweeps, `only ${flips} flips were compared`);
      });
    }
  });
}

/** The largest error in F, over its largest entry, against a fresh dense factor of C⁻¹. */
function factorError(factor, { columns, state }) {
  // With C = UUᵀ and U upper triangular, F = U⁻¹; reversing the order makes both lower.
  const reversed = factor.sites.toReversed().map((site) => columns[site]);
  const last = reversed.length - 1;
  const root = cholesky(
    matrixOf(
      reversed.length,
      (i, j) =>
        dot(reversed[i], reversed[j]) / state.noiseVariance + Number(i === j) / state.spikeVariance,
    ),
  );
  let [error, size] = [0, 0];
  reversed.forEach((_, j) => {
    const column = whiten(
      root,
      reversed.map((_, i) => Number(i === j)),
    );
    for (let i = j; i <= last; i++) {
      error = Math.max(error, Math.abs(factor.entry(last - i, last - j) - column[i]));
      size = Math.max(size, Math.abs(column[i]));
    }
  });
  return error / size;
}

export function describeRankOneUpdates(changes) {
  describe(`F matches a fresh factorisation through ${changes} changes`, () => {
    for (const shape of [...LONG_SHAPES, ...CLEAN_SHAPES]) {
      test(describeShape(shape), (context) => {
        const problem = spikeProblem(shape);
        const random = Random.stream(6);
        const factor = new InverseFactor(problem.conditional);
        factor.factor(problem.state.q);
        const { sites } = factor;
        let removals = 0;
        let worst = 0;
        for (let change = 1; change <= changes; change++) {
          const site = random.below(shape.sites);
          if (sites.includes(site) || random.uniform() < sites.length / shape.sites) {
            const places = [0, sites.length >> 1, sites.length - 1, random.below(sites.length)];
            factor.remove(places[removals++ % places.length]);
          } else factor.add(site);
          if (change % (changes / 20) === 0) worst = Math.max(worst, factorError(factor, problem));
        }
        context.diagnostic(`largest relative error ${worst.toExponential(1)}`);
        assert.ok(worst < 1e-6, `F is out by ${worst}`);
      });
    }
  });
}
