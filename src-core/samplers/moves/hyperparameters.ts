import type { InverseGamma } from '../../model/law.ts';
import { usableSites, waveletDimension, type Model } from '../../model/model.ts';
import { spikeEnergy } from '../../model/reflectivity/bernoulli-gaussian.ts';
import type { State } from '../../model/state.ts';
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
  const { sites } = model.reflectivity;
  const energy = sites ? spikeEnergy(state.x, sites) : squaredNorm(state.x);
  const tallies = { spikes: sum(state.q), energy, residual, misfit };
  drawHyperparameters(model, state, tallies, noiseFloor, random, overrelaxRate);
}

/**
 * Steps 3 to 5, and the offset and σx² where they are free: each is conjugate. `noiseFloor`
 * truncates the prior of σε²; while the warm-up anneals, it also lifts a held σε².
 */
export function drawHyperparameters(
  model: Model,
  state: State,
  { spikes, energy, residual, misfit }: Tallies,
  noiseFloor: number,
  random: Random,
  overrelaxRate = false,
): void {
  const { wavelet, noise, reflectivity } = model;
  const { observedCount } = model.observation;

  const oldOffset = state.offset;
  state.offset = noise.offset.held ?? drawOffset(model, state, residual, random);
  const change = state.offset - oldOffset;
  const newMisfit = Math.max(0, misfit + change * (observedCount * change - 2 * residual));
  state.noiseVariance =
    noise.variance.held === undefined
      ? drawVariance(noise.variance.prior, newMisfit, observedCount, random, noiseFloor)
      : Math.max(noise.variance.held, noiseFloor);
  if (reflectivity.rate.held === undefined) drawRate(model, state, spikes, random, overrelaxRate);
  state.spikeVariance =
    reflectivity.variance.held ?? drawVariance(reflectivity.variance.prior, energy, spikes, random);
  // The paper prints P for this count, but h has P + 1 entries.
  state.waveletVariance =
    wavelet.variance.held ??
    drawVariance(
      wavelet.variance.prior,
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
  const a = model.reflectivity.rate.prior.a + spikes;
  const b = model.reflectivity.rate.prior.b + usableSites(model) - spikes;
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
  const precision = observedCount / state.noiseVariance + 1 / model.noise.offset.prior.variance;
  return total / state.noiseVariance / precision + random.normal() / Math.sqrt(precision);
}
