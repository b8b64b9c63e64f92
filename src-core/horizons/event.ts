/** One event on one trace: its peak or trough, and whether it is the one that is being followed. */
import { alongDip } from '../conditioning/dip.ts';
import { indexOfPeak, laggedProduct, norm, paddedSlice } from '../numerics/vectors.ts';

/** What a tracked event looks like. Lengths are in samples. */
export interface EventShape {
  /** 1 for a peak, −1 for a trough. */
  sign: number;
  period: number;
}

/** In periods on each side. The beds around an event are what tells it from the next cycle. */
const CONTEXT = 2;
/** In periods: the throw up to which a better match elsewhere is noticed. */
const LARGEST_THROW = 4;
/** A match elsewhere that is better by this is the event itself, across a fault. */
const BETTER_MATCH = 0.1;
/**
 * In periods: how far the peak may lie from where the waveform matches best, and the most by which it
 * draws the pick from there. Noise moves one peak far more than it does the waveform.
 */
const SNAP = { reach: 1 / 4, pull: 1 / 20 };
/** Where the peak fades or merges with the next, the beds around it carry the horizon if they match this well. */
const ALONG_THE_BEDS = 0.9;
/** The samples that interpolation reads beyond the one wanted. */
const MARGIN = 5;

/** The trace at whole samples either side of any time, with 0 where it has none. */
function around(samples: Float64Array, centre: number, half: number): Float64Array {
  const whole = Math.floor(centre);
  const slice = paddedSlice(samples, whole - half - MARGIN, 2 * (half + MARGIN) + 1);
  return alongDip(slice, new Float64Array(slice.length).fill(centre - whole), 1)
    .slice(MARGIN, -MARGIN)
    .map((value) => value || 0);
}

function taperOf({ period }: EventShape): Float64Array {
  const half = Math.ceil(CONTEXT * period);
  return Float64Array.from({ length: 2 * half + 1 }, (_, n) =>
    Math.cos((Math.PI / 2) * ((n - half) / (half + 1))),
  );
}

/** The tapered waveform about a pick, of unit norm. */
export function waveformAt(samples: Float64Array, at: number, shape: EventShape): Float64Array {
  const taper = taperOf(shape);
  const waveform = around(samples, at, taper.length >> 1).map((value, n) => value * taper[n]);
  const size = norm(waveform);
  return waveform.map((value) => value / size);
}

/** Where the parabola through three values turns, in steps from the middle one. */
function vertexOf(before: number, at: number, after: number): number {
  return (after - before) / (2 * (2 * at - before - after));
}

/** The largest peak (or trough) within reach of a sample, between samples; NaN if there is none. */
export function extremumNear(
  samples: Float64Array,
  near: number,
  reach: number,
  sign: number,
): number {
  let best = NaN;
  for (let n = Math.round(near - reach); n <= Math.round(near + reach); n++) {
    const value = sign * samples[n];
    const isExtremum = value > 0 && value >= sign * samples[n - 1] && value > sign * samples[n + 1];
    if (isExtremum && !(value <= sign * samples[best])) best = n;
  }
  // A parabola is biased but where the peak is on its middle point, so it is fitted twice.
  for (let pass = 0; pass < 2 && !Number.isNaN(best); pass++) {
    const [before, at, after] = around(samples, best, 1);
    const step = vertexOf(before, at, after);
    if (Math.abs(step) <= 0.5) best += step;
  }
  return best;
}

/**
 * The event within `reach` of where it is expected, and its correlation with the `reference`
 * waveform. Undefined if it is not there, or if the waveform matches better elsewhere.
 */
export function findEvent(
  samples: Float64Array,
  expected: number,
  reach: number,
  reference: Float64Array,
  shape: EventShape,
): { at: number; similarity: number } | undefined {
  const taper = taperOf(shape);
  const most = Math.ceil(LARGEST_THROW * shape.period);
  const stretch = around(samples, expected, most + (taper.length >> 1));
  const size = norm(stretch);
  if (size === 0) return undefined;
  const scaled = stretch.map((value) => value / size);
  const [squares, weights] = [scaled, taper].map((values) => values.map((value) => value * value));
  const tapered = reference.map((value, n) => value * taper[n]);
  const similarities = Float64Array.from({ length: 2 * most + 1 }, (_, lag) =>
    Math.max(
      0,
      laggedProduct(tapered, scaled, lag) / Math.sqrt(laggedProduct(weights, squares, lag)) || 0,
    ),
  );
  const near = Math.max(1, Math.round(reach));
  const lag = indexOfPeak(similarities.subarray(most - near, most + near + 1)) - near;
  const [before, best, after] = similarities.subarray(most + lag - 1);
  const match = expected + lag + vertexOf(before, best, after);
  if (!(Math.abs(match - expected) <= reach && best >= Math.max(before, after))) return undefined;
  const similarity = laggedProduct(reference, waveformAt(samples, match, shape), 0);
  const rival = similarities[indexOfPeak(similarities)];
  const peak = extremumNear(samples, match, SNAP.reach * shape.period, shape.sign);
  if (rival > similarity + BETTER_MATCH) return undefined;
  if (Number.isNaN(peak))
    return similarity >= ALONG_THE_BEDS ? { at: match, similarity } : undefined;
  const pull = SNAP.pull * shape.period;
  return { at: match + Math.max(-pull, Math.min(pull, peak - match)), similarity };
}
