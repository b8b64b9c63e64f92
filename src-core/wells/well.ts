/** A well, as its files are read and as a project keeps it. Depths are in metres along the hole. */
import type { SideReport } from '../formats/side-files/findings.ts';
import type {
  CheckshotOptions,
  DeviationOptions,
  LogOptions,
  TopOptions,
} from '../formats/side-files/options.ts';
import type { TracePosition } from '../formats/trace-file.ts';
import type { Checkshots } from '../formats/wells/checkshots.ts';
import type { ElasticLogs } from '../formats/wells/elastic-logs.ts';
import type { Top } from '../formats/wells/tops.ts';
import type { WellPath } from '../formats/wells/well-path.ts';

export const WELL_FILES = ['las', 'deviation', 'checkshots', 'tops'] as const;
export type WellFile = (typeof WELL_FILES)[number];

export interface Well {
  name: string;
  logs: Omit<ElasticLogs, 'notes'>;
  /** Whether it is known to go without a density. */
  sonicOnly?: boolean;
  /** Metres from sea level up to depth 0. */
  datum?: number;
  /** Of the wellhead. */
  location?: TracePosition;
  /** Without one, the well is vertical. */
  path?: WellPath;
  /** Its time-depth table; or else the two-way time at one depth, by default the sonic's first. */
  checkshots?: Omit<Checkshots, 'notes'>;
  start?: { time: number; depth?: number };
  tops: Top[];
  /** What the reader of each file had to say. */
  reports?: Partial<Record<WellFile, SideReport>>;
}

/** How a well's log is read and put in time. */
export interface LogSettings {
  sonic?: string;
  density?: string;
  sonicOnly?: boolean;
  startTime?: number;
  startDepth?: number;
}

/** A well from files, or a saved one, of which all else that is given here takes the place. */
export interface WellRequest extends Partial<Record<WellFile, string>> {
  /** The name of a saved well, in place of `las`. Each of the files is a path. */
  well?: string;
  options?: {
    las?: LogOptions;
    deviation?: DeviationOptions;
    checkshots?: CheckshotOptions;
    tops?: TopOptions;
  };
  settings: LogSettings;
  /** In place of what the files say. */
  name?: string;
  datum?: number;
  location?: TracePosition;
}

export interface SavedWell extends Well {
  /** What reads it again from its files. */
  origin: WellRequest;
}

/** A well without its series. */
export interface WellOutline extends SideReport {
  name: string;
  datum?: number;
  location: TracePosition;
  curves: { name: string; top: number; base: number }[];
  /** Counts of rows. */
  stations: number;
  checkshots: number;
  start?: Well['start'];
  tops: Top[];
  origin: WellRequest;
}

export function reportOf({ reports = {} }: Well): SideReport {
  const all = WELL_FILES.flatMap((file) => reports[file] ?? []);
  return { notes: all.flatMap((one) => one.notes), guesses: all.flatMap((one) => one.guesses) };
}

export function outlineOf(well: SavedWell): WellOutline {
  const { name, datum, location = {}, logs, path, checkshots, start, tops, origin } = well;
  const curves = [logs.slowness ?? [], logs.density ?? []].flat().map(({ curve, values }) => ({
    name: curve,
    top: logs.depth[values.findIndex(Number.isFinite)],
    base: logs.depth[values.findLastIndex(Number.isFinite)],
  }));
  const counts = { stations: path?.depth.length ?? 0, checkshots: checkshots?.depth.length ?? 0 };
  return { name, datum, location, curves, ...counts, start, tops, origin, ...reportOf(well) };
}
