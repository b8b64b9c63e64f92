/** The flags that describe a well, alike in every command that takes one. */
import type { Command } from 'commander';
import { InputError } from '../../src-core/errors.ts';
import { listed } from '../../src-core/formats/side-files/columns.ts';
import { WELL_OPTIONS } from '../../src-core/formats/side-files/options.ts';
import { parseNumber } from '../../src-core/settings/text.ts';
import { tieSettingsFromText, type TieSettingsText } from '../../src-core/tie/settings-text.ts';
import type { TieRequest } from '../../src-core/tie/settings.ts';
import type { WellFile, WellRequest } from '../../src-core/wells/well.ts';
import { namesAFile } from '../files/setting-files.ts';
import type { Project } from '../store/project.ts';
import { addOptionFlags, sideOptionsFrom } from './read-flags.ts';

export interface WellFlags
  extends TieSettingsText, Partial<Record<WellFile | 'trace', string>>, Record<string, unknown> {}

export const LOG_HELP = "the log, or a saved well's name";
export const TRACE_HELP =
  'the trace at the well, counted from 1 in its file (default: the nearest to its position)';

/** Adds the flags that put a log in time, and choose its curves. */
export function addLogFlags(command: Command): Command {
  return command
    .option('--checkshots <file>', 'a table of depth and time')
    .option('--start-time <time>', 'without checkshots: the two-way time at the start depth')
    .option('--start-depth <depth>', "such as 350m or 1140ft (default: the sonic's first)")
    .option('--sonic <curve>', 'the sonic curve (default: DT or the like)')
    .option('--density <curve>', 'the density curve (default: RHOB or the like)')
    .option('--sonic-only', 'take the density as constant');
}

/** Adds the flags that say how each of some files is read. */
export function addWellReadFlags(command: Command, files: readonly WellFile[]): void {
  for (const file of files) {
    const heading = `Reading the ${file === 'las' ? 'log' : file}:`;
    addOptionFlags(command, WELL_OPTIONS[file].fields, heading);
  }
}

/** A file if there is one of that name, and else a saved well. */
export function fileOrWell({ wells }: Project, text: string): Pick<WellRequest, 'las' | 'well'> {
  if (namesAFile(text)) return { las: text };
  if (wells.has(text)) return { well: wells.outline(text).name };
  // With no wells to mistake, the reader has more to say of what is wrong with the path.
  if (wells.names().length === 0) return { las: text };
  throw new InputError(
    `There is no file ${JSON.stringify(text)}, and no saved well of that name. The project has ` +
      `${listed(wells.names())}.`,
  );
}

export function wellRequestFrom(
  project: Project,
  log: string,
  flags: WellFlags,
): Omit<TieRequest, 'run'> {
  const { deviation, checkshots, tops, trace } = flags;
  return {
    ...fileOrWell(project, log),
    ...{ deviation, checkshots, tops },
    trace: trace === undefined ? undefined : parseNumber(trace, '--trace'),
    options: {
      las: sideOptionsFrom(WELL_OPTIONS.las, '--las', { ...flags, las: log }),
      deviation: sideOptionsFrom(WELL_OPTIONS.deviation, '--deviation', flags),
      checkshots: sideOptionsFrom(WELL_OPTIONS.checkshots, '--checkshots', flags),
      tops: sideOptionsFrom(WELL_OPTIONS.tops, '--tops', flags),
    },
    settings: tieSettingsFromText(flags),
  };
}
