import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startChain } from '../../../src-core/chains/chain.ts';
import { rescueStragglers } from '../../../src-core/chains/stragglers.ts';
import { ChunkBuilder } from '../../../src-core/draws/chunk.ts';
import { planChains } from '../../../src-core/planning/plan.ts';
import { resolveSpec } from '../../../src-core/settings/spec.ts';
import { jobOf, simulate } from '../../support/deconvolve.ts';

/** What becomes of chains with these spike counts and noise variances. */
function rescued(descriptions) {
  const { waveletWindows, settings, taps } = jobOf([simulate().data], {});
  const spec = resolveSpec(settings, { density: 'sparse', taps, shared: true });
  const plan = planChains(waveletWindows, { settings, spec }, { name: 'wavelet' });
  const before = descriptions.map(({ spikes = 9, noise = 0.1 }, index) => {
    const chain = { ...startChain(plan, index), iteration: 300 };
    chain.state.q.fill(1, 0, spikes);
    chain.state.noiseVariance = noise;
    return chain;
  });
  const chunks = before.map(({ state }) => {
    const builder = new ChunkBuilder(1, state);
    builder.add(300, state);
    return [builder.finish()];
  });
  const { chains, notes } = rescueStragglers(before, chunks);
  assert.deepEqual(
    chains.map(({ random }) => random),
    before.map(({ random }) => random),
  );
  return { chains, notes: notes.join(' ') };
}

test('a chain with twice the spikes for the same fit takes a copy of the sparsest state', () => {
  const { chains, notes } = rescued([{ spikes: 10 }, { spikes: 18 }, {}, { spikes: 12 }]);
  assert.match(notes, /^Chain 2 was restarted from chain 3.*18 spikes where 9 fitted as well\.$/);
  assert.deepEqual(chains[1].state, chains[2].state);
  assert.notEqual(chains[1].state.x, chains[2].state.x);
});

test('more spikes that buy a better fit are left alone', () => {
  assert.equal(rescued([{}, { spikes: 18, noise: 0.05 }]).notes, '');
});

test('on dense data no chain is restarted, so another mode of the phase widens the interval', () => {
  for (const noise of ['floored', 'measured']) {
    const look = { density: 'dense', taps: 25, samples: 500, shared: true };
    assert.equal(resolveSpec({ noise }, look).sampling.restarts, 'none');
  }
});
