/** The fit, and the paper's second step, in the sampler's units: for a steady model and a whitened one. */
import { weighDraws } from '../draws/site-sums.ts';
import { observe } from '../model/observation.ts';
import type { Hyperparameters } from '../model/state.ts';
import { mean } from '../numerics/summary.ts';
import { convolve, norm, paddedSlice, quotient } from '../numerics/vectors.ts';
import { minimumPhaseOf } from '../planning/whitened-model.ts';
import { SpikeConditional } from '../samplers/algebra/spike-conditional.ts';
import { SpikeFactor } from '../samplers/algebra/spike-factor.ts';
import { Frames } from '../signal/frames.ts';
import { SteadyFilter } from '../signal/steady-filter.ts';
import { amplitudeByTime } from './by-time.ts';
import type { Posterior } from './posterior.ts';

const ALL_PASS = Float64Array.of(1, 1);

/** The mean of x ∗ h + offset at each sample of the window. */
export function meanFit(posterior: Posterior): Float64Array {
  const { plan, means, firstSite, origin } = posterior;
  const { measured, model, axis } = plan;
  if (!measured) return paddedSlice(means.fit, model.observation.padding, axis.length);
  if (plan.spec.wavelet.known)
    return paddedSlice(convolve(means.x, means.wavelet), firstSite + origin, axis.length);

  // Each draw is rotated by its own phase, which takes two sums: by its cosine and by its sine.
  const draws = posterior.draws.flat();
  const weights = [Math.cos, Math.sin].map((part) =>
    draws.map(({ held }) => (norm(held.wavelet) / draws.length) * part(held.rotation?.angle ?? 0)),
  );
  const [inPhase, quadrature] = weighDraws(draws, means.x.length, weights);
  const frames = new Frames(measured.spectra.wavelet.rows[0].length - 1);
  const rotated = new SteadyFilter(quadrature, frames.bins).rotated(ALL_PASS, Math.PI / 2);
  const amplitudeAt = amplitudeByTime(posterior, measured.spectra);
  const phaseAt = minimumPhaseOf(measured.spectra, plan.spec);
  for (let site = 0; site < rotated.length; site++) rotated[site] += inPhase[site];
  const signal = frames.filter(
    rotated,
    (site) => amplitudeAt(site - firstSite),
    phaseAt && ((site) => phaseAt(site - firstSite)),
  );
  return paddedSlice(signal, firstSite, axis.length);
}

/**
 * The amplitudes of the marginal MAP's spikes. On sparse data those are all that matter, and they are
 * solved for together: the paper's second step. On dense data they are a fraction of the reflectors,
 * and a solution with them alone bends them, even in sign, to stand in for the rest. There each has
 * its mean given that it is a spike, E[xᵢ | qᵢ = 1] = E[xᵢ] / P(qᵢ = 1).
 */
export function amplitudesGiven(spikes: Uint8Array, posterior: Posterior): Float64Array {
  const { plan, means } = posterior;
  if (plan.spec.reflectivity.density === 'sparse') return solvedAmplitudes(spikes, posterior);
  const amplitudes = quotient(means.x, means.q);
  for (let site = 0; site < spikes.length; site++) if (!spikes[site]) amplitudes[site] = 0;
  return amplitudes;
}

/** The mean of x given that these are the only spikes, and the other estimates. */
function solvedAmplitudes(spikes: Uint8Array, { plan, draws, means }: Posterior): Float64Array {
  const pooled = draws.flat();
  const average = (name: keyof Hyperparameters): number => mean(pooled.map((draw) => draw[name]));
  const { data, weight, taps } = plan.model.observation;
  // The mean wavelet may have tails, so the data is padded to match, site for site.
  const tail = (means.wavelet.length - taps) / 2;
  const samples = new Float64Array(data.length + 2 * tail).fill(NaN);
  data.forEach((value, n) => weight[n] && (samples[tail + n] = value));
  const conditional = new SpikeConditional(observe(samples, means.wavelet.length, 'zero'));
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
