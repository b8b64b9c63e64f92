import assert from 'node:assert/strict';
import { Random } from '../../src-core/numerics/random.ts';
import { mean, variance } from '../../src-core/numerics/summary.ts';

/** A right kernel passes this on all of 40 statistics about 3,700 times in 3,701. */
export const GEWEKE_LIMIT = 4.5;

/**
 * Geweke's joint distribution test (JASA 99, 2004). A chain that alternates the kernel with a fresh
 * draw of the data keeps the joint law of state and data, so each statistic keeps its prior mean.
 * Many short chains start from the prior; they are independent, so the standard errors need no
 * estimate of autocorrelation. The caller supplies:
 *
 * - `drawPrior(random)`: a new state;
 * - `drawData(state, random)`: overwrites the data that the kernel reads;
 * - `kernel(state, random)`: one fixed Markov step, in place;
 * - `statistics`: bounded functions of a state (and of the data), by name.
 *
 * Returns each statistic's z-score, the largest in size first.
 */
export function gewekeScores(subject, { chains, steps = 25, seed = 1 }) {
  const { drawPrior, drawData, kernel } = subject;
  const statistics = Object.values(subject.statistics);
  const random = Random.stream(seed);

  /** For each statistic, its mean over each of `chains` batches of states. */
  function batchMeans(next) {
    const means = statistics.map(() => new Float64Array(chains));
    for (let chain = 0; chain < chains; chain++) {
      let state = drawPrior(random);
      for (let step = 0; step < steps; step++) {
        state = next(state);
        for (let k = 0; k < means.length; k++) means[k][chain] += statistics[k](state) / steps;
      }
    }
    return means;
  }

  const fromPrior = batchMeans(() => {
    const state = drawPrior(random);
    drawData(state, random);
    return state;
  });
  const fromKernel = batchMeans((state) => {
    drawData(state, random);
    kernel(state, random);
    return state;
  });

  const scores = Object.keys(subject.statistics).map((name, k) => {
    const difference = mean(fromKernel[k]) - mean(fromPrior[k]);
    const error = Math.sqrt((variance(fromKernel[k]) + variance(fromPrior[k])) / chains);
    assert.ok(Number.isFinite(difference), `the statistic "${name}" is not finite`);
    // What the model holds fixed is the same in both.
    return { name, z: difference === 0 ? 0 : difference / error };
  });
  return scores.sort((a, b) => Math.abs(b.z) - Math.abs(a.z));
}

function worstScore(context, subject, effort) {
  const [{ name, z }] = gewekeScores(subject, effort);
  const message = `largest |z| ${Math.abs(z).toFixed(2)}, of ${name}`;
  context.diagnostic(message);
  return { passes: Math.abs(z) < GEWEKE_LIMIT, message };
}

/** `context` is the test's own, for reporting the margin; `effort` is as in `gewekeScores`. */
export function assertPassesGeweke(context, subject, effort) {
  const { passes, message } = worstScore(context, subject, effort);
  assert.ok(passes, message);
}

export function assertFailsGeweke(context, subject, effort) {
  const { passes, message } = worstScore(context, subject, effort);
  assert.ok(!passes, `the error went unseen: ${message}`);
}
