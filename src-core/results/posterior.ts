import type { Checkpoint, Sampled } from '../chains/checkpoint.ts';
import type { LaneChains } from '../chains/lane-chains.ts';
import { alignSpikes, unpackDraws, type AlignedDraw } from '../draws/chunk.ts';
import { alignWaveletDraw } from '../draws/reference.ts';
import { poolMeans, type RunningSums } from '../draws/running-sums.ts';
import { middleOf } from '../layers/by-band.ts';
import { WAVELET_FAMILIES } from '../model/wavelet/families.ts';
import { indexOfPeak, sum } from '../numerics/vectors.ts';
import type { Plan } from '../planning/plan.ts';
import { thinning } from '../planning/schedule.ts';
import { minimumPhaseOf } from '../planning/whitened-model.ts';
import { signalFactor } from '../settings/spec.ts';
import { waveletBand } from '../signal/band.ts';
import { weightedMean, type ByTime } from '../signal/by-time.ts';
import { onset, withPhase } from '../signal/minimum-phase.ts';
import { sampleTime } from '../units/time.ts';

/** How aligned draws are laid on the user's time axis. */
export interface Orientation {
  /** The wavelet's tap at time 0. */
  origin: number;
  /** What makes a blind wavelet's largest lobe positive. */
  sign: number;
  /** The site whose reflector lies on the window's first sample. It may be negative. */
  firstSite: number;
}

/** The draws after the burn-in, aligned, in the sampler's units. */
export interface Posterior extends Orientation {
  plan: Plan;
  iterations: number;
  /** The kept draws of each chain. */
  draws: AlignedDraw[][];
  /** Means over every draw, kept or not. */
  means: RunningSums;
}

/** What is left to know of chains that need not go on: a fraction of their size. */
export interface Pooled extends Pick<Sampled, 'plan' | 'chunks'> {
  checkpoint: Omit<Checkpoint, 'chains'>;
  iterations: number;
  means: RunningSums;
}

export function pool({ plan, chunks, checkpoint: { chains, ...checkpoint } }: Sampled): Pooled {
  const means = poolMeans(chains.map((chain) => chain.sums));
  return { plan, chunks, checkpoint, iterations: chains[0].iteration, means };
}

/** Which iterations' draws make the posterior of chains of this length. */
function countsAfter({ schedule }: Plan, iterations: number): (iteration: number) => boolean {
  const stride = thinning(schedule, iterations - schedule.burnIn);
  return (iteration) => iteration > schedule.burnIn && iteration % stride === 0;
}

export function lanePosterior(plan: Plan, { chains, done }: LaneChains): Posterior {
  const counts = countsAfter(plan, done);
  const draws = chains.map(({ kept }) => kept.filter(({ iteration }) => counts(iteration)));
  const means = poolMeans(chains.map(({ sums }) => sums));
  return { plan, iterations: done, draws, means, ...orientationOf(plan, means.wavelet) };
}

export function posteriorOf(chains: Sampled | Pooled): Posterior {
  const sampled = 'means' in chains ? chains : pool(chains);
  const { plan, iterations, means } = sampled;
  const draws = alignedDraws(sampled, countsAfter(plan, iterations));
  const posterior = { plan, iterations, draws, means, ...orientationOf(plan, means.wavelet) };
  return plan.carried ? posterior : atWellsScale(withMinimumPhase(posterior));
}

/** The band that was asked for; else what the data supports by time; else what the wavelet does. */
export function bandsOf({ plan, means }: Posterior): ByTime {
  const { settings, measured, axis } = plan;
  if (!settings.band && measured?.bands) return measured.bands;
  const band = settings.band?.map((corner) => corner * axis.dt) ?? waveletBand(means.wavelet);
  return { step: axis.length, rows: [Float64Array.from(band)] };
}

/** Wells fix the scale that a blind wavelet and its reflectivity otherwise trade. */
function atWellsScale(posterior: Posterior): Posterior {
  const { plan, means } = posterior;
  const { spec, settings, units, axis } = plan;
  const held = spec.wavelet.known || settings.spikeSd !== undefined;
  if (spec.calibration?.scale.source !== 'wells' || held) return posterior;
  // The band-limited estimates are made blue about the middle of their band.
  const { rows } = bandsOf(posterior);
  const pivot = middleOf(rows[rows.length >> 1]) / (spec.calibration.dominantHz * axis.dt);
  const factor =
    Math.abs(signalFactor(spec, spec.calibration)) * pivot ** (spec.reflectivity.blueing / 2);
  const wavelet = 1 / (factor * Math.sqrt(sum(means.waveletSquared)));
  const scaled = { ...units, wavelet, reflectivity: units.data / wavelet };
  return { ...posterior, plan: { ...plan, units: scaled } };
}

/** Whitening takes a minimum phase off the data, so the sampler's wavelets are given it back. */
function withMinimumPhase(posterior: Posterior): Posterior {
  const { measured, spec, axis } = posterior.plan;
  const phase = measured && minimumPhaseOf(measured.spectra, spec)?.(axis.length / 2);
  if (!phase) return posterior;
  const draws = posterior.draws.map((chain) =>
    chain.map((draw) => ({ ...draw, wavelet: withPhase(draw.wavelet, phase) })),
  );
  const wavelets = draws.flat().map(({ wavelet }) => wavelet);
  const average = (rows: Float64Array[]): Float64Array =>
    weightedMean(
      rows,
      rows.map(() => 1),
    );
  const waveletSquared = average(wavelets.map((wavelet) => wavelet.map((value) => value * value)));
  return {
    ...posterior,
    draws,
    means: { ...posterior.means, wavelet: average(wavelets), waveletSquared },
  };
}

export function orientationOf(
  { model, spec, origin: given }: Plan,
  meanWavelet: Float64Array,
): Orientation {
  const { padding, taps } = model.observation;
  const causal = spec.wavelet.phase === 'minimum' && !model.whitened;
  const origin =
    given ?? (causal ? onset : WAVELET_FAMILIES[model.wavelet.family].origin)(meanWavelet);
  // A phase that the user holds includes its polarity.
  const signIsGiven = given !== undefined || model.wavelet.heldAngle !== undefined;
  const sign = signIsGiven || meanWavelet[indexOfPeak(meanWavelet)] > 0 ? 1 : -1;
  // The tap at time 0 of the wavelet that the samplers use. A whitened one is centred.
  const zeroTap = model.whitened ? (taps - 1) / 2 : origin - (meanWavelet.length - taps) / 2;
  return { origin, sign, firstSite: padding - zeroTap };
}

export function alignedDraws(
  { plan, checkpoint, chunks }: Sampled | Pooled,
  wanted: (iteration: number) => boolean,
): AlignedDraw[][] {
  const { sites } = plan.model.observation;
  return chunks.map((chain) =>
    chain
      .filter((chunk) => chunk.iterations.some(wanted))
      .flatMap(unpackDraws)
      .filter((draw) => wanted(draw.iteration))
      .map((draw) => {
        const { wavelet, held, ...alignment } = alignWaveletDraw(draw, checkpoint.reference);
        return { ...draw, wavelet, held, ...alignSpikes(draw, alignment, sites) };
      }),
  );
}

export function siteTime({ plan, firstSite }: Posterior, site: number): number {
  return sampleTime(plan.axis.t0, plan.axis.dt, site - firstSite);
}
