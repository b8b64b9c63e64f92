/** The curves that a synthetic seismogram needs, in SI units. */
import { InputError } from '../../errors.ts';
import { quoted } from '../findings.ts';
import type { Curve, WellLog } from './las.ts';
import {
  FOOT,
  kilogramsPerCubicMetreIn,
  metresIn,
  metresPerSecondIn,
  secondsPerMetreIn,
} from './units.ts';

export interface ElasticLog {
  /** The curve's name in the file. */
  curve: string;
  /** NaN where the curve is null or not positive. */
  values: Float64Array;
}

export interface ElasticLogs {
  /** Metres, rising. */
  depth: Float64Array;
  /** Compressional slowness in s/m. */
  slowness?: ElasticLog;
  /** kg/m³. */
  density?: ElasticLog;
  notes: string[];
}

/** Curves to use, by name, in place of the usual ones. */
export interface CurveChoice {
  sonic?: string;
  density?: string;
}

/** The usual mnemonics, the preferred first. */
const SONICS = 'DT DTC DTCO DTP DT4P DT24 DTLN DTLF AC ACS SON SONIC DELT VP PVEL VEL'.split(' ');
const DENSITIES = 'RHOB RHOZ DEN ZDEN ZDNC DENS DENB RHO RHO8 RHOM DENSITY'.split(' ');

function findCurve(log: WellLog, wanted: string | undefined, usual: string[]): Curve | undefined {
  const live = log.curves.slice(1).filter(({ values }) => values.some((value) => value > 0));
  const named = (name: string): Curve[] => live.filter((one) => one.name.toUpperCase() === name);
  if (wanted === undefined) {
    const suffixed = (name: string): Curve[] =>
      live.filter(
        (one) => one.name.toUpperCase().split(/[_:]/)[0] === name && !/_S/i.test(one.name),
      );
    return [...usual.flatMap(named), ...usual.flatMap(suffixed)][0];
  }
  const [curve] = named(wanted.toUpperCase());
  if (curve !== undefined) return curve;
  const names = live.map(({ name }) => name).join(', ');
  throw new InputError(`The log has no curve ${quoted(wanted)} with values. Choose from ${names}.`);
}

function medianOf({ values }: Curve): number {
  const positive = values.filter((value) => value > 0).sort();
  return positive[positive.length >> 1];
}

function unknownUnit({ name, unit }: Curve, examples: string): InputError {
  const trouble = unit === '' ? 'has no unit' : `is in ${quoted(unit)}, which is not known`;
  return new InputError(`The curve ${name} ${trouble}. Write ${examples} after its point in ~C.`);
}

function toSlowness(curve: Curve, notes: string[]): (value: number) => number {
  const speed = metresPerSecondIn(curve.unit);
  if (speed !== undefined) return (value) => 1 / (value * speed);
  let scale = secondsPerMetreIn(curve.unit);
  if (scale === undefined) {
    // Rock takes 40 to 200 µs/ft, which is 130 to 660 µs/m: only the overlap is in doubt.
    const median = medianOf(curve);
    const perFoot = median >= 35 && median < 130;
    if (curve.unit !== '' || !(perFoot || (median > 200 && median < 700))) {
      throw unknownUnit(curve, 'US/F or US/M');
    }
    notes.push(`${curve.name} has no unit; by its size it is in µs/${perFoot ? 'ft' : 'm'}.`);
    scale = perFoot ? 1e-6 / FOOT : 1e-6;
  }
  return (value) => value * scale;
}

function toDensity(curve: Curve, notes: string[]): (value: number) => number {
  let scale = kilogramsPerCubicMetreIn(curve.unit);
  if (scale === undefined) {
    if (curve.unit !== '') throw unknownUnit(curve, 'G/C3 or K/M3');
    scale = medianOf(curve) < 50 ? 1e3 : 1;
    notes.push(
      `${curve.name} has no unit; by its size it is in ${scale === 1 ? 'kg/m³' : 'g/cm³'}.`,
    );
  }
  return (value) => value * scale;
}

/** Throws InputError if the log is not indexed by depth, or a unit cannot be made out. */
export function elasticLogs(log: WellLog, choice: CurveChoice = {}): ElasticLogs {
  const [index] = log.curves;
  const metres = metresIn(index.unit);
  if (metres === undefined) {
    throw new InputError(
      `The log is indexed by ${index.name} in ${quoted(index.unit)}, not by depth in M or FT. ` +
        'Export it against depth, with the unit.',
    );
  }
  const rows = [...index.values.keys()]
    .filter((row) => !Number.isNaN(index.values[row]))
    .sort((one, other) => index.values[one] - index.values[other]);
  const notes: string[] = [];

  function convert(
    curve: Curve | undefined,
    converter: typeof toDensity,
    [least, most]: [number, number],
  ): ElasticLog | undefined {
    if (curve === undefined) return undefined;
    const toSi = converter(curve, notes);
    const median = toSi(medianOf(curve));
    if (median < least || median > most) {
      notes.push(`${curve.name} has values that no rock has in ${curve.unit}. Check its unit.`);
    }
    const { values } = curve;
    return {
      curve: curve.name,
      values: Float64Array.from(rows, (row) => (values[row] > 0 ? toSi(values[row]) : NaN)),
    };
  }
  return {
    depth: Float64Array.from(rows, (row) => index.values[row] * metres),
    slowness: convert(findCurve(log, choice.sonic, SONICS), toSlowness, [1 / 8500, 1 / 1000]),
    density: convert(findCurve(log, choice.density, DENSITIES), toDensity, [900, 5500]),
    notes,
  };
}
