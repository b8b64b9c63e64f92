import { observe } from '../../../src-core/model/observation.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { SpikeConditional } from '../../../src-core/samplers/algebra/spike-conditional.ts';
import { dot } from '../dense.ts';

/**
 * Where a trace's samples stand. `holes` are ranges [from, to) of missing samples, and `reaches`
 * gives, for each observed sample, the site whose first tap falls on it.
 */
export function layout({ sites, taps, boundary, holes = [] }) {
  const padding = boundary === 'open' ? taps - 1 : 0;
  const samples = new Float64Array(sites + taps - 1 - 2 * padding);
  for (const [from, to] of holes) samples.fill(NaN, from, to);
  const observed = [...samples.keys()].filter((n) => samples[n] === 0);
  return { samples, observed, reaches: observed.map((n) => n + padding) };
}

export function describeShape({ sites, taps, boundary, holes = [], snrDb, bySite }) {
  const snr = snrDb === undefined ? '' : `, ${snrDb} dB`;
  const missing = holes.length > 0 ? ', with holes' : '';
  return `M = ${sites}, P = ${taps - 1}, ${boundary} boundary${missing}${snr}${bySite ? ', priors by site' : ''}`;
}

/** Band-limited, so that neighbouring sites compete for a spike, and not symmetric. */
function ringingWavelet(taps) {
  return Float64Array.from({ length: taps }, (_, k) => {
    const time = k - 0.4 * (taps - 1);
    return Math.cos(0.7 * time + 0.3) * Math.exp(-((time / (0.3 * taps)) ** 2));
  });
}

/** Odds and variances that differ several times over from one site to the next. */
export const sitePriors = (sites, random) => ({
  logOdds: Float64Array.from({ length: sites }, () => 1.5 * random.normal()),
  variance: Float64Array.from({ length: sites }, () => Math.exp(random.normal())),
});

/**
 * A draw from the model, as the samplers see it (`conditional`) and as the dense oracle does
 * (`columns`, `centred`). `state` is the truth. No parameter is 1 or 0, which would hide a slip.
 */
export function spikeProblem(shape) {
  const { sites, taps, boundary, snrDb, rate = 0.2, share = rate, seed = 1 } = shape;
  const random = Random.stream(seed, sites, taps);
  const wavelet = shape.wavelet ?? ringingWavelet(taps);
  const spikeVariance = 1.7;
  const noiseVariance = (rate * spikeVariance * dot(wavelet, wavelet)) / 10 ** (snrDb / 10);
  const q = Uint8Array.from({ length: sites }, () => Number(random.uniform() < share));
  const x = Float64Array.from(q, (spike) => spike && Math.sqrt(spikeVariance) * random.normal());
  const offset = 0.3;
  const state = { q, x, wavelet, rate, spikeVariance, noiseVariance, waveletVariance: 0.6, offset };

  const { samples, observed, reaches } = layout(shape);
  const columns = Array.from(q, (_, site) =>
    Float64Array.from(reaches, (reach) => wavelet[reach - site] ?? 0),
  );
  const centred = Float64Array.from(observed, (_, row) =>
    columns.reduce(
      (value, column, site) => value + column[row] * x[site],
      Math.sqrt(noiseVariance) * random.normal(),
    ),
  );
  observed.forEach((n, row) => (samples[n] = centred[row] + offset));
  const observation = observe(samples, taps, boundary);
  const priors = shape.bySite && sitePriors(sites, random);
  const conditional = new SpikeConditional(observation, priors);
  conditional.update(state);
  return { state, priors, observation, conditional, columns, centred, reaches };
}

/** Longer than a window, with P on both sides of 16, and holes longer and shorter than P. */
// prettier-ignore
export const LONG_SHAPES = [
  { sites: 50, taps: 1, boundary: 'zero', holes: [[7, 9]], snrDb: 10 },
  { sites: 53, taps: 2, boundary: 'open', snrDb: 20 },
  { sites: 70, taps: 7, boundary: 'zero', snrDb: 10 },
  { sites: 70, taps: 8, boundary: 'open', holes: [[0, 2], [15, 16], [18, 20], [35, 48]], snrDb: 20 },
  { sites: 66, taps: 17, boundary: 'zero', holes: [[30, 33], [79, 82]], snrDb: 5, rate: 0.5 },
  { sites: 100, taps: 26, boundary: 'open', holes: [[40, 43]], snrDb: 15 },
];
