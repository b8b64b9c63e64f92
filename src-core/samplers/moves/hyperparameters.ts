import {
  usableSites,
  waveletDimension,
  type InverseGamma,
  type Model,
  type State,
} from '../../model/model.ts';
import { drawBeta, drawInverseGamma, drawInverseGammaAbove } from '../../numerics/distributions.ts';
import { overrelax } from '../../numerics/overrelaxation.ts';
import type { Random } from '../../numerics/random.ts';
import { squaredNorm, sum } from '../../numerics/vectors.ts';

/**
 * Steps 3 to 5, and the offset and σx² where they are free: each is conjugate. `signal` is x ∗ h.
 * `noiseFloor` truncates the prior of σε²; while the warm-up anneals, it also lifts a fixed σε².
 */
export function moveHyperparameters(
  model: Model,
  state: State,
  signal: Float64Array,
  noiseFloor: number,
  random: Random,
  overrelaxRate = false,
): void {
  const { priors, fixed } = model;
  const spikes = sum(state.q);

  state.offset = fixed.offset ?? drawOffset(model, state, signal, random);
  state.noiseVariance =
    fixed.noiseVariance === undefined
      ? drawNoiseVariance(model, state, signal, noiseFloor, random)
      : Math.max(fixed.noiseVariance, noiseFloor);
  if (fixed.rate === undefined) {
    const empty = usableSites(model) - spikes;
    const draw = (): number => drawBeta(random, priors.rate.a + spikes, priors.rate.b + empty);
    state.rate = overrelaxRate ? overrelax(state.rate, draw) : draw();
  }
  state.spikeVariance =
    fixed.spikeVariance ?? drawVariance(priors.spikeVariance, state.x, spikes, random);
  // The paper prints P for this count, but h has P + 1 entries.
  state.waveletVariance =
    fixed.waveletVariance ??
    drawVariance(priors.waveletVariance, state.wavelet, waveletDimension(model), random);
}

function drawVariance(
  prior: InverseGamma,
  values: Float64Array,
  count: number,
  random: Random,
): number {
  return drawInverseGamma(random, prior.shape + count / 2, prior.scale + squaredNorm(values) / 2);
}

function drawOffset(model: Model, state: State, signal: Float64Array, random: Random): number {
  const { data, weight, observedCount } = model.observation;
  let total = 0;
  for (let n = 0; n < data.length; n++) total += weight[n] * (data[n] - signal[n]);
  const precision = observedCount / state.noiseVariance + 1 / model.priors.offsetVariance;
  return total / state.noiseVariance / precision + random.normal() / Math.sqrt(precision);
}

function drawNoiseVariance(
  model: Model,
  state: State,
  signal: Float64Array,
  floor: number,
  random: Random,
): number {
  const { data, weight, observedCount } = model.observation;
  const { shape, scale } = model.priors.noiseVariance;
  let misfit = 0;
  for (let n = 0; n < data.length; n++) {
    const residual = data[n] - signal[n] - state.offset;
    misfit += weight[n] * residual * residual;
  }
  return drawInverseGammaAbove(random, shape + observedCount / 2, scale + misfit / 2, floor);
}
