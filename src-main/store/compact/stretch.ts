/**
 * A stretch of one trace, rounded, as whole numbers that are mostly small: the grade of its step, its
 * predictor, and then each sample's count of steps less what is predicted of it.
 */
import { DamagedRecord } from '../stored.ts';

export const STRETCH = 128;
/** The grade and the predictor. */
export const PREFIX = 2;

/** Predictors 0 to 2 leave the differences of that order, and this one the error of a guess. */
const GUESSED = 3;
/** No value is more steps than this from 0, so that every difference fits 32 bits. */
const MOST_STEPS = 2 ** 28;
/** For a stretch that sets no limit of its own. */
const USUAL_STEPS = 2 ** 12;
/** Below this, a double cannot hold a step's three digits. */
const FINEST_STEP = 8 * Number.MIN_VALUE;

/** There are four steps to an octave, each with at most three binary digits. */
function stepOf(grade: number): number {
  return (4 + (grade & 3)) * 2 ** (grade >> 2);
}

function gradeWithin(most: number, byOctaves: boolean): number {
  const stride = byOctaves ? 4 : 1;
  let grade = 4 * Math.floor(Math.log2(most));
  while (stepOf(grade) > most) grade -= stride;
  return grade;
}

/** A value of 0 stays 0 under any step, and so sets no limit. */
function extentOf(values: Float64Array, tolerance: Float64Array): { peak: number; least: number } {
  let [peak, least] = [0, Infinity];
  for (let n = 0; n < values.length; n++) {
    if (values[n] === 0) continue;
    peak = Math.max(peak, Math.abs(values[n]));
    if (tolerance[n] < least) least = tolerance[n];
  }
  return { peak, least: least === Infinity ? peak / (2 * USUAL_STEPS) : least };
}

/** Whether a stretch is finite, and near enough to 0 for steps as fine as its tolerance asks. */
export function isCountable(values: Float64Array, tolerance: Float64Array): boolean {
  const { peak, least } = extentOf(values, tolerance);
  return peak === 0 || (least >= FINEST_STEP && peak / least < MOST_STEPS);
}

function gradeFor(values: Float64Array, tolerance: Float64Array, byOctaves: boolean): number {
  const { peak, least } = extentOf(values, tolerance);
  if (peak === 0) return 0;
  return gradeWithin(2 * least, byOctaves);
}

const countOf = (value: number, step: number): number => Math.floor(value / step + 0.5);

function guessedCount(value: number, step: number): number {
  const count = countOf(value, step);
  return Math.abs(count) < MOST_STEPS ? count : 0;
}

/** About the bits that some numbers will take. */
function costOf(numbers: Int32Array): number {
  let bits = 0;
  for (let n = 0; n < numbers.length; n++) bits += 32 - Math.clz32(Math.abs(numbers[n]));
  return bits;
}

const scratch = Array.from({ length: GUESSED + 1 }, () => new Int32Array(STRETCH));

/** For a countable stretch. Writes its numbers, and rounds `values` in place to what they will read as. */
export function encodeStretch(
  values: Float64Array,
  { tolerance, guess }: { tolerance: Float64Array; guess?: Float64Array },
  byOctaves: boolean,
  out: Int32Array,
): void {
  const grade = gradeFor(values, tolerance, byOctaves);
  const step = stepOf(grade);
  const [counts, first, second, errors] = scratch.map((one) => one.subarray(0, values.length));
  for (let n = 0; n < values.length; n++) {
    counts[n] = countOf(values[n], step);
    values[n] = counts[n] * step;
    first[n] = counts[n] - (n > 0 ? counts[n - 1] : 0);
    second[n] = first[n] - (n > 0 ? first[n - 1] : 0);
    if (guess) errors[n] = counts[n] - guessedCount(guess[n], step);
  }
  const choices = guess ? [counts, first, second, errors] : [counts, first, second];
  const costs = choices.map(costOf);
  const predictor = costs.indexOf(Math.min(...costs));
  out[0] = grade;
  out[1] = predictor;
  out.set(choices[predictor], PREFIX);
}

/** The values from `first` on. It uses up the numbers, and asks for `guess` only if it has need of it. */
export function decodeStretch(
  numbers: Int32Array,
  first: number,
  guess: () => Float64Array,
): Float64Array {
  const [grade, predictor] = [numbers[0], numbers[1]];
  const step = stepOf(grade);
  const counts = numbers.subarray(PREFIX);
  if (!(predictor >= 0 && predictor <= GUESSED && Number.isFinite(step * MOST_STEPS * 8))) {
    throw new DamagedRecord();
  }
  if (predictor === GUESSED) {
    const guessed = guess();
    for (let n = 0; n < counts.length; n++) counts[n] += guessedCount(guessed[n], step);
  } else {
    for (let order = 0; order < predictor; order++)
      for (let n = 1; n < counts.length; n++) counts[n] += counts[n - 1];
  }
  const values = new Float64Array(Math.max(0, counts.length - first));
  for (let n = 0; n < values.length; n++) values[n] = counts[first + n] * step;
  return values;
}
