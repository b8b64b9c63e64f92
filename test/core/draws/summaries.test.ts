import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rhatBasic } from '../../../src-core/diagnostics/rhat.ts';
import { siteRhat } from '../../../src-core/diagnostics/site-rhat.ts';
import { ChunkBuilder, unpackDraws } from '../../../src-core/draws/chunk.ts';
import { filteredSpread } from '../../../src-core/draws/filtered-spread.ts';
import { siteQuantiles } from '../../../src-core/draws/site-quantiles.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { quantileOfSorted } from '../../../src-core/numerics/summary.ts';
import { filterInBand, waveletBand } from '../../../src-core/signal/band.ts';
import { rickerWavelet } from '../../../src-core/signal/wavelets.ts';
import { assertAllNear, assertNear } from '../../support/runs/assertions.ts';

const SITES = 21;

function chainOf(seed) {
  const random = Random.stream(seed);
  const states = Array.from({ length: 61 }, (_, index) => {
    const q = Uint8Array.from({ length: SITES }, (_, site) => random.uniform() < site / 20);
    const x = Float64Array.from(q, (spike) => spike && Math.fround(random.normal() + seed / 3));
    const scalars = {
      rate: 0.1,
      noiseVariance: index,
      spikeVariance: 2,
      waveletVariance: 3,
      offset: 4,
    };
    const state = {
      q,
      x,
      wavelet: Float64Array.of(index, 1),
      rotation: { angle: index, delay: 1 },
      ...scalars,
    };
    return state;
  });
  const builder = new ChunkBuilder(states.length, states[0]);
  states.forEach((state, index) => builder.add(index + 1, state));
  return { states, draws: unpackDraws(builder.finish()) };
}

const chains = [1, 2, 3].map(chainOf);

test('a chunk gives back the draws that went in', () => {
  const [{ states, draws }] = chains;
  draws.forEach(({ sites, amplitudes, iteration, readings, ...rest }, index) => {
    assert.equal(readings.length, 0);
    const { q, x, ...expected } = states[index];
    assert.equal(iteration, index + 1);
    assert.deepEqual(rest, expected);
    assert.deepEqual(
      [...sites],
      [...q.keys()].filter((site) => q[site]),
    );
    assert.deepEqual([...amplitudes], [...x].filter(Boolean));
  });
});

test('a chunk without amplitudes still gives back the sites', () => {
  const [{ states, draws }] = chains;
  const builder = new ChunkBuilder(states.length, states[0], false);
  states.forEach((state, index) => builder.add(index + 1, state));
  assert.deepEqual(
    unpackDraws(builder.finish()),
    draws.map((draw) => ({ ...draw, amplitudes: new Float32Array(0) })),
  );
});

test('quantiles from sparse draws equal those of the dense ones', () => {
  const [{ states, draws }] = chains;
  for (const probability of [0.05, 0.37, 0.95]) {
    const dense = Array.from({ length: SITES }, (_, site) =>
      quantileOfSorted(Float64Array.from(states, ({ x }) => x[site]).sort(), probability),
    );
    assertAllNear(siteQuantiles(draws, SITES, [probability])[0], dense, 1e-12);
  }
});

test("each site's R-hat from sparse sums equals that of the dense draws", () => {
  const dense = (name, site) =>
    rhatBasic(
      chains.map(({ states }) => Float64Array.from(states, (state) => state[name][site])),
    ) ?? 1;
  const expected = [...Array(SITES).keys()].map((site) =>
    Math.max(dense('q', site), dense('x', site)),
  );
  assertAllNear(
    siteRhat(
      chains.map(({ draws }) => draws),
      0,
      SITES,
    ),
    expected,
    1e-9,
  );
});

test('the band filter keeps what is in the band, and impedance is twice its running sum', () => {
  const wave = (frequency) => (_, n) =>
    Math.exp(-(((n - 200) / 50) ** 2)) * Math.cos(2 * Math.PI * frequency * n);
  const inside = Float64Array.from({ length: 400 }, wave(0.1));
  const outside = Float64Array.from({ length: 400 }, wave(0.4));
  const filter = (x) => filterInBand(x, [0.02, 0.04, 0.2, 0.25]);
  const { bandlimited, impedance } = filter(inside.map((value, n) => value + outside[n]));
  let total = 0;
  assertAllNear(bandlimited, inside, 1e-5);
  assertAllNear(
    impedance,
    inside.map((value) => 2 * (total += value) - value),
    1e-5,
  );
});

test('the spread of filtered draws is that of each draw filtered in doubles', () => {
  const band = [0.02, 0.04, 0.2, 0.3];
  const random = Random.stream(1);
  const mean = new Float64Array(700).map(() => random.normal());
  const sites = Int32Array.from(mean.keys());
  const draws = [0, 1, 2].map(() => ({
    sites,
    amplitudes: Float32Array.from(mean, () => random.normal()),
  }));
  const filtered = draws.map(({ amplitudes }) =>
    filterInBand(
      mean.map((value, site) => value - amplitudes[site]),
      band,
      0.5,
    ),
  );
  const spread = filteredSpread(draws, mean, band, 0.5);
  for (const [name, tolerance] of [
    ['bandlimited', 0.005],
    ['impedance', 0.05],
  ]) {
    const rms = mean.map(
      (_, n) => Math.hypot(...filtered.map((one) => one[name][n])) / Math.sqrt(3),
    );
    // The two wrap their faint ringing round circles of different lengths.
    assertAllNear(spread[name], rms, tolerance);
  }
});

test('a blueness of 1 doubles the power an octave up', () => {
  const peakAt = (frequency) => {
    const wave = Float64Array.from({ length: 400 }, (_, n) =>
      Math.cos(2 * Math.PI * frequency * (n - 200)),
    );
    return filterInBand(wave, [0.02, 0.04, 0.25, 0.3], 1).bandlimited[200];
  };
  assertNear(peakAt(0.1), 1, 0.01);
  assertNear(peakAt(0.2), Math.SQRT2, 0.01);
});

test("a Ricker wavelet's band ends where its spectrum is a twentieth of its peak", () => {
  const [lowCut, , , highCut] = waveletBand(rickerWavelet(25, 0.004, 40, 61).amplitudes);
  const level = (frequency) => (frequency / 0.1) ** 2 * Math.exp(1 - (frequency / 0.1) ** 2);
  assertNear(level(highCut), 0.05, 0.005);
  assertNear(level(lowCut), 0.05, 0.015);
});
