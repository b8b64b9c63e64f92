import {
  usableSites,
  waveletDimension,
  type InverseGamma,
  type Model,
  type State,
} from '../../model/model.ts';
import { drawBeta, drawInverseGammaAbove } from '../../numerics/distributions.ts';
import { overrelaxBeta } from '../../numerics/overrelaxation.ts';
import type { Random } from '../../numerics/random.ts';
import { squaredNorm, sum } from '../../numerics/vectors.ts';

/** All that the hyperparameters' laws need of the spikes and the data. */
export interface Tallies {
  /** L and ‖x‖². */
  spikes: number;
  energy: number;
  /** Over the observed samples, the sums of z − x ∗ h − offset and of its square. */
  residual: number;
  misfit: number;
}

/** `drawHyperparameters`, given x ∗ h. */
export function moveHyperparameters(
  model: Model,
  state: State,
  signal: Float64Array,
  noiseFloor: number,
  random: Random,
  overrelaxRate = false,
): void {
  const { data, weight } = model.observation;
  const { offset } = state;
  let residual = 0;
  let misfit = 0;
  for (let n = 0; n < data.length; n++) {
    const value = weight[n] * (data[n] - signal[n] - offset);
    residual += value;
    misfit += value * value;
  }
  const tallies = { spikes: sum(state.q), energy: squaredNorm(state.x), residual, misfit };
  drawHyperparameters(model, state, tallies, noiseFloor, random, overrelaxRate);
}

/**
 * Steps 3 to 5, and the offset and σx² where they are free: each is conjugate. `noiseFloor`
 * truncates the prior of σε²; while the warm-up anneals, it also lifts a fixed σε².
 */
export function drawHyperparameters(
  model: Model,
  state: State,
  { spikes, energy, residual, misfit }: Tallies,
  noiseFloor: number,
  random: Random,
  overrelaxRate = false,
): void {
  const { priors, fixed } = model;
  const { observedCount } = model.observation;

  const oldOffset = state.offset;
  state.offset = fixed.offset ?? drawOffset(model, state, residual, random);
  const change = state.offset - oldOffset;
  const newMisfit = Math.max(0, misfit + change * (observedCount * change - 2 * residual));
  state.noiseVariance =
    fixed.noiseVariance === undefined
      ? drawVariance(priors.noiseVariance, newMisfit, observedCount, random, noiseFloor)
      : Math.max(fixed.noiseVariance, noiseFloor);
  if (fixed.rate === undefined) drawRate(model, state, spikes, random, overrelaxRate);
  state.spikeVariance =
    fixed.spikeVariance ?? drawVariance(priors.spikeVariance, energy, spikes, random);
  // The paper prints P for this count, but h has P + 1 entries.
  state.waveletVariance =
    fixed.waveletVariance ??
    drawVariance(
      priors.waveletVariance,
      squaredNorm(state.wavelet),
      waveletDimension(model),
      random,
    );
}

export function drawRate(
  model: Model,
  state: State,
  spikes: number,
  random: Random,
  overrelax: boolean,
): void {
  const a = model.priors.rate.a + spikes;
  const b = model.priors.rate.b + usableSites(model) - spikes;
  state.rate = overrelax ? overrelaxBeta(random, state.rate, a, b) : drawBeta(random, a, b);
}

function drawVariance(
  { shape, scale }: InverseGamma,
  sumOfSquares: number,
  count: number,
  random: Random,
  floor = 0,
): number {
  return drawInverseGammaAbove(random, shape + count / 2, scale + sumOfSquares / 2, floor);
}

function drawOffset(model: Model, state: State, residual: number, random: Random): number {
  const { observedCount } = model.observation;
  const total = residual + observedCount * state.offset;
  const precision = observedCount / state.noiseVariance + 1 / model.priors.offsetVariance;
  return total / state.noiseVariance / precision + random.normal() / Math.sqrt(precision);
}
