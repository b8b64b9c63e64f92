/** A table of depths and the times that sound takes to reach them. */
import { InputError } from '../../errors.ts';
import { UNITS_IN_A_SECOND, type TimeUnit } from '../../units/time.ts';
import type { ByteSource } from '../byte-source.ts';
import { counted } from '../findings.ts';
import { downwards, headingMatches, titleOf, withoutNulls } from '../side-files/columns.ts';
import { SideFindings, type SideReport } from '../side-files/findings.ts';
import { CHECKSHOT_OPTIONS, type CheckshotOptions } from '../side-files/options.ts';
import { readGrid, type Column, type Grid } from '../table/grid.ts';
import { suggestsTime, timeUnitIn } from '../table/names.ts';
import { countsUp } from '../table/time-axis.ts';
import { listColumns, namedColumn } from '../table/time-column.ts';
import {
  headedDepth,
  isWellName,
  logDepths,
  rowsOfWell,
  wellLabels,
  type WellIdentity,
} from './well-depths.ts';

export interface Checkshots {
  /** Metres, rising. */
  depth: Float64Array;
  /** Two-way time in seconds. */
  time: Float64Array;
  notes: string[];
}

interface Shot {
  depth: number;
  time: number;
  line: number;
}

type ShotFindings = SideFindings<CheckshotOptions>;

/** Average speeds through rock lie well inside this range, whose ends are under 1000 apart. */
const SPEEDS = { least: 200, most: 30_000 };
/** How far two shots at one level may differ, in depth and as a share of the time. */
const SAME_LEVEL = { metres: 1, share: 0.01 };
const isOneWay = headingMatches(/\b(?:owtt?|one ?way|1 ?way)\b/);
const isTwoWay = headingMatches(/twt|\b(?:two ?way|2 ?way)\b/);

function span({ values }: Column): number {
  const known = values.filter((value) => !Number.isNaN(value)).sort();
  return known[known.length - 1] - known[0];
}

/** A printed report runs on in a second set of columns, under the same headings. */
function withRepeats(column: Column, { columns }: Grid): Column[] {
  return column.name === '' ? [column] : columns.filter(({ name }) => name === column.name);
}

function findColumns(grid: Grid, findings: ShotFindings): Column[] {
  const { depthColumn, timeColumn } = findings.options;
  // Petrel writes every attribute, filled or not.
  const columns = grid.columns.filter(
    ({ name, values }) => !isWellName(name) && (values.length < 2 || new Set(values).size > 1),
  );
  const depth =
    depthColumn === undefined
      ? headedDepth(columns)
      : namedColumn(grid.columns, depthColumn, '--depth-column');
  const time =
    timeColumn === undefined
      ? [isTwoWay, isOneWay, suggestsTime]
          .flatMap((test) => columns.filter(({ name }) => test(name)))
          .at(0)
      : namedColumn(grid.columns, timeColumn, '--time-column');
  if (depth && time && depth !== time) return [depth, time];
  const pair = columns.length === 3 && countsUp(columns[0].values) ? columns.slice(1) : columns;
  if (pair.length !== 2) {
    throw new InputError(
      `It is unclear which of its columns (${listColumns(grid.columns)}) are depth and time. Head ` +
        'them, for instance "MD (m)" and "TWT (ms)", or give --depth-column and --time-column.',
    );
  }
  const [first, second] = pair;
  if (depth ?? time) return depth === first || time === second ? pair : [second, first];
  // Seconds are far smaller than the depths they reach; milliseconds are not, and cannot tell.
  const timeFirst = (2 * span(second)) / span(first) > SPEEDS.least;
  findings.note(`The columns are taken as ${timeFirst ? 'time, then depth' : 'depth, then time'}.`);
  return timeFirst ? [second, first] : pair;
}

/** The depths and times of one well, each as one column, with the line of each row. */
function shotsOf(
  grid: Grid,
  log: WellIdentity,
  findings: ShotFindings,
): [Column, Column, number[]] {
  const rows = rowsOfWell(wellLabels(grid), grid.lines.length, log, findings);
  const chosen = findColumns(grid, findings);
  const repeats = chosen.map((column) => withRepeats(column, grid));
  const isByNumber = /^\d+$/.test(findings.options.depthColumn ?? '');
  const sets =
    !isByNumber && repeats[0].length === repeats[1].length
      ? repeats
      : chosen.map((column) => [column]);
  if (sets[0].length > 1) findings.note(`Its ${sets[0].length} sets of columns are read as one.`);
  const [depths, times] = sets.map((set) => ({
    ...set[0],
    values: Float64Array.from(set.flatMap(({ values }) => rows.map((row) => values[row]))),
  }));
  return [depths, times, sets[0].flatMap(() => rows.map((row) => grid.lines[row]))];
}

/** 2 for one-way times, as the column's heading says, or else the text above the table. */
function legsOf({ name }: Column, { preamble }: Grid, findings: ShotFindings): number {
  const says = (texts: string[]): 'one-way' | 'two-way' | undefined => {
    if (texts.some(isOneWay) === texts.some(isTwoWay)) return undefined;
    return texts.some(isOneWay) ? 'one-way' : 'two-way';
  };
  const travel = findings.choose('travel', says([name]) ?? says(preamble) ?? 'two-way');
  if ((findings.options.travel ?? says([name])) === undefined)
    findings.note(`The times are taken as ${travel}.`);
  return travel === 'one-way' ? 2 : 1;
}

/** The levels from the top down. One that was shot more than once has the mean of its times. */
function levelsOf(shots: Shot[], findings: ShotFindings): Shot[] {
  const known = shots.filter(({ depth, time }) => !Number.isNaN(depth + time));
  if (known.length < shots.length) {
    findings.note(
      `Left out for lack of a depth or a time: ${counted(shots.length - known.length, 'row')}.`,
    );
  }
  const levels: (Shot & { count: number })[] = [];
  for (const shot of known.sort((one, other) => one.depth - other.depth)) {
    const last = levels.at(-1);
    if (last === undefined || (shot.depth > last.depth && shot.time >= last.time)) {
      levels.push({ ...shot, count: 1 });
      continue;
    }
    const change = shot.time - last.time;
    if (
      shot.depth - last.depth > SAME_LEVEL.metres ||
      Math.abs(change) > SAME_LEVEL.share * last.time
    ) {
      throw new InputError(`Time does not rise with depth at line ${shot.line}. Mend that row.`);
    }
    if (change !== 0)
      findings.note('Levels that were shot more than once take the mean of their times.');
    last.time += change / ++last.count;
  }
  if (levels.length < 2)
    throw new InputError('It has fewer than two checkshots. Give a fuller table.');
  return levels;
}

/** `pace` is the average speed in metres for each unit of time. */
function unitOfTime({ name }: Column, pace: number, findings: ShotFindings): TimeUnit {
  const stated = findings.options.timeUnit ?? timeUnitIn(name);
  const unit = stated ?? findings.choose('timeUnit', pace > SPEEDS.least ? 's' : 'ms');
  if (stated === undefined)
    findings.note(`The times have no unit; by their size they are in ${unit}.`);
  const speed = pace * UNITS_IN_A_SECOND[unit];
  if (speed > SPEEDS.least && speed < SPEEDS.most) return unit;
  throw new InputError(
    `Its depths and times give an average speed of ${Number(speed.toPrecision(3))} m/s. Check ` +
      'the columns, or give --depth-unit or --time-unit.',
  );
}

export function readCheckshots(
  source: ByteSource,
  options: CheckshotOptions = {},
  log: WellIdentity = {},
): Checkshots & SideReport {
  const findings = new SideFindings(CHECKSHOT_OPTIONS, options);
  return findings.report(() => {
    const grid = readGrid(source, findings.shared);
    const [depths, times, lines] = shotsOf(grid, log, findings);
    const depth = logDepths(depths, grid.preamble, log, findings);
    findings.guess('timeColumn', titleOf(times));
    const legs = legsOf(times, grid, findings);
    const time = downwards(
      withoutNulls(times.values, findings),
      'timeSign',
      titleOf(times),
      findings,
    );
    const levels = levelsOf(
      lines.map((line, row) => ({ depth: depth[row], time: legs * time[row], line })),
      findings,
    );
    const [top, bottom] = [levels[0], levels[levels.length - 1]];
    const unit = unitOfTime(
      times,
      (2 * (bottom.depth - top.depth)) / (bottom.time - top.time),
      findings,
    );
    return {
      depth: Float64Array.from(levels, (level) => level.depth),
      time: Float64Array.from(levels, (level) => level.time / UNITS_IN_A_SECOND[unit]),
    };
  });
}
