import { describe, test } from 'node:test';
import { InverseFactor } from '../../../src-core/samplers/algebra/inverse-factor.ts';
import { SpikeFactor } from '../../../src-core/samplers/algebra/spike-factor.ts';
import { SubsetFactors } from '../../../src-core/samplers/readable/subset-factors.ts';
import { amplitudePosterior, momentsOfAffineDraw, spikeSites } from '../../support/dense.ts';
import { assertSameGaussian, assertVectorClose } from '../../support/samplers/assertions.ts';
import { describeShape, LONG_SHAPES, spikeProblem } from '../../support/samplers/problems.ts';
import { assertClose } from '../../support/statistics.ts';

/** The moments, over q's spikes, of what `draw(random, x)` writes into a dirty x. */
function momentsOf(q, draw) {
  const sites = spikeSites(q);
  return momentsOfAffineDraw(sites.length, (normals) => {
    const x = new Float64Array(q.length).fill(NaN);
    draw(normals, x);
    assertVectorClose(
      x,
      x.map((amplitude, site) => (q[site] ? amplitude : 0)),
      0,
      'x',
    );
    return sites.map((site) => x[site]);
  });
}

for (const shape of LONG_SHAPES) {
  describe(describeShape(shape), () => {
    const problem = spikeProblem(shape);
    const { conditional, state } = problem;
    const exact = amplitudePosterior(problem, state.q);

    for (const Factor of [SpikeFactor, InverseFactor]) {
      test(`${Factor.name} draws amplitudes with the dense mean and covariance`, () => {
        const banded = Factor === SpikeFactor;
        const factor = new Factor(banded ? shape.sites : conditional);
        if (banded) factor.factor(conditional, state.q);
        else factor.factor(state.q);
        assertSameGaussian(
          momentsOf(state.q, (normals, x) => factor.drawAmplitudes(normals, x)),
          exact,
          1e-8,
        );
      });
    }

    test('so does the last member of each subset of a tuple, gaps and all', () => {
      const factors = new SubsetFactors(8);
      factors.factor(conditional, 0, (site) => conditional.logOdds[site]);
      factors.logWeights(conditional.projection, 0, new Float64Array(256));
      for (const subset of [0b1, 0b10000001, 0b01101100, 0b10110111, 0b11111111]) {
        const q = new Uint8Array(8).map((_, site) => (subset >> site) & 1);
        const { mean, covariance } = amplitudePosterior(problem, q);
        assertSameGaussian(
          momentsOfAffineDraw(1, (normals) => [factors.drawLastAmplitude(subset, normals)]),
          { mean: [mean.at(-1)], covariance: [[covariance.at(-1).at(-1)]] },
          1e-8,
        );
      }
    });

    test('the banded factor gives the mean, and the evidence against no spikes', () => {
      const factor = new SpikeFactor(shape.sites);
      factor.factor(conditional, state.q);
      const x = new Float64Array(shape.sites);
      factor.meanAmplitudes(x);
      assertVectorClose(
        spikeSites(state.q).map((site) => x[site]),
        exact.mean,
        1e-8,
      );
      const evidence = factor.logEvidence() - (factor.count / 2) * Math.log(state.spikeVariance);
      assertClose(evidence, exact.logEvidence - amplitudePosterior(problem, []).logEvidence, 1e-10);
    });
  });
}
