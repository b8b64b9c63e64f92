/** Which column of a deviation survey holds what. */
import { InputError } from '../../errors.ts';
import { quoted } from '../findings.ts';
import { headingMatches } from '../side-files/columns.ts';
import type { SideFindings } from '../side-files/findings.ts';
import type { DeviationOptions } from '../side-files/options.ts';
import type { Column, Grid } from '../table/grid.ts';
import { isDepthName, positionNamed } from '../table/names.ts';
import { listColumns } from '../table/time-column.ts';
import { kindOf } from './well-depths.ts';

const ROLES = ['md', 'inclination', 'azimuth', 'x', 'y', 'dx', 'dy', 'tvd', 'tvdss'] as const;
type Role = (typeof ROLES)[number];

/** A printed report runs on in a second set of columns, so a role may have several. */
export type DeviationColumns = Partial<Record<Role, Column[]>>;

/** The first that fits a heading is its role. */
const HEADINGS: [Role, (name: string) => boolean][] = [
  ['azimuth', headingMatches(/^(?:hole |true |grid )?(?:azi|az\b|hazi|direction|bearing)/)],
  ['inclination', headingMatches(/^(?:hole )?(?:inc|dev|drift|angle|neigung)/)],
  ['dx', headingMatches(/^(?:d ?x|delta x|x offset|e ?w|east)\b/)],
  ['dy', headingMatches(/^(?:d ?y|delta y|y offset|n ?s|north)\b/)],
  ['x', (name) => positionNamed(name) === 'x'],
  ['y', (name) => positionNamed(name) === 'y'],
  ['tvdss', (name) => kindOf(name) === 'subsea'],
  ['tvd', (name) => kindOf(name) === 'vertical'],
  ['md', (name) => isDepthName(name) || /^(?:measured|along)/i.test(name)],
];

/** With no headings: the usual survey, and OpendTect's track. */
const BARE_LAYOUTS: Partial<Record<number, Role[]>> = {
  3: ['md', 'inclination', 'azimuth'],
  4: ['x', 'y', 'tvdss', 'md'],
};

function rolesGiven(text: string, { columns }: Grid): (Role | undefined)[] {
  const words = text.split(',').map((word) => word.trim().toLowerCase());
  const unknown = words.find((word) => word !== '-' && !ROLES.includes(word as Role));
  if (unknown !== undefined) {
    throw new InputError(
      `--columns has ${quoted(unknown)}. Choose from ${ROLES.join(', ')} and -.`,
    );
  }
  return columns.map(({ number }) => ROLES.find((role) => role === words[number - 1]));
}

function rolesFound(
  { columns }: Grid,
  findings: SideFindings<DeviationOptions>,
): (Role | undefined)[] {
  const bare = columns.every(({ name }) => name === '') ? BARE_LAYOUTS[columns.length] : undefined;
  if (bare) findings.note(`The columns have no headings, and are taken as ${bare.join(', ')}.`);
  const roles = bare ?? columns.map(({ name }) => HEADINGS.find(([, fits]) => fits(name))?.[0]);
  const byNumber = Array.from({ length: columns[columns.length - 1].number }, () => '-');
  columns.forEach(({ number }, index) => (byNumber[number - 1] = roles[index] ?? '-'));
  findings.guess('columns', byNumber.join(','));
  return roles;
}

/** They hold the measured depth, and either the two angles or a vertical depth. */
export function deviationColumns(
  grid: Grid,
  findings: SideFindings<DeviationOptions>,
): DeviationColumns & { md: Column[] } {
  const given = findings.options.columns;
  const roles = given === undefined ? rolesFound(grid, findings) : rolesGiven(given, grid);
  const found: DeviationColumns = {};
  grid.columns.forEach((column, index) => {
    const role = roles[index];
    if (role) (found[role] ??= []).push(column);
  });
  const { md, inclination, azimuth, tvd, tvdss } = found;
  if (md && ((inclination && azimuth) ?? tvd ?? tvdss)) return { ...found, md };
  throw new InputError(
    `It is unclear which of its columns (${listColumns(grid.columns)}) give the hole's course. Head ` +
      'them MD, INCL and AZIM, or X, Y, TVDSS and MD. Or give --columns, as in md,inclination,azimuth.',
  );
}
