/** A well, as it is stored. */
import type { SideReport } from '../../../src-core/formats/side-files/findings.ts';
import { wellOptionsSchema } from '../../../src-core/formats/side-files/options.ts';
import type { Guess, TracePosition } from '../../../src-core/formats/trace-file.ts';
import type { ElasticLog } from '../../../src-core/formats/wells/elastic-logs.ts';
import type { Top } from '../../../src-core/formats/wells/tops.ts';
import type { WellPath } from '../../../src-core/formats/wells/well-path.ts';
import { tieSettingsSchema } from '../../../src-core/tie/settings.ts';
import type { SavedWell, WellOutline, WellRequest } from '../../../src-core/wells/well.ts';
import {
  asIs,
  count,
  dictionary,
  doubles,
  flag,
  list,
  number,
  object,
  optional,
  text,
  versioned,
  type Fields,
} from './codec.ts';

export const position = object<TracePosition>({
  cdp: ['cdp', optional(number)],
  inline: ['inline', optional(number)],
  crossline: ['crossline', optional(number)],
  x: ['x', optional(number)],
  y: ['y', optional(number)],
});

const guess = object<Guess>({
  subject: ['subject', text],
  value: ['value', text],
  option: ['option', text],
});

export const REPORT_FIELDS: Fields<SideReport> = {
  notes: ['notes', list(text)],
  guesses: ['guesses', list(guess)],
};

export const TOP_FIELDS: Fields<Top> = { name: ['name', text], depth: ['depth', number] };

/** The options and the settings go by the names of their flags, which cannot change. */
export const REQUEST_FIELDS: Fields<Omit<WellRequest, 'name' | 'datum' | 'location'>> = {
  well: ['well', optional(text)],
  las: ['las', optional(text)],
  deviation: ['deviation', optional(text)],
  checkshots: ['checkshots', optional(text)],
  tops: ['tops', optional(text)],
  options: ['options', optional(asIs(wellOptionsSchema))],
  settings: ['settings', asIs(tieSettingsSchema)],
};

const origin = object<WellRequest>({
  ...REQUEST_FIELDS,
  name: ['name', optional(text)],
  datum: ['datum', optional(number)],
  location: ['location', optional(position)],
});

const curve = object<ElasticLog>({ curve: ['curve', text], values: ['values', doubles] });

const logs = object<SavedWell['logs']>({
  depth: ['depth', doubles],
  slowness: ['slowness', optional(curve)],
  density: ['density', optional(curve)],
});

const path = object<WellPath>({
  depth: ['depth', doubles],
  vertical: ['vertical', doubles],
  east: ['east', doubles],
  north: ['north', doubles],
});

const checkshots = object<NonNullable<SavedWell['checkshots']>>({
  depth: ['depth', doubles],
  time: ['time', doubles],
});

const start = object<NonNullable<SavedWell['start']>>({
  time: ['time', number],
  depth: ['depth', optional(number)],
});

export const wellRecord = versioned(
  object<SavedWell>({
    name: ['name', text],
    logs: ['logs', logs],
    sonicOnly: ['sonicOnly', optional(flag)],
    datum: ['datum', optional(number)],
    location: ['location', optional(position)],
    path: ['path', optional(path)],
    checkshots: ['checkshots', optional(checkshots)],
    start: ['start', optional(start)],
    tops: ['tops', list(object(TOP_FIELDS))],
    reports: ['reports', optional(dictionary(object(REPORT_FIELDS)))],
    origin: ['origin', origin],
  }),
);

const curveOutline = object<WellOutline['curves'][number]>({
  name: ['name', text],
  top: ['top', number],
  base: ['base', number],
});

export const wellOutlineRecord = versioned(
  object<WellOutline>({
    name: ['name', text],
    datum: ['datum', optional(number)],
    location: ['location', position],
    curves: ['curves', list(curveOutline)],
    stations: ['stations', count],
    checkshots: ['checkshots', count],
    start: ['start', optional(start)],
    tops: ['tops', list(object(TOP_FIELDS))],
    origin: ['origin', origin],
    ...REPORT_FIELDS,
  }),
);
