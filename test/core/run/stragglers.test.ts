import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startChain } from '../../../src-core/chains/chain.ts';
import { rescueStragglers } from '../../../src-core/chains/stragglers.ts';
import { ChunkBuilder } from '../../../src-core/draws/chunk.ts';
import { planChains } from '../../../src-core/planning/plan.ts';
import { resolveSpec } from '../../../src-core/settings/spec.ts';
import { jobOf, simulate } from '../../support/deconvolve.ts';

/** What becomes of chains with these spike counts, noise variances and phases. */
function rescued(dense, descriptions) {
  const { waveletWindows, settings, taps } = jobOf([simulate().data], {});
  const spec = resolveSpec(settings, { density: dense ? 'dense' : 'sparse', taps, shared: true });
  const plan = planChains(waveletWindows, { settings, spec }, { name: 'wavelet' });
  const before = descriptions.map(({ spikes = 9, noise = 0.1, phase = 0 }, index) => {
    const chain = { ...startChain(plan, index), iteration: 300 };
    chain.state.q.fill(1, 0, spikes);
    chain.state.noiseVariance = noise;
    if (dense) chain.state.rotation.angle = (phase * Math.PI) / 180;
    return chain;
  });
  const chunks = before.map(({ state }) => {
    const builder = new ChunkBuilder(1, state);
    builder.add(300, state);
    return [builder.finish()];
  });
  const { chains, notes } = rescueStragglers(plan, before, chunks);
  assert.deepEqual(
    chains.map(({ random }) => random),
    before.map(({ random }) => random),
  );
  return { chains, notes: notes.join(' ') };
}

test('a chain with twice the spikes for the same fit takes a copy of the sparsest state', () => {
  const { chains, notes } = rescued(false, [{ spikes: 10 }, { spikes: 18 }, {}, { spikes: 12 }]);
  assert.match(notes, /^Chain 2 was restarted from chain 3.*18 spikes where 9 fitted as well\.$/);
  assert.deepEqual(chains[1].state, chains[2].state);
  assert.notEqual(chains[1].state.x, chains[2].state.x);
});

test('more spikes that buy a better fit are left alone', () => {
  assert.equal(rescued(false, [{}, { spikes: 18, noise: 0.05 }]).notes, '');
});

test('a lone phase is restarted, modulo 180°, but a real split is left for the verdict', () => {
  const notesOf = (...phases) =>
    rescued(
      true,
      phases.map((phase) => ({ phase })),
    ).notes;
  assert.match(notesOf(85, -85, 10, 270), /^Chain 3 .* near 10° while the others agreed on -?90°/);
  assert.equal(notesOf(0, 5, 70, 75), '');
  assert.equal(notesOf(-60, -20, 20, 60), '');
});
