import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addSums, correlations, productSums } from '../../../src-core/comparison/correlations.ts';
import { poolEstimates } from '../../../src-core/comparison/pooling.ts';
import {
  groupBySeed,
  settingDifferences,
} from '../../../src-core/comparison/setting-differences.ts';
import { sharedSpikes, signedSpikes } from '../../../src-core/comparison/shared-spikes.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { correlation } from '../../../src-core/numerics/summary.ts';
import { assertNear } from '../../support/runs/assertions.ts';
import { madeUpEstimate, madeUpResult } from '../../support/runs/made-up-runs.ts';

test('correlations gathered in pieces are those of the whole, and null for a flat series', () => {
  const random = Random.stream(1);
  const a = Float64Array.from({ length: 90 }, () => 3 + random.normal());
  const series = [a, a.map((value) => random.normal() - value), a.map(() => 0)];
  const piece = (from, to) => productSums(series.map((one) => one.slice(from, to)));
  const sums = piece(0, 7);
  addSums(sums, piece(7, 90));
  const matrix = correlations(sums);
  assertNear(matrix[0][1], correlation(series[0], series[1]), 1e-12);
  assert.equal(matrix[1][0], matrix[0][1]);
  assert.deepEqual(matrix[2], [null, null, null]);
});

test('pooling gives the moments of all the draws together', () => {
  // Draws of {0, 2} and {4, 6}: mean 3, variance 5.
  const pooled = poolEstimates([1, 2], [madeUpEstimate([1], 1), madeUpEstimate([5], 1)]);
  assert.equal(pooled.reflectivity[0], 3);
  assertNear(pooled.reflectivitySd[0], Math.sqrt(5), 1e-12);
  assertNear(pooled.rhat, Math.sqrt(1 + 8 / 1), 1e-12);
  assert.equal(poolEstimates([1, 2], [madeUpEstimate([0], 0), madeUpEstimate([0], 0)]).rhat, 1);
});

test('spikes a sample apart are one, unless they differ in sign or a run has both', () => {
  const amplitudes = [
    [1, 0, 0, 2, 0, 0, 1, 0, 0, 3, 3],
    [1, 0, 0, 0, 4, 0, 0, -1, 0, 3, 0],
    [4, 0, 0, 0, 3, 0, 0, 0, 0, 0, 0],
  ];
  assert.deepEqual(sharedSpikes([7, 8, 9], amplitudes, [...amplitudes[0].keys()]), [
    { time: 0, amplitude: 2, foundBy: [7, 8, 9] },
    { time: 4, amplitude: 3, foundBy: [7, 8, 9] },
    { time: 6, amplitude: 1, foundBy: [7] },
    { time: 7, amplitude: -1, foundBy: [8] },
    { time: 9, amplitude: 3, foundBy: [7, 8] },
    { time: 10, amplitude: 3, foundBy: [7] },
  ]);
});

test('a spike that all the runs find is listed once, though one saved it with the wrong sign', () => {
  const sound = madeUpEstimate([0, 2, 0]);
  const bent = {
    ...madeUpEstimate([0, 1.5, 0]),
    spikeProbability: Float64Array.of(0, 0.75, 0),
    spikeAmplitude: Float64Array.of(0, -0.3, 0),
  };
  assert.deepEqual(sharedSpikes([1, 2], [sound, bent].map(signedSpikes), [0, 1, 2]), [
    { time: 1, amplitude: 2, foundBy: [1, 2] },
  ]);
});

const runsWith = (...all) =>
  all.map(({ readOptions = {}, ...settings }, index) => ({
    run: index + 1,
    readOptions,
    ...madeUpResult({ wavelet: [1], settings }),
  }));

test('only the settings that differ are listed, and a wavelet goes by its content', () => {
  const wavelet = (amplitudes) => ({ name: 'w.csv', origin: 0, amplitudes });
  const runs = runsWith(
    { chains: 4, lambda: 0.1, wavelet: wavelet([1]) },
    { chains: 4, wavelet: wavelet([2]) },
  );
  assert.deepEqual(settingDifferences(runs), [
    { label: 'Spike rate λ', values: ['0.1', null], used: ['0.1', 'estimated'] },
    { label: 'Known wavelet', values: ['w.csv', 'w.csv'], used: ['w.csv', 'w.csv'] },
  ]);
});

test('a setting that was left to the run shows what the run did, and may prove no difference', () => {
  // A made-up run has 4 chains, and finds a spike sd of 1.
  assert.deepEqual(settingDifferences(runsWith({ chains: 4, gain: 0, spikeSd: 3 }, {})), [
    { label: 'Spike sd', values: ['3', null], used: ['3', '1 (estimated)'] },
  ]);
});

test('runs are grouped only if nothing but the seed differs, and a seed counts once', () => {
  const runs = runsWith(
    { seed: 1, sampler: 'gibbs' },
    { seed: 1, sampler: 'marginal' },
    { seed: 2, sampler: 'gibbs' },
    { seed: 2, sampler: 'gibbs' },
    { seed: 2, sampler: 'marginal' },
    { seed: 3, sampler: 'marginal', readOptions: { column: 'B' } },
  );
  assert.deepEqual(groupBySeed(runs), [
    [1, 3],
    [2, 5],
  ]);
});
