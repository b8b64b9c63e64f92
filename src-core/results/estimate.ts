import { measureFit, type FitFigures } from '../checks/fit.ts';
import { sdFromMoments } from '../draws/running-sums.ts';
import type { TracePosterior } from '../layers/layer.ts';
import { mapLayers, type TraceEstimate } from '../layers/registry.ts';
import { mean, quantileOfSorted } from '../numerics/summary.ts';
import { paddedSlice, scaled, squaredNorm, sum } from '../numerics/vectors.ts';
import type { ByTime } from '../signal/by-time.ts';
import { sampleTime } from '../units/time.ts';
import { absoluteImpedance } from './absolute-impedance.ts';
import { amplitudesGiven, meanFit } from './fit.ts';
import type { Posterior } from './posterior.ts';
import { sortedDraws, waveletQuantities } from './quantities.ts';
import type { WaveletEstimate } from './result.ts';

export function estimateTrace(
  posterior: Posterior,
  bands: ByTime,
): { estimate: TraceEstimate; fit: FitFigures } {
  const { plan, means, sign, firstSite } = posterior;
  const { units, axis, mutes } = plan;
  const source: TracePosterior = {
    draws: posterior.draws.flat(),
    means,
    sign,
    bands,
    firstSite,
    blueing: plan.spec.reflectivity.blueing,
    fit: meanFit(posterior),
    amplitudesGiven: (spikes) => amplitudesGiven(spikes, posterior),
    absolute: absoluteImpedance(posterior),
  };
  const factors = {
    amplitude: sign * units.reflectivity,
    spread: units.reflectivity,
    probability: 1,
  };
  const absent = new Float64Array(axis.length).fill(NaN);
  const estimate = mapLayers(({ derive, unit }) => {
    if (unit === 'impedance') return source.absolute ? new Float64Array(derive(source)) : absent;
    const values =
      unit === 'data'
        ? scaled(derive(source), units.data, units.centre)
        : scaled(paddedSlice(derive(source), firstSite, axis.length), factors[unit]);
    for (const [first, end] of mutes) values.fill(0, first, end);
    return values;
  });
  return { estimate, fit: fitFigures(posterior, source.fit) };
}

function fitFigures({ plan, draws }: Posterior, fit: Float64Array): FitFigures {
  if (plan.measured) return measureFit(plan.measured.data, fit, plan.measured.unfitted);
  const { data, weight, padding } = plan.model.observation;
  const samples = fit.map((_, n) => (weight[padding + n] ? data[padding + n] : NaN));
  return measureFit(samples, fit, mean(draws.flat().map(({ noiseVariance }) => noiseVariance)));
}

/**
 * Averaging over an uncertain phase shrinks the mean wavelet, and the mean reflectivity by as much.
 * Their scale is a convention, so the wavelet is given both factors back, and the two still make the fit.
 */
export function lostToPhase({ plan, means }: Posterior): number {
  if (plan.model.wavelet.family !== 'constant-phase') return 1;
  return sum(means.waveletSquared) / squaredNorm(means.wavelet);
}

export function estimateWavelet(posterior: Posterior): WaveletEstimate {
  const { plan, means, origin, sign } = posterior;
  const time = means.wavelet.map((_, tap) => sampleTime(0, plan.axis.dt, tap - origin));
  if (plan.settings.wavelet) {
    const amplitude = Float64Array.from(plan.settings.wavelet.amplitudes);
    return { time, amplitude, sd: new Float64Array(time.length), q05: amplitude, q95: amplitude };
  }
  const gain = lostToPhase(posterior);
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
