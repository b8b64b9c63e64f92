import assert from 'node:assert/strict';
import { test } from 'node:test';
import { advance, startChain } from '../../../src-core/chains/chain.ts';
import { pack, unpack } from '../../../src-core/pack.ts';
import { SAMPLERS } from '../../../src-core/samplers/recipe.ts';
import { deconvolveHere, simulate } from '../../support/deconvolve.ts';

const sparse = (seed) => simulate({ seed, sites: 60 }).data;
const dense = (seed) => simulate({ seed, sites: 120, lambda: 0.95 }).data;
const stored = (value) => unpack(pack(value));

/** A whole run, and what had been saved after its plan and after each round. */
async function recorded(traces, settings) {
  const stages = [];
  const result = await deconvolveHere(traces, settings, {
    savePlan: (plan) => stages.push({ plan: stored(plan) }),
    saveRound(checkpoint, added) {
      const { plan, rounds } = stages.at(-1);
      const chunks = added.map((chunk, chain) => [
        ...(rounds?.chunks[chain] ?? []),
        ...(chunk.iterations.length > 0 ? [chunk] : []),
      ]);
      stages.push({ plan, rounds: stored({ checkpoint, chunks }) });
    },
  });
  return { result, stages };
}

const CASES = {
  'a sparse trace that stops by itself (slow)': [[sparse(1)], { chains: 2, burnIn: 200 }],
  'a dense trace': [[dense(1)], { chains: 2, iterations: 60 }],
  'a sparse line': [[1, 2, 3].map(sparse), { chains: 2, iterations: 60 }],
  'a dense line': [[1, 2, 3].map(dense), { chains: 2, iterations: 40 }],
};

for (const [name, [traces, settings]] of Object.entries(CASES)) {
  test(`${name} goes on from its plan, and from early and late rounds, to the same bits`, async () => {
    const { result, stages } = await recorded(traces, settings);
    assert.equal(stages[0].plan.spec.reflectivity.density, name.split(' ')[1]);
    for (const saved of new Set([stages[0], stages[1], stages.at(-2), stages.at(-1)])) {
      assert.deepEqual(await deconvolveHere(traces, settings, { saved: stored(saved) }), result);
    }
  });
}

test("a line's saved traces are counted, and not done again", async () => {
  const [traces, settings] = CASES['a sparse line'];
  const { result, stages } = await recorded(traces, settings);
  const saved = { ...stages.at(-1), traces: [{ trace: 2, ...result.traces[1].summary }] };
  const resumed = await deconvolveHere(traces, settings, { saved });
  assert.deepEqual(resumed, { ...result, traces: [result.traces[0], result.traces[2]] });
});

for (const [kind, trace] of Object.entries({ sparse: sparse(2), dense: dense(2) })) {
  test(`on ${kind} data, no sampler's result depends on where the clock cuts its rounds`, async () => {
    for (const sampler of ['auto', ...SAMPLERS]) {
      const settings = { sampler, chains: 1, iterations: 24 };
      const { result, stages } = await recorded([trace], settings);
      const { plan } = stages[0];
      const chain = startChain(plan, 0);
      const { chunk } = advance({ plan, chain, reference: null, until: 5 });
      const rounds = {
        checkpoint: { chains: [chain], reference: null, notes: [] },
        chunks: [[chunk]],
      };
      const saved = stored({ plan, rounds });
      assert.deepEqual(await deconvolveHere([trace], settings, { saved }), result, sampler);
    }
  });
}
