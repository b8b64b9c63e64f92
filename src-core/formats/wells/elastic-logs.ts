/** The curves that a synthetic seismogram needs, in SI units. */
import { InputError } from '../../errors.ts';
import { quoted } from '../findings.ts';
import { LOG_OPTIONS, type LogOptions } from '../side-files/options.ts';
import type { Guess } from '../trace-file.ts';
import type { Curve, WellLog } from './las.ts';
import {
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

/** Curves to use, by name, in place of the usual ones, and units in place of the file's. */
export interface CurveChoice extends Pick<LogOptions, 'depthUnit' | 'sonicUnit' | 'densityUnit'> {
  sonic?: string;
  density?: string;
}

/** The usual mnemonics, the preferred first. */
const SONICS = 'DT DTC DTCO DTP DT4P DT24 DTLN DTLF AC ACS SON SONIC DELT VP PVEL VEL АК ДТ'.split(
  ' ',
);
const DENSITIES = 'RHOB RHOZ DEN ZDEN ZDNC DENS DENB RHO RHO8 RHOM DENSITY ГГКП'.split(' ');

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

/** The sonic and the density, in the file's own units. */
export function elasticCurves(
  log: WellLog,
  choice: CurveChoice = {},
): { sonic?: Curve; density?: Curve } {
  return {
    sonic: findCurve(log, choice.sonic, SONICS),
    density: findCurve(log, choice.density, DENSITIES),
  };
}

function medianOf({ values }: Curve): number {
  const positive = values.filter((value) => value > 0).sort();
  return positive[positive.length >> 1];
}

function unknownUnit({ name, unit }: Curve, flag: string): InputError {
  const trouble = unit === '' ? 'has no unit' : `is in ${quoted(unit)}, which is not known`;
  return new InputError(`The curve ${name} ${trouble}. Give ${flag}.`);
}

/** Rock takes 40 to 200 µs/ft, which is 130 to 660 µs/m: only the overlap is in doubt. */
function sonicUnitBySize(median: number): string | undefined {
  if (median >= 35 && median < 130) return 'us/ft';
  return median > 200 && median < 700 ? 'us/m' : undefined;
}

function toSlowness(unit: string): ((value: number) => number) | undefined {
  const [speed, scale] = [metresPerSecondIn(unit), secondsPerMetreIn(unit)];
  if (speed !== undefined) return (value) => 1 / (value * speed);
  return scale === undefined ? undefined : (value) => value * scale;
}

function toDensity(unit: string): ((value: number) => number) | undefined {
  const scale = kilogramsPerCubicMetreIn(unit);
  return scale === undefined ? undefined : (value) => value * scale;
}

/** How each curve comes into SI, and the range of its median in rock. */
const QUANTITIES = {
  sonicUnit: { converter: toSlowness, bySize: sonicUnitBySize, least: 1 / 8500, most: 1 / 1000 },
  densityUnit: {
    converter: toDensity,
    bySize: (median: number) => (median < 50 ? 'g/cc' : 'kg/m3'),
    least: 900,
    most: 5500,
  },
};

function fieldOf(key: keyof LogOptions): { label: string; flag: string } {
  return LOG_OPTIONS.fields.filter((field) => field.key === key)[0];
}

function metresInIndex({ name, unit }: Curve, given: string | undefined): number {
  const metres = metresIn(given ?? unit);
  if (metres !== undefined) return metres;
  const trouble =
    unit === ''
      ? `${name}, which has no unit`
      : `${name} in ${quoted(unit)}, not by depth in M or FT`;
  throw new InputError(
    `The log is indexed by ${trouble}. If that is a depth, give ${fieldOf('depthUnit').flag}; if not, export it against depth.`,
  );
}

/** Throws InputError if the log is not indexed by depth, or a unit cannot be made out. */
export function elasticLogs(
  log: WellLog,
  choice: CurveChoice = {},
): ElasticLogs & { guesses: Guess[] } {
  const [index] = log.curves;
  const metres = metresInIndex(index, choice.depthUnit);
  const rows = [...index.values.keys()]
    .filter((row) => !Number.isNaN(index.values[row]))
    .sort((one, other) => index.values[one] - index.values[other]);
  const notes: string[] = [];
  const guesses: Guess[] = [];

  function convert(curve: Curve | undefined, key: keyof typeof QUANTITIES): ElasticLog | undefined {
    if (curve === undefined) return undefined;
    const { converter, bySize, least, most } = QUANTITIES[key];
    const { label, flag } = fieldOf(key);
    const stated = choice[key] ?? curve.unit;
    const unit = stated || (bySize(medianOf(curve)) ?? '');
    const toSi = converter(unit);
    if (toSi === undefined) throw unknownUnit(curve, flag);
    if (stated === '') {
      notes.push(`${curve.name} has no unit; by its size it is in ${unit}.`);
      guesses.push({ subject: label, value: unit, option: flag });
    }
    const median = toSi(medianOf(curve));
    if (median < least || median > most) {
      notes.push(`${curve.name} has values that no rock has in ${unit}. Check its unit.`);
    }
    const { values } = curve;
    return {
      curve: curve.name,
      values: Float64Array.from(rows, (row) => (values[row] > 0 ? toSi(values[row]) : NaN)),
    };
  }
  const { sonic, density } = elasticCurves(log, choice);
  return {
    depth: Float64Array.from(rows, (row) => index.values[row] * metres),
    slowness: convert(sonic, 'sonicUnit'),
    density: convert(density, 'densityUnit'),
    notes,
    guesses,
  };
}
