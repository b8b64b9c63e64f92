/** Which columns of a horizon hold what: as the user says, as it is headed, or by their values. */
import { InputError } from '../../errors.ts';
import { quoted } from '../findings.ts';
import type { Column, Grid } from '../table/grid.ts';
import {
  isDepthName,
  isIndexName,
  isTraceNumberName,
  positionNamed,
  suggestsTime,
} from '../table/names.ts';
import { countsUp } from '../table/time-axis.ts';
import { listColumns } from '../table/time-column.ts';
import { headingMatches } from './columns.ts';
import type { SideFindings } from './findings.ts';
import type { HorizonOptions } from './options.ts';

export const PLACES = ['trace', 'cdp', 'inline', 'crossline', 'x', 'y'] as const;
const ROLES = [...PLACES, 'time'] as const;
export type Place = (typeof PLACES)[number];
type Role = (typeof ROLES)[number];
type Roles = Partial<Record<Role, Column>>;
export type HorizonColumns = Roles & { time: Column };

const LEAST_COORDINATE = 1e4;
const IN_DEPTH =
  /\b(?:domain|z[ -]?(?:axis|values?))\W+(?:elevation )?(?:depth|tvd)|\bz[ -]?units?\W+(?:m|met(?:er|re)s?|ft|feet)\b/i;
const isZ = headingMatches(/^(?:z|z values?|elevation|picks?)$/);
const isTwoWayTime = headingMatches(/\btwt/);
export const isLineName = headingMatches(
  /^(?:2 ?d |seismic )?line(?: ?(?:name|id|no|nr|number))?$/,
);

function isWhole({ values }: Column): boolean {
  return values.every((value) => Number.isInteger(value) || Number.isNaN(value));
}

function isCoordinate({ values }: Column): boolean {
  return values.every((value) => !(Math.abs(value) < LEAST_COORDINATE));
}

function isPlaced({ trace, cdp, inline, crossline, x, y }: Roles): boolean {
  return Boolean(trace ?? cdp ?? (inline && crossline) ?? (x && y));
}

function givenRoles(grid: Grid, list: string): Roles {
  const roles: Roles = {};
  list.split(',').forEach((text, index) => {
    const word = text.trim().toLowerCase();
    if (word === '-' || word === '') return;
    const role = ROLES.find((known) => known === word);
    if (role === undefined) {
      throw new InputError(
        `--columns has ${quoted(text)}. Give each column one of ${ROLES.join(', ')} and -.`,
      );
    }
    roles[role] = grid.columns.find(({ number }) => number === index + 1);
    if (!roles[role])
      throw new InputError(`Column ${index + 1} holds no numbers. Check --columns.`);
  });
  return roles;
}

/** Charisma's layout, which Petrel exports, names its numbers in every row: INLINE : 10 XLINE : 20. */
function labelledInRows(grid: Grid): Roles {
  const roles: Roles = {};
  for (const { number, cells } of grid.textColumns) {
    const role = positionNamed(cells[0]);
    if (role !== undefined) roles[role] = grid.columns.find((column) => column.number > number);
  }
  return roles;
}

function headedRoles({ columns }: Grid): Roles {
  const roles: Roles = {};
  for (const column of columns) {
    const role = isTraceNumberName(column.name) ? 'trace' : positionNamed(column.name);
    if (role !== undefined) roles[role] ??= column;
  }
  // In a volume, Kingdom's line and trace are the inline and the crossline.
  const line = columns.find(({ name }) => isLineName(name));
  if (line && roles.trace && !roles.inline)
    Object.assign(roles, { inline: line, crossline: roles.trace });
  const times = [isTwoWayTime, suggestsTime].flatMap((test) =>
    columns.filter(({ name }) => test(name)),
  );
  return { ...roles, time: times.at(0) };
}

function refuseDepth(grid: Grid): void {
  const sign =
    grid.columns.map(({ name }) => name).find(isDepthName) ??
    IN_DEPTH.exec(grid.preamble.join('\n'))?.[0];
  if (sign === undefined) return;
  throw new InputError(
    `The horizon is in depth: it says ${quoted(sign)}. Export it in two-way time, or if these are times give --columns.`,
  );
}

/** Exports put the map coordinates side by side, and the time after the line or trace numbers. */
function rolesByValue(columns: Column[], known: Roles): Roles {
  const roles = { ...known };
  const taken: (Column | undefined)[] = Object.values(known);
  let rest = columns.filter((column) => !taken.includes(column) && !isIndexName(column.name));
  const isBare = ({ name }: Column): boolean => name === '';
  const x =
    rest.findLastIndex(
      (one, i) =>
        i > 0 &&
        [rest[i - 1], one].every(isCoordinate) &&
        (i + 1 < rest.length || roles.time !== undefined),
    ) - 1;
  if (x >= 0 && !roles.x && isBare(rest[x])) {
    Object.assign(roles, { x: rest[x], y: rest[x + 1] });
    rest = rest.toSpliced(x, 2);
  }
  if (!isPlaced(known) && (rest.every(isBare) || rest.length + Number(Boolean(roles.time)) === 2)) {
    const spare = rest.length - (roles.time ? 0 : 1);
    // A first column of row numbers leaves one number too many before the time.
    if (spare === 3 && rest.slice(0, 3).every(isWhole) && countsUp(rest[0].values))
      rest = rest.slice(1);
    if (spare >= 2 && rest.slice(0, 2).every(isWhole))
      [roles.inline, roles.crossline] = rest.splice(0, 2);
    else if (spare >= 1 && (!roles.x || isWhole(rest[0]))) [roles.trace] = rest.splice(0, 1);
  }
  return {
    ...roles,
    time: roles.time ?? (rest.length === 1 || rest.every(isBare) ? rest.at(0) : undefined),
  };
}

function inferRoles(grid: Grid, findings: SideFindings<HorizonOptions>): Roles {
  const known = { ...labelledInRows(grid), ...headedRoles(grid) };
  if (known.time === undefined) refuseDepth(grid);
  const roles = rolesByValue(grid.columns, {
    ...known,
    time: known.time ?? grid.columns.find(({ name }) => isZ(name)),
  });
  const width = grid.columns[grid.columns.length - 1].number;
  const list = Array.from(
    { length: width },
    (_, index) => ROLES.findLast((role) => roles[role]?.number === index + 1) ?? '-',
  );
  findings.guess('columns', list.join());
  if (known.time === undefined || !isPlaced(known)) {
    findings.note(`The columns are taken as ${list.join()}. Give --columns if that is wrong.`);
  }
  return roles;
}

export function findHorizonColumns(
  grid: Grid,
  findings: SideFindings<HorizonOptions>,
): HorizonColumns {
  const { columns } = findings.options;
  const roles = columns === undefined ? inferRoles(grid, findings) : givenRoles(grid, columns);
  if (roles.time !== undefined && isPlaced(roles)) return { ...roles, time: roles.time };
  throw new InputError(
    'A horizon needs a time, and a trace, a CDP, an inline and a crossline, or X and Y. Its columns are ' +
      `${listColumns(grid.columns)}. Head them, or give --columns, such as cdp,time.`,
  );
}
