/** Where the reflectors of a gate most likely lie, and how much of the rock they leave unexplained. */
import { sum } from '../numerics/vectors.ts';
import type { Gate } from './gate.ts';
import { meanSpectrum, type Evidence, type LocalSpectrum } from './local-spectrum.ts';
import { ReflectorLaw, type Setting } from './reflector-law.ts';

/** The times of the picked reflectors, from the stretch's start, and then of any other among them. */
export interface Placement {
  times: number[];
  setting: Setting;
}

type Fit = { times: number[]; clutter: number };
type Score = (times: number[]) => number;

export interface Allowances {
  /** The share of the reflectors' power by which the wavelet is taken to be wrong. */
  waveletError: number;
  /** Whether a reflector that nobody picked may be fitted too. */
  mayAddOne: boolean;
}

/** Steps of the search to a period: a fit has no peak so narrow that it falls between two. */
const STEPS = 16;
const CLUTTER_PASSES = 4;
/**
 * The prior's sds, over the largest apparent amplitude. A thin bed's own exceeds that by as much as the
 * bed is thin, so any one sd would decide the thickness where the data cannot.
 */
const AMPLITUDE_PRIORS = [1, 3, 9];
/**
 * A further reflector is looked for where the picked ones leave this share of their power. It must
 * raise the log evidence by more than the best of some thirty places would by chance, and explain most of that.
 */
const OTHER = { leastPower: 0.02, gain: 8, clutter: 0.3 };
/** In periods. Any nearer to a picked one, it would only mimic the wavelet's error. */
const LEAST_GAP = 1 / 6;

/** A pick is off by a normal error, cut at the reach, which is two sds. */
export function logPrior(times: ArrayLike<number>, { picks, reach, period }: Gate): number {
  let total = 0;
  for (let i = 0; i < picks.length; i++) {
    const error = (times[i] - picks[i]) / reach;
    if (Math.abs(error) > 1 || times[i] < times[i - 1]) return -Infinity;
    total -= 2 * error * error;
  }
  if (times.length === picks.length) return total;
  const other = times[picks.length];
  const margin = reach + period / 2;
  if (other < picks[0] - margin || other > picks[picks.length - 1] + margin) return -Infinity;
  for (let i = 0; i < picks.length; i++) {
    if (Math.abs(other - times[i]) < LEAST_GAP * period) return -Infinity;
  }
  return total;
}

/** The gate's picks are counted from the stretch's start. Undefined if the draws hold nothing there. */
export function placeReflectors(
  evidence: Evidence,
  gate: Gate,
  { waveletError, mayAddOne }: Allowances,
): Placement | undefined {
  const spectrum = meanSpectrum(evidence.spectra);
  const { picks, reach, period } = gate;
  const grids = picks.map((pick) => gridOver(pick - reach, pick + reach, period));
  const bare = new ReflectorLaw(spectrum, { size: evidence.size, clutter: 0, amplitudeSds: [] });
  const largest = Math.max(...grids.flat().map((time) => Math.abs(bare.apparentAmplitude(time))));
  if (!(largest > 0)) return undefined;

  const setting = { size: evidence.size, amplitudeSds: AMPLITUDE_PRIORS.map((sd) => sd * largest) };
  const scoreUnder = (clutter: number): Score => {
    const law = new ReflectorLaw(spectrum, { ...setting, clutter });
    return (times) => scoreOf(law, times, gate);
  };
  // The clutter weighs the frequencies, and so changes the fit from which it is measured.
  const fit = (start: Fit): Fit =>
    Array.from({ length: CLUTTER_PASSES }).reduce<Fit>(({ times: from, clutter }) => {
      const times = refined(from, period / STEPS, scoreUnder(clutter));
      const law = new ReflectorLaw(spectrum, { ...setting, clutter });
      return { times, clutter: clutterLeft(spectrum, evidence, law, times) };
    }, start);

  // Until the clutter is known, it is taken to be as strong as the reflectors.
  const strong = largest ** 2 / evidence.sites;
  let best = fit({ times: bestOf(grids, scoreUnder(strong)), clutter: strong });
  if (mayAddOne && best.clutter > OTHER.leastPower * strong) {
    const margin = reach + period / 2;
    const around = gridOver(picks[0] - margin, picks[picks.length - 1] + margin, period);
    const more = fit({ ...best, times: bestOf([...grids, around], scoreUnder(best.clutter)) });
    const score = scoreUnder(more.clutter + waveletError * strong);
    // The wider search may only have found a better place for the picked ones.
    for (const dropped of picks.keys()) {
      const times = more.times.toSpliced(dropped, 1).sort((a, b) => a - b);
      const fewer = logPrior(times, gate) > -Infinity ? fit({ ...more, times }) : best;
      if (score(fewer.times) > score(best.times)) best = fewer;
    }
    const gain = score(more.times) - score(best.times);
    if (gain > OTHER.gain && more.clutter < OTHER.clutter * best.clutter) best = more;
  }
  return {
    times: best.times,
    setting: { ...setting, clutter: best.clutter + waveletError * strong },
  };
}

export function scoreOf(law: ReflectorLaw, times: ArrayLike<number>, gate: Gate): number {
  const prior = logPrior(times, gate);
  return prior === -Infinity ? prior : prior + law.logEvidence(times);
}

function gridOver(from: number, to: number, period: number): number[] {
  const count = Math.ceil(((to - from) * STEPS) / period);
  return Array.from({ length: count }, (_, i) => from + ((i + 0.5) * (to - from)) / count);
}

/** Of all the ways to take one time from each grid. */
function bestOf(grids: number[][], score: Score): number[] {
  const times = grids.map(([first]) => first);
  let [best, bestScore] = [[...times], -Infinity];
  const visit = (depth: number): void => {
    for (const time of grids[depth]) {
      times[depth] = time;
      if (depth + 1 < grids.length) visit(depth + 1);
      else {
        const value = score(times);
        if (value > bestScore) [best, bestScore] = [[...times], value];
      }
    }
  };
  visit(0);
  return best;
}

/** Climbs by steps that halve. Two times also move together and apart, as a thin bed's must. */
function refined(start: number[], firstStep: number, score: Score): number[] {
  const directions = start.reduce<number[][]>(
    (shorter) => shorter.flatMap((direction) => [-1, 0, 1].map((sign) => [...direction, sign])),
    [[]],
  );
  let [best, bestScore] = [start, score(start)];
  for (let step = firstStep; step > firstStep / 500;) {
    const from = best;
    for (const direction of directions) {
      const times = from.map((time, i) => time + step * direction[i]);
      const value = score(times);
      if (value > bestScore) [best, bestScore] = [times, value];
    }
    if (best === from) step /= 2;
  }
  return best;
}

/** The power that the reflectors leave, beyond the noise's, spread over the stretch's samples. */
function clutterLeft(
  { re, im, precision }: LocalSpectrum,
  { size, sites, noiseSamples }: Evidence,
  law: ReflectorLaw,
  times: number[],
): number {
  const amplitudes = law.amplitudes(times);
  // The likelihood's own weights. Any flatter, and the noise at the band's edges would pass for rock.
  const weights = law.weights.map((weight) => weight * weight);
  const excess = weights.map((weight, bin) => {
    if (weight === 0) return 0;
    let [real, imaginary] = [re[bin], im[bin]];
    times.forEach((time, j) => {
      real -= amplitudes[j] * Math.cos((2 * Math.PI * bin * time) / size);
      imaginary += amplitudes[j] * Math.sin((2 * Math.PI * bin * time) / size);
    });
    return weight * (real ** 2 + imaginary ** 2 - noiseSamples / precision[bin]);
  });
  return Math.max(0, sum(excess) / sum(weights) / sites);
}
