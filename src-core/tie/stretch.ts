/**
 * Stretching a log to the seismic, by dynamic warping with a bounded strain (Hale, 2013). The delay
 * may change by one step from a block of samples to the next, at a price, and is then smoothed.
 */
import { mean } from '../numerics/summary.ts';
import { squaredNorm } from '../numerics/vectors.ts';
import { DEGREES } from '../signal/phase.ts';
import { smoothed } from '../signal/smoothing.ts';
import { STEPS_A_SAMPLE } from './delayed-series.ts';
import { centred, type AnalyticLog, type Search } from './matching.ts';
import type { Stretch } from './tie.ts';

/** A sonic seldom differs from seismic velocities by more, through dispersion and a damaged hole. */
export const MOST_STRAIN = 0.05;
const BLOCK = Math.round(1 / (STEPS_A_SAMPLE * MOST_STRAIN));
/** What a step of delay must gain, in samples of perfect correlation. Less would follow the noise. */
const STEP_PRICE = 0.6;
/** The sd of the smoothing, in samples: about two periods, so that no wavelet is distorted. */
const SMOOTHING = 15;
/** In degrees. Delays make up for much of an error of phase, so the score changes slowly with it. */
const COARSE_TURN = 30;
const FINER_TURNS = [15, 8, 4, 2];

/** For each block and delay, the product of the trace with the log and with its quadrature. */
interface Products {
  re: Float64Array;
  im: Float64Array;
  /** The sample at which the first block starts. */
  from: number;
  blocks: number;
}

/** Each window is scaled so that its products sum to its correlation times its length. */
function blockProducts(observed: Float64Array, log: AnalyticLog, search: Search): Products {
  const { windows, steps } = search;
  const from = Math.min(...windows.map(({ first }) => first));
  const blocks = Math.ceil((Math.max(...windows.map(({ stop }) => stop)) - from) / BLOCK);
  const [re, im] = [0, 1].map(() => new Float64Array(blocks * steps.length));
  for (const { first, stop } of windows) {
    const series = centred(observed.subarray(first, stop));
    const views = steps.map((delay) => log.re.delayed(delay, first, stop));
    const power = squaredNorm(series) * mean(views.map(squaredNorm));
    const weight = power > 0 ? series.length / Math.sqrt(power) : 0;
    views.forEach((real, k) => {
      const imaginary = log.im.delayed(steps[k], first, stop);
      for (let n = 0; n < series.length; n++) {
        const cell = Math.floor((first + n - from) / BLOCK) * steps.length + k;
        re[cell] += weight * series[n] * real[n];
        im[cell] += weight * series[n] * imaginary[n];
      }
    });
  }
  return { re, im, from, blocks };
}

/** Viterbi's algorithm: the index of each block's delay on the best path, with the log at this phase. */
function bestPath(
  { re, im, blocks }: Products,
  degrees: number,
): { degrees: number; score: number; path: Int32Array } {
  const [cosine, sine] = [Math.cos(degrees / DEGREES), Math.sin(degrees / DEGREES)];
  const delays = re.length / blocks;
  const moves = new Int8Array(re.length);
  // A cell at each end stands for the delays that may not be reached.
  let [before, after] = [0, 1].map(() => new Float64Array(delays + 2).fill(-Infinity));
  before.fill(0, 1, delays + 1);
  for (let block = 0, cell = 0; block < blocks; block++) {
    for (let k = 1; k <= delays; k++, cell++) {
      const side = before[k - 1] > before[k + 1] ? -1 : 1;
      const moved = before[k + side] - STEP_PRICE;
      if (moved > before[k]) moves[cell] = side;
      after[k] = Math.max(moved, before[k]) + cosine * re[cell] - sine * im[cell];
    }
    [before, after] = [after, before];
  }
  const score = Math.max(...before);
  const path = new Int32Array(blocks);
  for (let block = blocks - 1, k = before.indexOf(score) - 1; block >= 0; block--) {
    path[block] = k;
    k += moves[block * delays + k];
  }
  return { degrees, score, path };
}

function bestAtAnyPhase(products: Products, phase: boolean): Int32Array {
  type Found = ReturnType<typeof bestPath>;
  const better = (best: Found, degrees: number): Found => {
    const other = bestPath(products, degrees);
    return other.score > best.score ? other : best;
  };
  const turn = phase ? COARSE_TURN : 180;
  let best = bestPath(products, 0);
  for (let degrees = turn; degrees < 360; degrees += turn) best = better(best, degrees);
  for (const finer of phase ? FINER_TURNS : []) {
    best = [best.degrees - finer, best.degrees + finer].reduce(better, best);
  }
  return best.path;
}

/** Fills each run of NaN with a straight line, or at an end with the nearest value. */
function bridged(values: Float64Array): Float64Array {
  let known = -1;
  values.forEach((value, n) => {
    if (Number.isNaN(value)) return;
    const slope = known < 0 ? 0 : (value - values[known]) / (n - known);
    for (let m = known + 1; m < n; m++) values[m] = value - slope * (n - m);
    known = n;
  });
  return values.fill(values[known], known);
}

/**
 * The log's delay at each sample of the trace, in steps. The trace has a say only within the windows:
 * between them the delay changes evenly, and beyond them it is level.
 */
export function fitStretch(observed: Float64Array, log: AnalyticLog, search: Search): Float64Array {
  const products = blockProducts(observed, log, search);
  const path = bestAtAnyPhase(products, search.phase);
  const delay = observed.map(() => NaN);
  for (const { first, stop } of search.windows) {
    for (let n = first; n < stop; n++) {
      delay[n] = search.steps[path[Math.floor((n - products.from) / BLOCK)]];
    }
  }
  const weights = smoothed(
    delay.map(() => 1),
    SMOOTHING,
  );
  return smoothed(bridged(delay), SMOOTHING).map((value, n) => value / weights[n]);
}

/** From delays in steps. */
export function stretchOf(steps: Float64Array, dt: number): Stretch {
  const delay = steps.map((value) => (value * dt) / STEPS_A_SAMPLE);
  const slopes = delay.slice(1).map((value, n) => Math.abs(value - delay[n]) / dt);
  const sorted = delay.toSorted();
  return {
    delay,
    range: { start: sorted[0], end: sorted[sorted.length - 1] },
    strain: slopes.reduce((most, slope) => Math.max(most, slope)),
  };
}
