import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runPilot } from '../../../src-core/run/pilot.ts';
import { executeHere } from '../../../src-core/tasks.ts';
import { deconvolveHere, jobOf, known, simulate } from '../../support/deconvolve.ts';

async function piloted(scenario) {
  let iterations = 0;
  const { density } = await runPilot(jobOf([simulate(scenario).data], {}), (name, leg) => {
    iterations = Math.max(iterations, leg.until);
    return executeHere(name, leg);
  });
  return [density, iterations];
}

test('plainly dense data is known at a glance, and noisy sparse data is not taken for it', async () => {
  assert.deepEqual(await piloted({ sites: 500, lambda: 0.8, snrDb: 15 }), ['dense', 30]);
  // Hurried chains put spikes at a third of this trace's sites.
  const noisy = { sites: 400, lambda: 0.1, snrDb: 0, seed: 5, phase: 80 };
  assert.deepEqual(await piloted(noisy), ['sparse', 600]);
});

test("under a known wavelet, `auto` suits one trace's sampler to its noise and its density", async () => {
  const chosen = async (scenario, settings) => {
    const { data, wavelet } = simulate(scenario);
    const run = await deconvolveHere([data], {
      wavelet: known(wavelet),
      iterations: 4,
      ...settings,
    });
    return run.settings.sampler;
  };
  assert.equal(await chosen({ snrDb: 8 }), 'ktuple');
  assert.equal(await chosen({ snrDb: 8 }, { snrDb: 8 }), 'ktuple');
  assert.equal(await chosen({ snrDb: 25 }), 'marginal');
  assert.equal(await chosen({ snrDb: 15, lambda: 0.8 }, { noise: 'floored' }), 'hybrid');
});
