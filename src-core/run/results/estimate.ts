import { filterInBand, type Band } from '../../estimates/band.ts';
import { filteredSpread } from '../../estimates/filtered-spread.ts';
import { sdFromMoments } from '../../estimates/running-sums.ts';
import { siteQuantiles } from '../../estimates/site-quantiles.ts';
import type { Hyperparameters } from '../../model/model.ts';
import { observe } from '../../model/observation.ts';
import { sampleTime } from '../../model/time.ts';
import { evenSpread } from '../../numerics/spread.ts';
import { mean, quantileOfSorted } from '../../numerics/summary.ts';
import { paddedSlice, squaredNorm, sum } from '../../numerics/vectors.ts';
import { SpikeConditional } from '../../samplers/algebra/spike-conditional.ts';
import { SpikeFactor } from '../../samplers/algebra/spike-factor.ts';
import { bluenessOf } from '../planning/plan.ts';
import type { TraceEstimate, WaveletEstimate } from '../result.ts';
import type { Posterior } from './posterior.ts';
import { sortedDraws, waveletQuantities } from './quantities.ts';

/** This many give the filtered estimates' sd to a few per cent. Neighbouring draws add little. */
const FILTERED_DRAWS = 800;
const FILTERED_SHARE = 0.5;

export function estimateTrace(posterior: Posterior, band: Band): TraceEstimate {
  const { plan, means, sign, firstSite } = posterior;
  const { units } = plan;
  const { sites, padding } = plan.model.observation;
  const { length } = plan.axis;
  // Adding 0 turns −0 into 0.
  const inWindow = (values: ArrayLike<number>, unit: number): Float64Array =>
    paddedSlice(values, firstSite, length).map((value) => value * unit + 0);

  const pooled = posterior.draws.flat();
  const signedUnit = sign * units.reflectivity;
  const probabilities = sign > 0 ? [0.05, 0.95] : [0.95, 0.05];
  const [q05, q95] = siteQuantiles(pooled, sites, probabilities);
  const spikes = Uint8Array.from(means.q, (probability) => Number(probability > 0.5));
  const filtered = filterInBand(means.x, band, bluenessOf(plan));
  const count = Math.min(FILTERED_DRAWS, Math.ceil(FILTERED_SHARE * pooled.length));
  const spread = filteredSpread(evenSpread(pooled, count), means.x, band, bluenessOf(plan));
  return {
    fit: means.fit.slice(padding, padding + length).map((fit) => units.centre + fit * units.data),
    reflectivity: inWindow(means.x, signedUnit),
    reflectivitySd: inWindow(sdFromMoments(means.x, means.xSquared), units.reflectivity),
    reflectivityQ05: inWindow(q05, signedUnit),
    reflectivityQ95: inWindow(q95, signedUnit),
    spikeProbability: inWindow(means.q, 1),
    spike: inWindow(spikes, 1),
    spikeAmplitude: inWindow(amplitudesGiven(spikes, posterior), signedUnit),
    bandlimited: inWindow(filtered.bandlimited, signedUnit),
    bandlimitedSd: inWindow(spread.bandlimited, units.reflectivity),
    impedance: inWindow(filtered.impedance, signedUnit),
    impedanceSd: inWindow(spread.impedance, units.reflectivity),
  };
}

/** The paper's second step: the mean of x given these spikes and the other estimates. */
function amplitudesGiven(spikes: Uint8Array, { plan, draws, means }: Posterior): Float64Array {
  const { data, weight, taps } = plan.model.observation;
  // The mean wavelet may have tails, so the data is padded to match, site for site.
  const tail = (means.wavelet.length - taps) / 2;
  const samples = new Float64Array(data.length + 2 * tail).fill(NaN);
  data.forEach((value, n) => weight[n] && (samples[tail + n] = value));
  const conditional = new SpikeConditional(observe(samples, means.wavelet.length, 'zero'));

  const pooled = draws.flat();
  const average = (name: keyof Hyperparameters): number => mean(pooled.map((draw) => draw[name]));
  const x = new Float64Array(spikes.length);
  conditional.update({
    q: spikes,
    x,
    wavelet: means.wavelet,
    rate: average('rate'),
    noiseVariance: average('noiseVariance'),
    spikeVariance: average('spikeVariance'),
    waveletVariance: average('waveletVariance'),
    offset: average('offset'),
  });
  const factor = new SpikeFactor(spikes.length);
  factor.factor(conditional, spikes);
  factor.meanAmplitudes(x);
  return x;
}

/**
 * Averaging over an uncertain phase shrinks the mean wavelet, and the mean reflectivity by as much.
 * Their scale is a convention, so the wavelet is given both factors back, and the two still make the fit.
 */
function lostToPhase({ means }: Posterior): number {
  return sum(means.waveletSquared) / squaredNorm(means.wavelet);
}

export function estimateWavelet(posterior: Posterior): WaveletEstimate {
  const { plan, means, origin, sign } = posterior;
  const time = means.wavelet.map((_, tap) => sampleTime(0, plan.axis.dt, tap - origin));
  if (plan.settings.wavelet) {
    const amplitude = Float64Array.from(plan.settings.wavelet.amplitudes);
    return { time, amplitude, sd: new Float64Array(time.length), q05: amplitude, q95: amplitude };
  }
  const gain = plan.model.constantPhase ? lostToPhase(posterior) : 1;
  const unit = gain * plan.units.wavelet;
  const taps = waveletQuantities(posterior).map(sortedDraws);
  return {
    time,
    amplitude: means.wavelet.map((value) => sign * value * unit),
    sd: sdFromMoments(means.wavelet, means.waveletSquared).map((sd) => sd * unit),
    q05: Float64Array.from(taps, (tap) => gain * quantileOfSorted(tap, 0.05)),
    q95: Float64Array.from(taps, (tap) => gain * quantileOfSorted(tap, 0.95)),
  };
}
