/** Samplers against the exact posterior, for the quick tests and the long ones. */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Random } from '../../../src-core/numerics/random.ts';
import { enumerate } from '../enumeration.ts';
import { describeShape, spikeProblem } from './problems.ts';
import { LONE_MOVES, SAMPLER_STEPS } from './spike-steps.ts';

/** The most by which a spike probability may miss. */
const TOLERANCE = 0.015;
/** Enough exact draws for that tolerance to be over four standard errors. */
const DRAWS_FOR_TOLERANCE = 20_000;
/** Thousands of scores are judged, of which chance puts one in 1.7 million past this. */
const Z_LIMIT = 5;

const largestError = (counts, draws, probabilities) =>
  Math.max(...probabilities.map((exact, site) => Math.abs(counts[site] / draws - exact)));

/** Runs each sampler from no spikes for `sweepsFor(k)` sweeps, and none where that is 0. */
export function describeLongRuns(shape, sweepsFor) {
  describe(`a long run matches enumeration: ${describeShape(shape)}`, () => {
    const problem = spikeProblem(shape);
    const { probabilities } = enumerate(problem);
    SAMPLER_STEPS.filter(({ k }) => sweepsFor(k) > 0).forEach(({ name, k, create }, index) => {
      test(name, (context) => {
        const step = create(problem.conditional);
        const random = Random.stream(2, index);
        const spikes = { q: new Uint8Array(shape.sites), x: new Float64Array(shape.sites) };
        const counts = new Float64Array(shape.sites);
        for (let sweep = sweepsFor(k); sweep > 0; sweep--) {
          step(spikes, random);
          for (let site = 0; site < shape.sites; site++) counts[site] += spikes.q[site];
        }
        const error = largestError(counts, sweepsFor(k), probabilities);
        context.diagnostic(`largest error ${error.toFixed(4)}`);
        assert.ok(error < TOLERANCE, `a spike probability is out by ${error}`);
      });
    });
  });
}

/** Each site's qᵢ, qᵢqᵢ₊₁, xᵢ and xᵢ², then the number of spikes and the misfit. */
function features({ columns, centred }, { q, x }) {
  const values = [];
  const residual = centred.slice();
  let spikes = 0;
  for (let site = 0; site < q.length; site++) {
    values.push(q[site], q[site] * q[(site + 1) % q.length], x[site], x[site] ** 2);
    if (!q[site]) continue;
    spikes++;
    for (let row = 0; row < residual.length; row++) residual[row] -= columns[site][row] * x[site];
  }
  values.push(
    spikes,
    residual.reduce((total, value) => total + value * value, 0),
  );
  return values;
}

/** Sweeps each exact draw. A feature's change has mean 0, and the draws are independent. */
function sweepExactDraws(problem, starts, step, sweeps, random) {
  const counts = new Float64Array(problem.columns.length);
  const changes = new Float64Array(starts[0].before.length);
  const squares = changes.slice();
  let moved = 0;
  for (const { q, x, before } of starts) {
    const spikes = { q: q.slice(), x: x.slice() };
    for (let sweep = 0; sweep < sweeps; sweep++) step(spikes, random);
    features(problem, spikes).forEach((after, k) => {
      changes[k] += after - before[k];
      squares[k] += (after - before[k]) ** 2;
    });
    spikes.q.forEach((spike, site) => (counts[site] += spike));
    if (spikes.q.some((spike, site) => spike !== q[site])) moved++;
  }
  const scores = changes.map((change, k) => (change === 0 ? 0 : change / Math.sqrt(squares[k])));
  return { counts, moved, z: Math.max(...scores.map(Math.abs)) };
}

/** Starts each sampler and lone move from `drawsFor(k)` exact draws, if that is not 0. */
export function describeExactStarts(shape, drawsFor, sweeps) {
  describe(`exact draws stay exact: ${describeShape(shape)}`, () => {
    const problem = spikeProblem(shape);
    const { probabilities, draw } = enumerate(problem);
    const random = Random.stream(3);
    const exactDraws = Array.from({ length: drawsFor(1) }, () => {
      const spikes = draw(random);
      return { ...spikes, before: features(problem, spikes) };
    });
    [...SAMPLER_STEPS, ...LONE_MOVES].forEach(({ name, k, create }, index) => {
      if (drawsFor(k) === 0) return;
      test(name, (context) => {
        const starts = exactDraws.slice(0, drawsFor(k));
        const step = create(problem.conditional);
        const stream = Random.stream(4, index);
        const { counts, moved, z } = sweepExactDraws(problem, starts, step, sweeps, stream);
        const error = largestError(counts, starts.length, probabilities);
        context.diagnostic(
          `largest error ${error.toFixed(4)}, largest |z| ${z.toFixed(2)}, ${moved} moved`,
        );
        assert.ok(moved > 0, 'no spike ever moved');
        assert.ok(z < Z_LIMIT, `a mean changed by ${z} standard errors`);
        const allowed = TOLERANCE * Math.sqrt(DRAWS_FOR_TOLERANCE / starts.length);
        assert.ok(error < allowed, `a spike probability is out by ${error}`);
      });
    });
  });
}
