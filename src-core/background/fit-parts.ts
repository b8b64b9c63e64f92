/** Least squares for the beds and the background's error, reweighted so that the beds are sparse. */
import { conjugateGradients } from '../numerics/conjugate-gradients.ts';
import { mean } from '../numerics/summary.ts';
import { squaredNorm } from '../numerics/vectors.ts';
import { localPower } from '../signal/smoothing.ts';
import type { WindowSpectra } from './window-spectra.ts';

/** In periods: the sd over which a sample's variance is learnt. */
const CONTACT_SD = 0.1;
/** The weight that the loudness keeps in a sample's variance, so that no bed is ruled out. */
const LOUDNESS_WEIGHT = 0.15;
/** Rounds of learning the variances, and steps of the solver in each. More of either gains nothing. */
const ROUNDS = 3;
const STEPS = 10;

/** White noise with a variance at each sample, and then filtered. */
export interface Part {
  /** To the data's evidence, whose noise is then white with a variance of 1; and to ln Z. */
  seen: Float64Array;
  summed: Float64Array;
  variances: Float64Array;
}

/**
 * The ln Z of the likeliest beds and error, given the spectrum of what they must explain; and the
 * mean variance that the beds came to, over that which they were given.
 */
export function fitParts(
  spectra: WindowSpectra,
  misfit: Float64Array,
  parts: [beds: Part, error: Part],
  { dominant, coherent }: { dominant: number; coherent: number },
): { added: Float64Array; level: number } {
  const usual = parts[0].variances;
  const { length } = usual;
  // The unknowns are the samples of one part and then of the other.
  const joined = (of: (part: Part) => Float64Array): Float64Array => {
    const both = new Float64Array(2 * length);
    parts.forEach((part, k) => both.set(of(part), k * length));
    return both;
  };
  const spectrumOf = (unknowns: Float64Array, through: 'seen' | 'summed'): Float64Array =>
    parts.reduce(
      (total, part, k) =>
        spectra.add(unknowns.subarray(k * length, (k + 1) * length), part[through], total),
      spectra.empty(),
    );
  const projected = (spectrum: Float64Array): Float64Array =>
    joined(({ seen }) => spectra.values(spectrum, seen));
  const variances = joined((part) => part.variances);
  const precisionTimes = (unknowns: Float64Array): Float64Array => {
    const product = projected(spectrumOf(unknowns, 'seen'));
    for (let i = 0; i < product.length; i++) product[i] += unknowns[i] / variances[i];
    return product;
  };
  const evidence = joined(({ seen }) =>
    new Float64Array(length).fill(squaredNorm(seen) / seen.length),
  );
  const [projection, unknowns] = [projected(misfit), new Float64Array(2 * length)];
  for (let round = 0; round < ROUNDS; round++) {
    const learnt =
      round === 0
        ? usual
        : localPower([unknowns.subarray(0, length)], CONTACT_SD / dominant).map(
            (own, n) => LOUDNESS_WEIGHT * usual[n] + own,
          );
    // Coherent noise grows with the signal, so a loud bed stands no clearer of it than a usual one.
    variances.set(
      learnt.map((variance) => variance / (1 + Math.min(1, coherent) * (variance - 1))),
    );
    const diagonal = evidence.map((value, i) => value + 1 / variances[i]);
    conjugateGradients(precisionTimes, diagonal, projection, unknowns, STEPS);
  }
  return {
    added: spectra.values(spectrumOf(unknowns, 'summed'), spectra.allPass, true),
    level: mean(variances.subarray(0, length)) / mean(usual),
  };
}
