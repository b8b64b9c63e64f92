/**
 * What a user may say about each kind of side file, in place of what its reader would infer. Flags,
 * forms and checks are all made from these tables.
 */
import * as z from 'zod';
import { TIME_UNITS } from '../../units/time.ts';
import {
  flagOf,
  READ_OPTION_FIELDS,
  readOptionsSchema,
  type OptionField,
  type ReadOptions,
} from '../read-options.ts';

interface Described<Value> extends Omit<OptionField, 'key' | 'flag'> {
  schema: z.ZodType<Value>;
}

export interface OptionTable<Options> {
  fields: readonly OptionField<keyof Options & string>[];
  schema: z.ZodType<Options>;
}

type OptionsOf<Table> = Table extends OptionTable<infer Options> ? Options : never;

/** Each flag starts with that of its file, as in --tops-depth-unit. */
function optionTable<Options>(
  file: string,
  described: { [Key in keyof Options]: Described<Options[Key]> },
): OptionTable<Partial<Options>> {
  const entries = Object.entries(described) as [keyof Options & string, Described<unknown>][];
  const shape = Object.fromEntries(entries.map(([key, { schema }]) => [key, schema]));
  return {
    fields: entries.map(([key, { label, help, kind, choices }]) => {
      return {
        key,
        flag: `--${file}${flagOf(key).slice(1)}`,
        label,
        help,
        kind,
        ...(choices && { choices }),
      };
    }),
    schema: z.strictObject(shape).partial() as z.ZodType<Partial<Options>>,
  };
}

function choice<const Value extends string>(
  label: string,
  choices: readonly Value[],
  help: string,
): Described<Value> {
  return { label, help, kind: 'choice', choices, schema: z.enum(choices) };
}

function text(label: string, help: string): Described<string> {
  return { label, help, kind: 'text', schema: z.string().min(1) };
}

function number(
  label: string,
  help: string,
  schema: z.ZodType<number> = z.number(),
): Described<number> {
  return { label, help, kind: 'number', schema };
}

/** An option that files of traces have too. */
function shared<Key extends keyof ReadOptions>(
  key: Key,
  help: string,
): Described<Required<ReadOptions>[Key]> {
  const [{ label, kind, choices }] = READ_OPTION_FIELDS.filter((field) => field.key === key);
  const schema = readOptionsSchema.shape[key] as unknown as z.ZodType<Required<ReadOptions>[Key]>;
  return { label, help, kind, choices, schema };
}

const TEXT = {
  encoding: shared('encoding', 'of the text'),
  delimiter: shared('delimiter', 'what parts the columns'),
};
const TABLE = {
  ...TEXT,
  decimal: shared('decimal', 'point or comma'),
  headerRows: shared('headerRows', 'lines above the first row'),
};
const nullValue = shared('nullValue', 'the number that means "missing"');
const timeUnit = choice('Time unit', TIME_UNITS, 'the unit of the times');
const depthUnit = choice('Depth unit', ['m', 'ft'], 'the unit of the depths');
const sign = (label: string): Described<'as-written' | 'reversed'> =>
  choice(label, ['as-written', 'reversed'], 'reversed where the file counts upwards');

const WELL_DEPTHS = {
  well: text('Well', "whose rows to read; else the log's own"),
  depthColumn: text('Depth column', 'by heading, or by number from 1'),
  depthUnit,
  depthSign: sign('Sign of depth'),
  depthKind: choice(
    'Depths are',
    ['measured', 'vertical', 'subsea'],
    'along the hole, vertical, or below sea level',
  ),
  datum: number(
    'Datum',
    "metres from sea level up to the log's depth 0, for depths below sea level",
  ),
};

export const WAVELET_OPTIONS = optionTable('wavelet', {
  dt: shared('dt', "the wavelet's own, such as 2ms"),
  t0: shared('t0', 'time of its first sample, such as -48ms'),
  trace: number('Trace', 'in a file of several, counted from 1', z.int().min(1)),
  column: shared('column', 'the amplitudes, by heading or number'),
  timeColumn: shared('timeColumn', 'counted from 1; 0 if there is none'),
  timeUnit,
  inputFormat: shared('inputFormat', 'found from the content unless given'),
  byteOrder: shared('byteOrder', 'SEG-Y, SU and SAC'),
  sampleFormat: shared('sampleFormat', 'SEG-Y: how samples are stored'),
  layout: shared('layout', 'NumPy arrays'),
  ...TABLE,
});

export const HORIZON_OPTIONS = optionTable('horizon', {
  columns: text('Columns', 'what each holds, as in inline,crossline,-,time; also trace, cdp, x, y'),
  key: choice(
    'Matched by',
    ['lines', 'cdp', 'xy', 'trace'],
    'what places a pick; lines are inline and crossline',
  ),
  name: text('Horizon', 'which to read, in a file of several'),
  line: text('Line', 'whose picks to read, in a file of several 2-D lines'),
  reach: number('Reach', 'how far in X and Y a pick may lie from its trace', z.number().positive()),
  timeUnit,
  timeSign: sign('Sign of time'),
  nullValue,
  ...TABLE,
});

export const LOG_OPTIONS = optionTable('las', {
  depthUnit,
  sonicUnit: choice(
    'Sonic unit',
    ['us/ft', 'us/m', 'm/s', 'ft/s', 'km/s'],
    'where the file has none or a wrong one',
  ),
  densityUnit: choice('Density unit', ['g/cc', 'kg/m3'], 'where the file has none or a wrong one'),
  nullValue,
  ...TEXT,
});

export const CHECKSHOT_OPTIONS = optionTable('checkshots', {
  ...WELL_DEPTHS,
  timeColumn: text('Time column', 'by heading, or by number from 1'),
  timeUnit,
  timeSign: sign('Sign of time'),
  travel: choice('Times are', ['two-way', 'one-way'], 'down and up, or down only'),
  nullValue,
  ...TABLE,
});

export const TOP_OPTIONS = optionTable('tops', {
  ...WELL_DEPTHS,
  nameColumn: text('Name column', 'by heading, or by number from 1'),
  nullValue,
  ...TABLE,
});

export const DEVIATION_OPTIONS = optionTable('deviation', {
  columns: text(
    'Columns',
    'what each holds, as in md,inclination,azimuth or x,y,tvdss,md; also tvd, dx, dy and -',
  ),
  well: WELL_DEPTHS.well,
  depthUnit,
  depthSign: WELL_DEPTHS.depthSign,
  mapUnit: choice('Map unit', ['m', 'ft'], "of the seismic's X and Y, for a survey of angles"),
  nullValue,
  ...TABLE,
});

/** By the flag that names each of a well's files. */
export const WELL_OPTIONS = {
  las: LOG_OPTIONS,
  deviation: DEVIATION_OPTIONS,
  checkshots: CHECKSHOT_OPTIONS,
  tops: TOP_OPTIONS,
};

export const wellOptionsSchema = z
  .strictObject({
    las: LOG_OPTIONS.schema,
    deviation: DEVIATION_OPTIONS.schema,
    checkshots: CHECKSHOT_OPTIONS.schema,
    tops: TOP_OPTIONS.schema,
  })
  .partial();

export type WaveletOptions = OptionsOf<typeof WAVELET_OPTIONS>;
export type HorizonOptions = OptionsOf<typeof HORIZON_OPTIONS>;
export type LogOptions = OptionsOf<typeof LOG_OPTIONS>;
export type CheckshotOptions = OptionsOf<typeof CHECKSHOT_OPTIONS>;
export type DeviationOptions = OptionsOf<typeof DEVIATION_OPTIONS>;
export type TopOptions = OptionsOf<typeof TOP_OPTIONS>;
