/** What a well's tables share: rows of several wells, and depths that are not the log's. */
import { quoted } from '../findings.ts';
import {
  downwards,
  groupsOf,
  headingMatches,
  labelsIn,
  matchName,
  namedGroup,
  titleOf,
  withoutNulls,
} from '../side-files/columns.ts';
import type { SideFindings } from '../side-files/findings.ts';
import type { CheckshotOptions, TopOptions } from '../side-files/options.ts';
import type { Column, Grid } from '../table/grid.ts';
import { isDepthName, wordsOf } from '../table/names.ts';
import { METRES_IN, metresIn } from './units.ts';
import { measuredDepth, type WellPath } from './well-path.ts';

/** The well that a table is read for, as its log describes it. */
export interface WellIdentity {
  name?: string;
  /** Metres from sea level up to the log's depth 0. */
  datum?: number;
  path?: WellPath;
}

type DepthFindings = SideFindings<
  Pick<CheckshotOptions, keyof CheckshotOptions & keyof TopOptions>
>;

export const isWellName = headingMatches(
  /^(?:well ?(?:bore)?|borehole|uwi|api|bohrung|puits|pozo|скважина)(?: ?(?:name|id|identifier|no|number))?(?: well name)?$/,
);
const isMeasured = headingMatches(/\bmd(?:rkb|kb|rt)?\b|\bmeasured\b|along hole/);
const isSubsea = headingMatches(
  /tvd ?(?:ss|msl|sd|srd)|\b(?:ss|sstvd|msl|srd|subsea|sea level)\b|^(?:z|elevation)\b/,
);
const isVertical = headingMatches(/\btvd|\bvertical\b/);

export function kindOf(name: string): NonNullable<CheckshotOptions['depthKind']> {
  if (isMeasured(name)) return 'measured';
  if (isSubsea(name)) return 'subsea';
  return isVertical(name) ? 'vertical' : 'measured';
}

/** The column that is headed as a depth, and of several the one most like the log's. */
export function headedDepth<Named extends { name: string }>(columns: Named[]): Named | undefined {
  const depths = columns.filter(
    ({ name }) => isMeasured(name) || isDepthName(name) || isSubsea(name),
  );
  const ofKind = (kind: string): Named | undefined =>
    depths.find(({ name }) => kindOf(name) === kind);
  return (
    depths.find(({ name }) => isMeasured(name)) ??
    ofKind('measured') ??
    ofKind('vertical') ??
    depths[0]
  );
}

/** With no heading, the well is a first column of text whose names repeat. */
export function wellLabels(grid: Grid): string[] | undefined {
  const repeats = new Set(grid.rowNames).size <= grid.lines.length / 2;
  return labelsIn(grid, isWellName) ?? (repeats ? grid.rowNames : undefined);
}

/** Of `count` rows, those of the well that the user names, or else of the log's own. */
export function rowsOfWell(
  labels: string[] | undefined,
  count: number,
  log: WellIdentity,
  findings: SideFindings<Pick<TopOptions, 'well'>>,
): number[] {
  const wells = groupsOf(labels ?? []);
  const { well } = findings.options;
  if (wells.names.length === 0 || (wells.names.length === 1 && well === undefined)) {
    if (wells.names.length === 1 && log.name && !matchName(wells.names, log.name)) {
      findings.note(
        `Its rows are of the well ${quoted(wells.names[0])}, but the log is of ${quoted(log.name)}.`,
      );
    }
    return Array.from({ length: count }, (_, row) => row);
  }
  const name = namedGroup(wells, well ?? (log.name || undefined), 'well', '--well');
  findings.guess('well', name);
  if (well === undefined)
    findings.note(`Of its ${wells.names.length} wells, only ${quoted(name)} is read.`);
  return wells.rowsOf(name);
}

export function metresInUnit(
  heading: string,
  preamble: string[],
  findings: SideFindings<Pick<TopOptions, 'depthUnit'>>,
): number {
  const { depthUnit } = findings.options;
  if (depthUnit !== undefined) return METRES_IN[depthUnit];
  const above = /(?:unit in depth|depth units?)\W+(\p{L}+)/iu.exec(preamble.join('\n'))?.[1];
  const stated = wordsOf(heading).map(metresIn).findLast(Boolean) ?? metresIn(above ?? '');
  if (stated !== undefined) return stated;
  findings.guess('depthUnit', 'm');
  findings.note('The depths have no unit and are taken as metres.');
  return 1;
}

/** What makes a column's depths the log's, as far as that can be known. */
function toMeasured(
  column: Column,
  log: WellIdentity,
  findings: DepthFindings,
): (depth: number) => number {
  const { options } = findings;
  const kind = findings.choose(
    'depthKind',
    options.datum === undefined ? kindOf(column.name) : 'subsea',
  );
  if (kind === 'measured') return (depth) => depth;
  const title = titleOf(column);
  const datum = options.datum ?? log.datum;
  const alongHole = measuredDepth(log.path);
  if (kind === 'vertical') {
    findings.note(
      log.path
        ? `${title} is a vertical depth. The well's deviation makes it measured depth.`
        : `${title} is a vertical depth, which is the log's measured depth only if the well is vertical.`,
    );
    return alongHole;
  }
  if (datum === undefined) {
    findings.note(
      `${title} is a depth below sea level, not the log's measured depth, so the tie will be off by the ` +
        "height of the log's datum. Give that height in metres with --datum.",
    );
    return alongHole;
  }
  const shown = Number(datum.toPrecision(6));
  findings.guess('datum', shown);
  findings.note(
    `${title} is a depth below sea level. Adding ${shown} m makes it measured depth, ` +
      (log.path ? "with the well's deviation." : 'if the well is vertical.'),
  );
  return (depth) => alongHole(depth + datum);
}

/** A column's depths in metres below the log's datum; NaN where it has none. */
export function logDepths(
  column: Column,
  preamble: string[],
  log: WellIdentity,
  findings: DepthFindings,
): Float64Array {
  findings.guess('depthColumn', titleOf(column));
  const metres = metresInUnit(column.name, preamble, findings);
  const depths = downwards(
    withoutNulls(column.values, findings),
    'depthSign',
    titleOf(column),
    findings,
  );
  const measured = toMeasured(column, log, findings);
  return depths.map((depth) => measured(depth * metres));
}
