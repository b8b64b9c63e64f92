/** A deviation survey of angles, or a track of coordinates. */
import { InputError } from '../../errors.ts';
import type { ByteSource } from '../byte-source.ts';
import { counted } from '../findings.ts';
import { downwards, titleOf, withoutNulls } from '../side-files/columns.ts';
import { SideFindings, type SideReport } from '../side-files/findings.ts';
import { DEVIATION_OPTIONS, type DeviationOptions } from '../side-files/options.ts';
import { gridIn, type Grid } from '../table/grid.ts';
import { readLines } from '../text/decode.ts';
import { deviationColumns, type DeviationColumns } from './deviation-columns.ts';
import { METRES_IN } from './units.ts';
import { metresInUnit, rowsOfWell, wellLabels, type WellIdentity } from './well-depths.ts';
import { landingDepth, pathThrough, type WellPath } from './well-path.ts';

export interface Deviation {
  path: WellPath;
  /** Where the file gives them: the wellhead on the map, and its height above sea level. */
  head?: { x: number; y: number };
  datum?: number;
}

type Role = keyof DeviationColumns;
/** Depths are in metres, and a role that the file lacks is absent. */
type Row = Partial<Record<Role, number>> & { md: number; line: number };
type Findings = SideFindings<DeviationOptions>;

const RADIANS = Math.PI / 180;
/** In metres: files round their depths, so a vertical hole may seem to outrun its own length. */
const ROUNDING = 0.11;

/** Tracks are often typed, with tabs and spaces mixed. One space before three digits parts thousands. */
function evenlyParted(lines: string[]): string[] {
  const isMixed = (line: string): boolean =>
    /^[\d\s.+-]+$/.test(line) && /\d (?!\d{3}\b) *[-\d]/.test(line);
  return lines.some(isMixed) ? lines.map((line) => line.replaceAll('\t', ' ')) : lines;
}

/** A track is taken before angles, since it has been corrected to the map's north. */
function rolesUsed(columns: DeviationColumns): Role[] {
  const all = (...roles: Role[]): Role[] => (roles.every((role) => columns[role]) ? roles : []);
  const places = [all('x', 'y'), all('dx', 'dy')].find((roles) => roles.length > 0) ?? [];
  const depths = [...all('tvd'), ...all('tvdss')];
  const angles = all('inclination', 'azimuth');
  const isTrack = depths.length > 0 && (places.length > 0 || angles.length === 0);
  return ['md', ...(isTrack ? [...depths, ...places] : angles)];
}

function readRows(grid: Grid, log: WellIdentity, findings: Findings): Row[] {
  const columns = deviationColumns(grid, findings);
  const roles = rolesUsed(columns);
  const own = rowsOfWell(wellLabels(grid), grid.lines.length, log, findings);
  const metres = metresInUnit(columns.md[0].name, grid.preamble, findings);
  const sets = Math.min(...roles.map((role) => columns[role]?.length ?? 0));
  if (sets > 1) findings.note(`Its ${sets} sets of columns are read as one.`);
  const valuesOf = (role: Role): Float64Array => {
    const used = (columns[role] ?? []).slice(0, sets);
    const values = Float64Array.from(used.flatMap((one) => own.map((row) => one.values[row])));
    // Coordinates are as large as the numbers that elsewhere stand for none.
    if (role === 'x' || role === 'y') return values.map((v) => (v === -999.25 ? NaN : v));
    const known = withoutNulls(values, findings);
    if (role !== 'md' && role !== 'tvd' && role !== 'tvdss') return known;
    return downwards(known, 'depthSign', titleOf(used[0]), findings).map((v) => v * metres);
  };
  const table = roles.map(valuesOf);
  const rows = [...table[0].keys()]
    .filter((row) => table.every((values) => Number.isFinite(values[row])))
    .map((row) => ({
      ...(Object.fromEntries(roles.map((role, i) => [role, table[i][row]])) as Row),
      line: grid.lines[own[row % own.length]],
    }));
  const lacking = table[0].filter(Number.isFinite).length - rows.length;
  if (lacking > 0) findings.note(`Left out for lack of a value: ${counted(lacking, 'station')}.`);
  const sorted = rows.sort((one, other) => one.md - other.md);
  return sorted.filter(({ md }, index) => md >= 0 && md !== sorted[index - 1]?.md);
}

function fromAngles(rows: Row[], findings: Findings): Deviation {
  const stations = rows.map(({ md, inclination = 0, azimuth = 0, line }) => {
    if (inclination < 0 || inclination >= 180 || Math.abs(azimuth) > 360) {
      throw new InputError(
        `Line ${line} has an inclination of ${inclination}° and an azimuth of ${azimuth}°, which ` +
          'no hole has. Mend it, or say what each column holds with --columns.',
      );
    }
    return { depth: md, inclination: inclination * RADIANS, azimuth: azimuth * RADIANS };
  });
  const start = stations[0].depth > 0 ? [{ depth: 0, inclination: 0, azimuth: 0 }] : [];
  const path = pathThrough([...start, ...stations]);
  const unit = METRES_IN[findings.choose('mapUnit', 'm')];
  const [east, north] = [path.east, path.north].map((axis) => axis.map((value) => value / unit));
  return { path: { ...path, east, north } };
}

/** The hole is taken as vertical above its first station. */
function fromTrack(rows: Row[]): Deviation {
  const [first] = rows;
  const datum = first.tvdss === undefined ? undefined : (first.tvd ?? first.md) - first.tvdss;
  const points = rows.map(({ md, tvd, tvdss = 0, x, y, dx = 0, dy = 0 }) => [
    md,
    tvd ?? tvdss + (datum ?? 0),
    x === undefined ? dx : x - (first.x ?? 0),
    y === undefined ? dy : y - (first.y ?? 0),
  ]);
  const impossible = points.findIndex(([md, tvd], row) => {
    const [mdAbove, tvdAbove] = points[row - 1] ?? [0, 0];
    return Math.abs(tvd - tvdAbove) > 1.001 * (md - mdAbove) + ROUNDING;
  });
  if (impossible >= 0) {
    throw new InputError(
      `At line ${rows[impossible].line} the vertical depth changes by more than the measured depth. ` +
        'Mend it, or say what each column holds with --columns.',
    );
  }
  const all = first.md > 0 ? [[0, 0, 0, 0], ...points] : points;
  const [depth, vertical, east, north] = [0, 1, 2, 3].map((i) =>
    Float64Array.from(all, (point) => point[i]),
  );
  const { x, y } = first;
  const head = x === undefined || y === undefined ? undefined : { x, y };
  return { path: { depth, vertical, east, north }, head, datum };
}

export function readDeviation(
  source: ByteSource,
  options: DeviationOptions = {},
  log: WellIdentity = {},
): Deviation & SideReport {
  const findings = new SideFindings(DEVIATION_OPTIONS, options);
  return findings.report(() => {
    const lines = evenlyParted(readLines(source, findings.shared));
    const rows = readRows(gridIn(lines, findings.shared), log, findings);
    if (rows.length < 2)
      throw new InputError('It has fewer than two stations. Give a whole survey.');
    const deviation = 'azimuth' in rows[0] ? fromAngles(rows, findings) : fromTrack(rows);
    if (landingDepth(deviation.path) > 0) return deviation;
    throw new InputError(
      'The hole does not descend from its head. Say what each column holds with --columns.',
    );
  });
}
