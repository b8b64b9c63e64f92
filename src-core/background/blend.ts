/**
 * Draws of the spikes, and a background, to ln Z. The sampler's prior is exchanged for one centred on
 * the background:
 *
 *   rock − background = (1 − L)·beds + the background's own error
 *
 * L is the filter that leaves the background of the rock. Each sample of the beds has a variance of its
 * own, learnt from its estimate, so that a sharp contact stays sharp and gives the frequencies that the data lacks.
 */
import { interpolator } from '../numerics/interpolation.ts';
import { squaredNorm, sum } from '../numerics/vectors.ts';
import { localPower } from '../signal/smoothing.ts';
import { evidenceOf, type SpikeDraws } from './evidence.ts';
import { fitParts, type Part } from './fit-parts.ts';
import { lowPassGain, reflectivityOf, summingGain } from './rock.ts';
import { WindowSpectra } from './window-spectra.ts';

/** Below its band, the power of a source falls as frequency to about this. */
const LOW_EDGE_SLOPE = 5;
/** Over the prior's precision: so few draws show about this much evidence where there is none. */
const CHANCE_EVIDENCE = 0.2;
/** Of the background's band. Its error is no larger at lower frequencies than at this. */
const SLOWEST_ERROR = 1 / 4;
/** An unrelated background is wrong by twice the rock's variance. */
const UNRELATED = 2;
/** In periods: the sd over which a trace's loudness is measured. */
const LOUDNESS_SD = 1.5;
/** The same for the spread of the draws, when it is held against the wells. */
const MISSED_SD = 4;
const LEAST_LOUDNESS = 0.01;
/** Variances, over the usual one, between which a smooth function of them is interpolated. */
const KNOTS = Array.from({ length: 17 }, (_, k) => 10 ** (k / 2 - 5));

export interface BlendInput extends SpikeDraws {
  /** The reflection coefficient for a unit of the spikes. */
  gain(frequency: number): number;
  /** The rock's power over that of the sampler's prior. */
  colour(frequency: number): number;
  /** Where the data's signal meets its noise; 0 to believe the draws at all frequencies. */
  lowest: number;
  /** The power of the coherent noise, over the signal's. */
  coherent: number;
  /** ln Z; the sd of its error in its band; and where it has half the rock's amplitude. */
  background: Float64Array;
  backgroundSd: Float64Array;
  band: number;
  /** The sd that wells show the data to leave in ln Z; 0 without them. */
  missedSd: Float64Array;
}

/** The mean and the variance of ln Z, and the part of the mean that the data gave. */
export function blend(input: BlendInput): Record<'mean' | 'variance' | 'added', Float64Array> {
  const { background, backgroundSd, band, lowest, colour, gain, observed } = input;
  const spectra = new WindowSpectra(background.length);
  const { frequencies } = spectra;
  const byBin = (value: (frequency: number, bin: number) => number): Float64Array =>
    frequencies.map((frequency, bin) => (frequency % 0.5 === 0 ? 0 : value(frequency, bin)));
  const { prior, left, precision } = evidenceOf(input, spectra);
  const toRock = byBin((frequency) => gain(frequency) * summingGain(frequency));
  const rockSd = (frequency: number): number => Math.sqrt(prior * colour(frequency));
  // The root of as much of the evidence as the data's low edge can bear.
  const weight = byBin((frequency, bin) => {
    const noise = (lowest / frequency) ** LOW_EDGE_SLOPE;
    const believed = precision[bin] / (1 + (CHANCE_EVIDENCE / (precision[bin] * prior)) ** 2);
    return Math.sqrt(believed / (1 + noise * Math.max(1, precision[bin] * rockSd(frequency) ** 2)));
  });
  const partOf = (summed: Float64Array, variances: Float64Array): Part => ({
    seen: byBin((_, bin) => (weight[bin] * summed[bin]) / toRock[bin]),
    summed,
    variances,
  });

  const loudness = loudnessOf(input);
  const beds = partOf(
    byBin((frequency, bin) => toRock[bin] * rockSd(frequency) * (1 - lowPassGain(frequency, band))),
    loudness,
  );
  // The rock within the background's band, of whose variance the error is a share.
  const passed = frequencies.map((frequency) => {
    const at = Math.max(frequency, SLOWEST_ERROR * band);
    return gain(at) * summingGain(at) * rockSd(at) * lowPassGain(frequency, band);
  });
  const inBand = squaredNorm(passed) / passed.length;
  const error = partOf(
    passed,
    backgroundSd.map((sd) => Math.min(UNRELATED, (sd * sd) / inBand)),
  );

  const misfit = spectra.add(
    input.mean,
    byBin((_, bin) => weight[bin] / (left[bin] * precision[bin])),
  );
  spectra.add(
    reflectivityOf(background).map((slope, n) => slope * observed[n]),
    byBin((frequency, bin) => -weight[bin] / gain(frequency)),
    misfit,
  );
  const { added, level } = fitParts(spectra, misfit, [beds, error], input);

  // The variance is that of a steady prior, at the level that was learnt.
  const evidenceAt = (share: number, bin: number): number =>
    1 + level * beds.seen[bin] ** 2 + share * error.seen[bin] ** 2;
  const kept = tabulated(
    (share) =>
      squaredNorm(passed.map((sd, bin) => sd / evidenceAt(share, bin))) / squaredNorm(passed),
  );
  const variance = backgroundSd.map((sd, n) => sd * sd * kept(error.variances[n]));
  const least = error.variances.reduce((a, b) => Math.min(a, b));
  const spread = byBin((_, bin) => {
    const [wrong, total] = [least * passed[bin] ** 2, evidenceAt(least, bin)];
    // The background's own error is no part of the draws, and has been counted.
    return Math.sqrt(
      Math.max(0, (level * beds.summed[bin] ** 2 + wrong) / total - wrong / total ** 2) / left[bin],
    );
  });
  const drawn = new Float64Array(variance.length);
  for (const deviation of input.deviations) {
    const filtered = spectra.values(spectra.add(deviation, spread), spectra.allPass, true);
    for (let n = 0; n < drawn.length; n++)
      drawn[n] += (filtered[n] * filtered[n]) / input.deviations.length;
  }
  // Where wells show the draws to be too sure, their spread is widened to match.
  const usual = localPower([drawn.map(Math.sqrt)], MISSED_SD / input.dominant);
  for (let n = 0; n < drawn.length; n++)
    variance[n] += drawn[n] * Math.max(1, input.missedSd[n] ** 2 / usual[n] || 0);
  return { mean: background.map((value, n) => value + added[n]), variance, added };
}

/** The local power of the spikes, over that of the trace. */
function loudnessOf({ mean, observed, dominant }: SpikeDraws): Float64Array {
  const live = mean.map((value, n) => (observed[n] ? value : NaN));
  const usual = squaredNorm(live.filter(Number.isFinite)) / sum(observed);
  return localPower([live], LOUDNESS_SD / dominant).map((power) =>
    Math.max(LEAST_LOUDNESS, power / usual || 0),
  );
}

function tabulated(of: (variance: number) => number): (variance: number) => number {
  const between = interpolator(KNOTS.map(Math.log), KNOTS.map(of));
  return (variance) => between(Math.log(variance));
}
