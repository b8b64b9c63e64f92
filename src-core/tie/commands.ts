/** The commands that add a well and make a tie again, as lines to paste into a shell. */
import { WELL_OPTIONS } from '../formats/side-files/options.ts';
import { shellWord } from '../settings/command-line.ts';
import { formatTimeWindow } from '../settings/text.ts';
import { WELL_FILES, type WellRequest } from '../wells/well.ts';
import type { TieRequest } from './settings.ts';

/** A switch is true where it is set. */
type Flags = Record<string, string | number | boolean | undefined>;

/** How a file is named in a command, given its path. */
export type Naming = (path: string) => string;

function line(words: string[], flags: Flags): string {
  const given = Object.entries(flags).flatMap(([flag, value]) => {
    if (value === undefined || value === false) return [];
    return value === true ? [flag] : [flag, `${value}`];
  });
  return ['spikelet', ...words, ...given].map(shellWord).join(' ');
}

function wellFlags(request: WellRequest, naming: Naming): Flags {
  const { sonic, density, sonicOnly, startTime, startDepth } = request.settings;
  const flags: Flags = {};
  for (const file of WELL_FILES) {
    const path = request[file];
    if (path === undefined) continue;
    flags[`--${file}`] = naming(path);
    const options: Flags = request.options?.[file] ?? {};
    for (const { key, flag } of WELL_OPTIONS[file].fields) flags[flag] = options[key];
  }
  return {
    ...flags,
    '--start-time': startTime?.toString().concat('s'),
    '--start-depth': startDepth?.toString().concat('m'),
    '--sonic': sonic,
    '--density': density,
    '--sonic-only': sonicOnly,
  };
}

export function wellCommand(origin: WellRequest, naming: Naming = (path) => path): string {
  const { '--las': log, ...flags } = wellFlags(origin, naming);
  const { name, datum, location = {} } = origin;
  // A name that starts with a dash would be read as a flag.
  return line(['well', 'add', `${log}`.replace(/^-/, './-')], {
    '--name': name,
    ...flags,
    '--datum': datum,
    ...Object.fromEntries(Object.entries(location).map(([key, value]) => [`--${key}`, value])),
  });
}

export interface TieCommandStyle {
  /** The word for the run, in place of its number. */
  run?: string;
  ending?: '--save' | '--apply';
  naming?: Naming;
}

export function tieCommand(request: TieRequest, style: TieCommandStyle = {}): string {
  const { run = `${request.run}`, ending, naming = (path) => path } = style;
  const { windows, delays, bandHz, rickerHz, despike, phase, stretch } = request.settings;
  return line(['tie', run], {
    '--las': request.well,
    ...wellFlags(request, naming),
    '--trace': request.trace,
    '--windows': windows?.map(formatTimeWindow).join(),
    '--delays': delays && formatTimeWindow(delays),
    '--band': bandHz?.join(),
    '--ricker': rickerHz,
    '--no-despike': despike === false,
    '--no-phase': phase === false,
    '--stretch': stretch,
    ...(ending && { [ending]: true }),
  });
}
