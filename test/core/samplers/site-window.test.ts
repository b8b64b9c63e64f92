import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Random } from '../../../src-core/numerics/random.ts';
import { SubsetFactors } from '../../../src-core/samplers/readable/subset-factors.ts';
import { createWindowSweep } from '../../../src-core/samplers/readable/window-sweep.ts';
import { logPosterior } from '../../support/dense.ts';
import { describeShape, LONG_SHAPES, spikeProblem } from '../../support/samplers/problems.ts';
import { assertClose } from '../../support/statistics.ts';

const CLEAN_SHAPES = [
  { sites: 60, taps: 9, boundary: 'open', snrDb: 60 },
  { sites: 60, taps: 21, boundary: 'zero', snrDb: 60 },
  { sites: 40, taps: 19, boundary: 'zero', snrDb: 30, share: 1 },
];

/**
 * Sweeps twice with moving edges, flipping a few sites at random in each window. `check` gets the
 * window, and the dense change in log p(q) from flipping any of its sites.
 */
function forEachWindow(shape, check) {
  const problem = spikeProblem(shape);
  const random = Random.stream(2, shape.sites);
  const { q, x } = problem.state;
  let start;
  const move = (window) => {
    for (let flips = 0; flips < 3; flips++) window.flip(random.below(window.width));
    const current = q.slice();
    current.set(window.q.subarray(0, window.width), start);
    const before = logPosterior(problem, current);
    const denseGain = (sites) =>
      logPosterior(
        problem,
        current.map((spike, site) => spike ^ sites.includes(site - start)),
      ) - before;
    // Rounding in either form is relative to the log density, not to its change.
    const assertGain = (actual, sites) =>
      assertClose(actual, denseGain(sites), 1e-7, `the gain of ${sites} past ${start}`, 1 - before);
    check(window, assertGain, random);
    start += window.width;
  };
  const sweep = createWindowSweep(problem.conditional, move, true);
  for (let pass = 0; pass < 2; pass++) {
    start = 0;
    sweep({ q, x }, random);
    assert.equal(start, shape.sites);
  }
}

for (const shape of [...LONG_SHAPES, ...CLEAN_SHAPES]) {
  describe(describeShape(shape), () => {
    test("each site's odds are those of the dense B", () => {
      forEachWindow(shape, (window, assertGain) => {
        for (let site = 0; site < window.width; site++) {
          const pivot = window.entry(site, site);
          const prior = window.q[site] ? -window.logOdds[site] : window.logOdds[site];
          const gain = (window.residual[site] ** 2 / pivot - Math.log(Math.abs(pivot))) / 2 + prior;
          assert.equal(pivot < 0, window.q[site] === 1);
          assertGain(gain, [site]);
          const probability = 1 / (1 + window.oddsAgainstFlip(site));
          assertClose(probability, 1 / (1 + Math.exp(-gain)), 1e-12, 'the probability', 1);
        }
      });
    });

    test('so are the weights of flipping subsets of 1 to 8 adjacent sites', () => {
      forEachWindow(shape, (window, assertGain, random) => {
        for (let k = 1; k <= Math.min(8, window.width); k++) {
          const first = random.below(window.width - k + 1);
          const factors = new SubsetFactors(k);
          const logWeights = new Float64Array(2 ** k);
          factors.factor(window, first, (site) => window.logOdds[site]);
          factors.logWeights(window.residual, first, logWeights);
          for (const subset of [2 ** k - 1, random.below(2 ** k)]) {
            const members = [...Array(k).keys()].filter((index) => subset & (1 << index));
            assertGain(
              logWeights[subset],
              members.map((index) => first + index),
            );
          }
        }
      });
    });
  });
}
