import { InputError } from '../errors.ts';
import { landingDepth, verticalDepth, type WellPath } from '../formats/wells/well-path.ts';
import { interpolator } from '../numerics/interpolation.ts';
import type { TimeWindow } from '../settings/schema.ts';
import { figure } from '../units/figures.ts';
import type { Well } from '../wells/well.ts';
import { editCurve } from './log-editing.ts';
import type { TieSettings } from './settings.ts';
import { timeFromDepth } from './time-depth.ts';

/** Stands for a density that was not logged. Being constant, it has no effect on a reflection. */
const NOMINAL_DENSITY = 2300;
const LONGEST_UNNOTED_REACH = 10;

/** The rows at which both curves were logged. */
export interface LogInTime {
  depth: Float64Array;
  /** Two-way, in seconds. */
  time: Float64Array;
  /** Density × speed, in kg/m²/s. */
  impedance: Float64Array;
  timeAt: (depth: number) => number;
  notes: string[];
}

type Checkshots = NonNullable<Well['checkshots']>;

export function wellInTime(well: Well, settings: TieSettings = {}): LogInTime {
  const { logs, checkshots, start, path } = well;
  const { startTime = start?.time, startDepth = start?.depth } = settings;
  const sonicOnly = settings.sonicOnly || well.sonicOnly;
  return logInTime(logs, checkshots, { ...settings, startTime, startDepth, sonicOnly }, path);
}

export function logInTime(
  logs: Well['logs'],
  checkshots: Checkshots | undefined,
  settings: TieSettings,
  path?: WellPath,
): LogInTime {
  const { depth, slowness } = logs;
  const { despike = true, sonicOnly } = settings;
  if (!slowness) {
    throw new InputError('The log has no sonic curve, such as DT. Name one with --sonic.');
  }
  if (!logs.density && !sonicOnly) {
    throw new InputError(
      'The log has no density curve, such as RHOB. Name one with --density, or do without by ' +
        '--sonic-only.',
    );
  }
  const sonic = editCurve(depth, slowness, despike);
  const density = logs.density && !sonicOnly ? editCurve(depth, logs.density, despike) : undefined;
  const first = Math.max(sonic.first, density?.first ?? 0);
  const last = Math.min(sonic.last, density?.last ?? Infinity);
  if (last <= first) {
    throw new InputError(
      'The sonic and the density were not logged over the same depths. Choose other curves, or ' +
        'use --sonic-only.',
    );
  }

  const notes = [...sonic.notes, ...(density?.notes ?? [])];
  const landing = landingDepth(path);
  const descent = depth.findLastIndex((at) => at <= landing) + 1;
  const end = Math.min(last + 1, descent);
  if (end <= last) {
    const levelling = `The hole levels out at ${figure(landing)} m`;
    if (end - first < 2) throw new InputError(`${levelling}, above its logs. Tie another well.`);
    notes.push(`${levelling}, and the log below that is left out.`);
  }

  const shots = anchors(depth[sonic.first], checkshots, settings);
  const vertical = verticalDepth(path);
  const passed = Math.max(1, shots.depth.findLastIndex((at) => at <= landing) + 1);
  const timeBelow = timeFromDepth(depth.slice(0, descent).map(vertical), sonic.values, {
    depth: shots.depth.slice(0, passed).map(vertical),
    time: shots.time.slice(0, passed),
  });
  const timeAt = (at: number): number => timeBelow(vertical(at));
  const unlogged = Math.max(
    depth[sonic.first] - shots.depth[shots.depth.length - 1],
    shots.depth[0] - depth[sonic.last],
  );
  if (unlogged > LONGEST_UNNOTED_REACH) {
    notes.push(
      `The sonic stops ${figure(unlogged)} m short of the nearest depth of known time, and its ` +
        'end value was taken for the rest. A time at a depth within the sonic would be safer.',
    );
  }
  const impedance = sonic.values.map((s, row) => (density?.values[row] ?? NOMINAL_DENSITY) / s);
  return {
    depth: depth.slice(first, end),
    time: depth.slice(first, end).map(timeAt),
    impedance: impedance.slice(first, end),
    timeAt,
    notes,
  };
}

function anchors(
  firstDepth: number,
  checkshots: Checkshots | undefined,
  { startTime, startDepth }: TieSettings,
): Checkshots {
  if (checkshots && (startTime ?? startDepth) !== undefined) {
    throw new InputError('Checkshots and a start time both put the log in time. Give one of them.');
  }
  if (checkshots) return checkshots;
  if (startTime === undefined) {
    throw new InputError(
      'Nothing puts the log in time. Give --checkshots FILE, or the two-way time at the top of the sonic, ' +
        'such as --start-time 0.41s.',
    );
  }
  return { depth: Float64Array.of(startDepth ?? firstDepth), time: Float64Array.of(startTime) };
}

/** The depth in the middle of the part of a log that is tied. */
export function tiedDepth({ time, depth }: LogInTime, windows: TimeWindow[]): number {
  const start = Math.max(time[0], Math.min(...windows.map((window) => window.start)));
  const end = Math.min(time[time.length - 1], Math.max(...windows.map((window) => window.end)));
  return interpolator(time, depth)((start + end) / 2);
}
