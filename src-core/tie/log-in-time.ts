import { InputError } from '../errors.ts';
import type { Checkshots } from '../formats/wells/checkshots.ts';
import type { ElasticLogs } from '../formats/wells/elastic-logs.ts';
import { figure } from '../units/figures.ts';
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

export function logInTime(
  logs: ElasticLogs,
  checkshots: Checkshots | undefined,
  settings: TieSettings,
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
  const end = Math.min(sonic.last, density?.last ?? Infinity) + 1;
  if (end - first < 2) {
    throw new InputError(
      'The sonic and the density were not logged over the same depths. Choose other curves, or ' +
        'use --sonic-only.',
    );
  }

  const shots = anchors(depth[sonic.first], checkshots, settings);
  const timeAt = timeFromDepth(depth, sonic.values, shots);
  const notes = [...sonic.notes, ...(density?.notes ?? [])];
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
): Pick<Checkshots, 'depth' | 'time'> {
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
