/** Blind runs on defaults against the truth, and against FISTA given the true wavelet. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mean } from '../../src-core/numerics/summary.ts';
import { paperWavelet } from '../../src-core/signal/wavelets.ts';
import { deconvolveHere, simulate } from '../support/deconvolve.ts';
import { bestFistaCorrelation, bestMatch } from '../support/fista.ts';

const RICKER = { sites: 500, lambda: 0.08, taps: 25 };
const CASES = {
  "the paper's wavelet, 12.8 dB": { wavelet: paperWavelet(), sites: 300, lambda: 0.1, snrDb: 12.8 },
  '28 Hz Ricker at 70°, 15 dB': { ...RICKER, frequency: 28, phase: 70, snrDb: 15 },
  '35 Hz Ricker at −45°, 30 dB': { ...RICKER, frequency: 35, phase: -45, snrDb: 30 },
};

test('the blind posterior mean is about as good as FISTA with the true wavelet', async (t) => {
  const gaps = [];
  for (const [name, scenario] of Object.entries(CASES)) {
    const [ours, baseline] = [[], []];
    for (const seed of [1, 2, 3, 4, 5]) {
      const trace = simulate({ ...scenario, seed });
      const { estimate } = await deconvolveHere([trace.data], { waveletSamples: 25 });
      ours.push(bestMatch(estimate.reflectivity, trace.reflectivity).correlation);
      baseline.push(bestFistaCorrelation(trace, trace.wavelet.amplitudes));
      gaps.push(ours.at(-1) - baseline.at(-1));
    }
    t.diagnostic(`${name}: ${mean(ours).toFixed(3)}, FISTA ${mean(baseline).toFixed(3)}`);
  }
  t.diagnostic(`gap: mean ${mean(gaps).toFixed(3)}, worst ${Math.min(...gaps).toFixed(3)}`);
  assert.ok(mean(gaps) > -0.02);
  assert.ok(Math.min(...gaps) > -0.05);
});
