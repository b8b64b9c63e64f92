import { sdFromMoments } from '../draws/running-sums.ts';
import type { TracePosterior } from '../layers/layer.ts';
import { mapLayers, type TraceEstimate } from '../layers/registry.ts';
import { observe } from '../model/observation.ts';
import type { Hyperparameters } from '../model/state.ts';
import { mean, quantileOfSorted } from '../numerics/summary.ts';
import { paddedSlice, squaredNorm, sum } from '../numerics/vectors.ts';
import { SpikeConditional } from '../samplers/algebra/spike-conditional.ts';
import { SpikeFactor } from '../samplers/algebra/spike-factor.ts';
import type { Band } from '../signal/band.ts';
import { sampleTime } from '../units/time.ts';
import type { Posterior } from './posterior.ts';
import { sortedDraws, waveletQuantities } from './quantities.ts';
import type { WaveletEstimate } from './result.ts';

export function estimateTrace(posterior: Posterior, band: Band): TraceEstimate {
  const { plan, means, sign, firstSite } = posterior;
  const { units } = plan;
  const { padding } = plan.model.observation;
  const { length } = plan.axis;
  const source: TracePosterior = {
    draws: posterior.draws.flat(),
    means,
    sign,
    band,
    blueing: plan.spec.reflectivity.blueing,
    amplitudesGiven: (spikes) => amplitudesGiven(spikes, posterior),
  };
  const factors = {
    amplitude: sign * units.reflectivity,
    spread: units.reflectivity,
    probability: 1,
  };
  return mapLayers(({ derive, unit }) =>
    unit === 'data'
      ? paddedSlice(derive(source), padding, length).map((z) => units.centre + z * units.data)
      : // Adding 0 turns −0 into 0.
        paddedSlice(derive(source), firstSite, length).map((x) => x * factors[unit] + 0),
  );
}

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
  const gain = plan.model.wavelet.family === 'constant-phase' ? lostToPhase(posterior) : 1;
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
