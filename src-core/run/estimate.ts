import { sdFromMoments } from '../estimates/running-sums.ts';
import { siteQuantiles } from '../estimates/site-quantiles.ts';
import type { Hyperparameters } from '../model/model.ts';
import { sampleTime } from '../model/time.ts';
import { mean } from '../numerics/summary.ts';
import { paddedSlice } from '../numerics/vectors.ts';
import { SpikeConditional } from '../samplers/algebra/spike-conditional.ts';
import { SpikeFactor } from '../samplers/algebra/spike-factor.ts';
import { firstSite, type Posterior } from './posterior.ts';
import type { ParameterSummary, TraceEstimate, WaveletEstimate } from './result.ts';

export function estimateTrace(posterior: Posterior): TraceEstimate {
  const { plan, means, sign } = posterior;
  const { units } = plan;
  const { sites, padding } = plan.model.observation;
  const length = plan.window.samples.length;
  // Adding 0 turns −0 into 0.
  const inWindow = (values: ArrayLike<number>, unit: number): Float64Array =>
    paddedSlice(values, firstSite(posterior), length).map((value) => value * unit + 0);

  const signedUnit = sign * units.reflectivity;
  const [q05, q95] = siteQuantiles(
    posterior.draws.flat(),
    sites,
    sign > 0 ? [0.05, 0.95] : [0.95, 0.05],
  );
  const spikes = Uint8Array.from(means.q, (probability) => Number(probability > 0.5));
  return {
    fit: means.fit.slice(padding, padding + length).map((fit) => units.centre + fit * units.data),
    reflectivity: inWindow(means.x, signedUnit),
    reflectivitySd: inWindow(sdFromMoments(means.x, means.xSquared), units.reflectivity),
    reflectivityQ05: inWindow(q05, signedUnit),
    reflectivityQ95: inWindow(q95, signedUnit),
    spikeProbability: inWindow(means.q, 1),
    spike: inWindow(spikes, 1),
    spikeAmplitude: inWindow(amplitudesGiven(spikes, posterior), signedUnit),
  };
}

/** The paper's second step: the mean of x given these spikes and the other estimates. */
function amplitudesGiven(q: Uint8Array, { plan, draws, means }: Posterior): Float64Array {
  const { observation } = plan.model;
  const pooled = draws.flat();
  const average = (name: keyof Hyperparameters): number => mean(pooled.map((draw) => draw[name]));
  const x = new Float64Array(observation.sites);
  const conditional = new SpikeConditional(observation);
  conditional.update({
    q,
    x,
    wavelet: means.wavelet,
    rate: average('rate'),
    noiseVariance: average('noiseVariance'),
    spikeVariance: average('spikeVariance'),
    waveletVariance: average('waveletVariance'),
    offset: average('offset'),
  });
  const factor = new SpikeFactor(observation.sites);
  factor.factor(conditional, q);
  factor.meanAmplitudes(x);
  return x;
}

export function estimateWavelet(posterior: Posterior, taps: ParameterSummary[]): WaveletEstimate {
  const { plan, means, origin, sign } = posterior;
  const time = means.wavelet.map((_, tap) => sampleTime(0, plan.window.dt, tap - origin));
  if (plan.settings.wavelet) {
    const amplitude = Float64Array.from(plan.settings.wavelet.amplitudes);
    return { time, amplitude, sd: new Float64Array(time.length), q05: amplitude, q95: amplitude };
  }
  const unit = plan.units.wavelet;
  return {
    time,
    amplitude: means.wavelet.map((value) => sign * value * unit),
    sd: sdFromMoments(means.wavelet, means.waveletSquared).map((sd) => sd * unit),
    q05: Float64Array.from(taps, (tap) => tap.q05),
    q95: Float64Array.from(taps, (tap) => tap.q95),
  };
}
