/** The model's joint law of state and data, in the form that `gewekeScores` takes. */
import { observe } from '../../../src-core/model/observation.ts';
import { drawBeta, drawInverseGamma } from '../../../src-core/numerics/distributions.ts';
import { modelOf } from './models.ts';
import { layout } from './problems.ts';

/** Light-tailed and noisy, so that the chains mix; all different, so that a mix-up shows. */
export const TEST_PRIORS = {
  rate: { a: 2, b: 5 },
  noiseVariance: { shape: 4, scale: 2 },
  spikeVariance: { shape: 5, scale: 6 },
  waveletVariance: { shape: 3, scale: 1.5 },
  offsetVariance: 0.4,
};

/** What a blind run holds; the offset is drawn unless it is added here. */
export const BLIND = { spikeVariance: 1.3 };

export function drawState({ observation, priors, fixed }, random, noiseFloor = 0) {
  const drawVariance = (name) =>
    fixed[name] ?? drawInverseGamma(random, priors[name].shape, priors[name].scale);
  let noiseVariance = drawVariance('noiseVariance');
  while (noiseVariance < noiseFloor) noiseVariance = drawVariance('noiseVariance');
  const spikeVariance = drawVariance('spikeVariance');
  const waveletVariance = drawVariance('waveletVariance');
  const rate = fixed.rate ?? drawBeta(random, priors.rate.a, priors.rate.b);
  const offset = fixed.offset ?? Math.sqrt(priors.offsetVariance) * random.normal();
  const wavelet =
    fixed.wavelet?.slice() ??
    new Float64Array(observation.taps).map(() => Math.sqrt(waveletVariance) * random.normal());
  const q = new Uint8Array(observation.sites);
  const x = new Float64Array(observation.sites);
  for (let site = 0; site < q.length; site++) {
    q[site] = Number(random.uniform() < rate);
    if (q[site]) x[site] = Math.sqrt(spikeVariance) * random.normal();
  }
  return { q, x, wavelet, rate, noiseVariance, spikeVariance, waveletVariance, offset };
}

function predicted({ x, wavelet, offset }, n) {
  let value = offset;
  for (let k = Math.max(0, n - x.length + 1); k < wavelet.length && k <= n; k++) {
    value += wavelet[k] * x[n - k];
  }
  return value;
}

/** Bounds a statistic, so that its mean has a small and well-estimated error. */
export const squash = (value) => value / (1 + Math.abs(value));

function total(length, term) {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += term(i);
  return sum;
}

const energy = (values) => total(values.length, (i) => values[i] ** 2);

function statisticsOf({ sites, taps, data }, reaches) {
  const residual = (state, n) => (data[n] - predicted(state, n)) / Math.sqrt(state.noiseVariance);
  const misfit = (state, rows) =>
    squash(total(rows.length, (row) => residual(state, rows[row]) ** 2) / rows.length);
  const spikes = ({ q }) => total(sites, (i) => q[i]);
  /** The share of the wavelet's energy that falls on the data, summed over the spikes. */
  const seen = ({ q, wavelet }) =>
    total(reaches.length, (row) =>
      total(taps, (k) => (q[reaches[row] - k] ? wavelet[k] ** 2 : 0)),
    ) / energy(wavelet);
  const statistics = {
    λ: (s) => s.rate,
    'σε²': (s) => squash(s.noiseVariance),
    'σx²': (s) => squash(s.spikeVariance),
    'σh²': (s) => squash(s.waveletVariance),
    offset: (s) => squash(s.offset),
    'offset²': (s) => squash(s.offset ** 2),
    L: spikes,
    'L against λ': (s) => (spikes(s) / sites - s.rate) ** 2,
    'neighbouring spikes': ({ q }) => total(sites - 1, (i) => q[i] * q[i + 1]),
    'neighbouring amplitudes': ({ x }) => squash(total(sites - 1, (i) => x[i] * x[i + 1])),
    '‖x‖²/σx²': (s) => squash(energy(s.x) / s.spikeVariance / Math.max(1, spikes(s))),
    '‖h‖²': (s) => squash(energy(s.wavelet) / taps),
    '‖h‖²/σh²': (s) => squash(energy(s.wavelet) / s.waveletVariance / taps),
    'h₀h₁': ({ wavelet }) => squash(wavelet[0] * wavelet[1]),
    'observed share of the spikes': (s) => seen(s) / Math.max(1, spikes(s)),
    misfit: (s) => misfit(s, reaches),
    'misfit at the ends': (s) => misfit(s, [reaches[0], reaches.at(-1)]),
    'first sample × its fit': (s) => squash(data[reaches[0]] * predicted(s, reaches[0])),
  };
  // The two ends, the middle, and both sides of the first window's edge.
  for (const site of [0, 1, sites >> 1, 15, 16, sites - 1].filter((site) => site < sites)) {
    statistics[`q[${site}]`] = ({ q }) => q[site];
    statistics[`x[${site}]²`] = ({ x }) => squash(x[site] ** 2);
  }
  for (const tap of [0, taps >> 1, taps - 1]) {
    statistics[`h[${tap}]²`] = ({ wavelet }) => squash(wavelet[tap] ** 2);
  }
  return statistics;
}

/** All that Geweke's test needs but the kernel, and the `model` to make that from. */
export function jointModel(shape, { fixed = BLIND, priors = TEST_PRIORS, noiseFloor = 0 } = {}) {
  const { samples, reaches } = layout(shape);
  const observation = observe(samples, shape.taps, shape.boundary);
  return {
    model: modelOf(observation, priors, fixed),
    drawPrior: (random) => drawState({ observation, priors, fixed }, random, noiseFloor),
    drawData(state, random) {
      const noiseSd = Math.sqrt(state.noiseVariance);
      for (const n of reaches)
        observation.data[n] = predicted(state, n) + noiseSd * random.normal();
    },
    statistics: statisticsOf(observation, reaches),
  };
}
