import { InputError } from '../../errors.ts';
import { UNITS_IN_A_SECOND, type TimeUnit } from '../../units/time.ts';
import { quoted, type Findings } from '../findings.ts';
import { roundInterval, roundWithin } from '../round-number.ts';
import { timeUnitIn, unitTextIn } from './names.ts';

export interface TimeAxis {
  t0: number;
  dt: number | null;
}

/** Steps below this, with no unit given, are seconds; others are milliseconds. */
const LARGEST_STEP_IN_SECONDS = 0.1 * (1 - 1e-6);

function stepsOf(values: Float64Array): Float64Array {
  return values.subarray(1).map((value, i) => value - values[i]);
}

function medianStep(values: Float64Array): number {
  const steps = stepsOf(values).filter(Number.isFinite).sort();
  return steps[(steps.length - 1) >> 1];
}

/** The last decimal place that the values use. */
function quantumOf(values: Float64Array): number {
  const isMultiple = (value: number, scale: number): boolean =>
    !(Math.abs(value * scale - Math.round(value * scale)) > 1e-6);
  const places = [0, 1, 2, 3, 4, 5, 6].find((n) => values.every((v) => isMultiple(v, 10 ** n)));
  return places === undefined ? 0 : 10 ** -places;
}

/** How far printing can move a time off its grid. Always too little to hide a missing row. */
function toleranceOf(values: Float64Array, step: number): number {
  const quantum = quantumOf(values);
  const sixDigits = 5e-6 * Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1]));
  return Math.max(
    0.01 * step,
    quantum <= 0.41 * step ? 0.7 * quantum : 0,
    Math.min(sixDigits || 0, 0.2 * step),
  );
}

/** The least-squares line through the values, and the one farthest from it. */
function fitLine(values: Float64Array): { step: number; worst: number; error: number } {
  const count = values.length;
  const middle = (count - 1) / 2;
  const mean = values.reduce((sum, value) => sum + (value - values[0]), 0) / count + values[0];
  const moment = values.reduce((sum, value, i) => sum + (i - middle) * (value - mean), 0);
  const step = moment / ((count * (count ** 2 - 1)) / 12);
  const errors = values.map((value, i) => Math.abs(value - mean - (i - middle) * step));
  const worst = errors.reduce((best, error, i) => (error > errors[best] ? i : best), 0);
  return { step, worst, error: errors[worst] };
}

/** Whole numbers in steps of one, as an index has. */
export function countsUp(values: Float64Array): boolean {
  return Number.isInteger(values[0]) && values.every((value, i) => value === values[0] + i);
}

export function risesEvenly(values: Float64Array): boolean {
  const { step, error } = fitLine(values);
  return step > 0 && error <= toleranceOf(values, step);
}

/** Whether values are meant as an axis, perhaps one with a gap, a repeat or the wrong direction. */
export function isMostlyEven(values: Float64Array): boolean {
  if (values.length < 3) return false;
  if (risesEvenly(values)) return true;
  const usual = medianStep(values);
  const steps = stepsOf(values);
  const regular = steps.filter((step) => Math.abs(step - usual) < 0.01 * Math.abs(usual));
  const rising = steps.length >= 15 && steps.every((step) => step > 0);
  return rising || (regular.length >= 3 && regular.length >= 0.7 * steps.length);
}

function refuseUneven(times: Float64Array, placeOf: (index: number) => string): never {
  const usual = medianStep(times);
  const remedy = 'If these are not times, give --time-column with the right column, or 0 for none.';
  if (!(usual > 0) && !times.some(Number.isNaN)) {
    throw new InputError(`The times do not rise at ${placeOf(1)}. Sort by time. ${remedy}`);
  }
  const slack = 2 * toleranceOf(times, usual);
  const jump = stepsOf(times).findIndex((step) => !(Math.abs(step - usual) <= slack));
  const at = Number.isNaN(times[0]) ? 0 : jump >= 0 ? jump + 1 : fitLine(times).worst;
  if (Number.isNaN(times[at])) {
    throw new InputError(`The time is missing at ${placeOf(at)}. Fill it in. ${remedy}`);
  }
  throw new InputError(
    `The times are uneven at ${placeOf(at)}: ${times[at]}${at > 0 ? ` follows ${times[at - 1]}` : ''}, ` +
      `where the usual step is ${Number(usual.toPrecision(6))}. Mend that row, or resample to an ` +
      `even interval. ${remedy}`,
  );
}

/** The unit of times: as given, as the heading says, or else by the size of their step. */
export function findTimeUnit(heading: string, step: number, findings: Findings): TimeUnit {
  const stated = findings.options.timeUnit ?? timeUnitIn(heading);
  if (stated !== undefined) return stated;
  if (unitTextIn(heading) !== undefined) {
    throw new InputError(
      `The unit in ${quoted(heading)} is not one of s, ms, us and ns. Give --time-unit. Or give ` +
        '--dt with --time-column 0 and --label-columns 1.',
    );
  }
  const unit = step < LARGEST_STEP_IN_SECONDS ? 's' : 'ms';
  findings.guess('timeUnit', unit);
  return unit;
}

/** The start and interval, in seconds, of times that must be even. */
export function timeAxis(
  times: Float64Array,
  heading: string,
  placeOf: (index: number) => string,
  findings: Findings,
): TimeAxis {
  if (times.length === 1 && !Number.isNaN(times[0])) {
    return { t0: times[0] / UNITS_IN_A_SECOND[findTimeUnit(heading, 0, findings)], dt: null };
  }
  if (!risesEvenly(times)) refuseUneven(times, placeOf);
  const { step, error } = fitLine(times);
  const scale = UNITS_IN_A_SECOND[findTimeUnit(heading, step, findings)];
  const doubt = Math.max((2 * error) / (times.length - 1), 1e-12 * step);
  return {
    t0: roundWithin(times[0] / scale, Math.max(error, 1e-10 * step) / scale),
    dt: roundInterval(step / scale, doubt / scale),
  };
}
