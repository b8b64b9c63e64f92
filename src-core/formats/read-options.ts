import * as z from 'zod';
import { TIME_UNITS } from '../units/time.ts';
import { MAX_TRACE_SAMPLES } from './limits.ts';

const inputFormat = z.enum(['segy', 'su', 'sac', 'miniseed', 'npy', 'dt1', 'dzt', 'table']);
const byteOrder = z.enum(['big', 'little']);
const sampleFormat = z.enum([
  'ibm32',
  'float16',
  'float32',
  'float64',
  'int8',
  'int16',
  'int24',
  'int32',
  'int64',
  'uint8',
  'uint16',
  'uint24',
  'uint32',
  'uint64',
  'gain32',
]);
const traceLengths = z.enum(['fixed', 'varying']);
const encoding = z.enum([
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1251',
  'ibm866',
]);
const delimiter = z.enum(['comma', 'semicolon', 'tab', 'space', 'bar']);
const decimal = z.enum(['point', 'comma']);
const layout = z.enum(['columns', 'rows']);
const timeUnit = z.enum(TIME_UNITS);
const fieldFormat = z.enum(['int32', 'int16', 'ibm32', 'float32']);

/** The first byte, counted from 1, of a field in a 240-byte trace header. */
const headerByte = z.int().min(1).max(239);

/** What a user may say about a file, in place of what a reader would infer. Times are seconds. */
export const readOptionsSchema = z
  .strictObject({
    inputFormat,
    dt: z.number().positive(),
    t0: z.number(),
    byteOrder,
    sampleFormat,
    traceSamples: z.int().min(1).max(MAX_TRACE_SAMPLES),
    traceLengths,
    cdpByte: headerByte,
    inlineByte: headerByte,
    crosslineByte: headerByte,
    xByte: headerByte,
    yByte: headerByte,
    cdpFormat: fieldFormat,
    lineFormat: fieldFormat,
    coordinateFormat: fieldFormat,
    channel: z.string().min(1),
    encoding,
    delimiter,
    decimal,
    headerRows: z.int().min(0),
    layout,
    timeColumn: z.int().min(0),
    timeUnit,
    labelColumns: z.int().min(0),
    column: z.string().min(1),
    nullValue: z.number(),
  })
  .partial();

export type ReadOptions = z.infer<typeof readOptionsSchema>;
export type InputFormat = z.infer<typeof inputFormat>;
export type SampleFormat = z.infer<typeof sampleFormat>;
export type Encoding = z.infer<typeof encoding>;
export type Delimiter = z.infer<typeof delimiter>;
export type DecimalMark = z.infer<typeof decimal>;
export type FieldFormat = z.infer<typeof fieldFormat>;

/** How one option appears as a flag or in a form. */
export interface OptionField<Key extends string = string> {
  key: Key;
  flag: string;
  label: string;
  help: string;
  /** A `time` is typed with its unit and held in seconds. */
  kind: 'choice' | 'time' | 'number' | 'text';
  choices?: readonly string[];
}

export type ReadOptionField = OptionField<keyof ReadOptions>;

function field(
  key: keyof ReadOptions,
  label: string,
  kind: 'time' | 'number' | 'text' | readonly string[],
  help: string,
): ReadOptionField {
  const flag = flagOf(key);
  return typeof kind === 'string'
    ? { key, flag, label, help, kind }
    : { key, flag, label, help, kind: 'choice', choices: kind };
}

export function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

export const READ_OPTION_FIELDS: readonly ReadOptionField[] = [
  field('dt', 'Sample interval', 'time', 'where the file has none or a wrong one, such as 4ms'),
  field('t0', 'Start time', 'time', 'time of the first sample of every trace, such as 0.5s'),
  field('inputFormat', 'Format', inputFormat.options, 'found from the content unless given'),
  field('byteOrder', 'Byte order', byteOrder.options, 'SEG-Y, SU and SAC'),
  field('sampleFormat', 'Sample format', sampleFormat.options, 'SEG-Y: how samples are stored'),
  field('traceSamples', 'Samples a trace', 'number', 'SEG-Y and SU: where the headers are wrong'),
  field('traceLengths', 'Trace lengths', traceLengths.options, 'SEG-Y and SU'),
  field('cdpByte', 'CDP byte', 'number', 'trace header byte of the CDP number, usually 21'),
  field('inlineByte', 'Inline byte', 'number', 'trace header byte of the inline, usually 189'),
  field('crosslineByte', 'Crossline byte', 'number', 'byte of the crossline, usually 193'),
  field('xByte', 'X byte', 'number', 'trace header byte of the X coordinate, usually 181'),
  field('yByte', 'Y byte', 'number', 'trace header byte of the Y coordinate, usually 185'),
  field('cdpFormat', 'CDP format', fieldFormat.options, 'how the header stores the CDP'),
  field('lineFormat', 'Line format', fieldFormat.options, 'how it stores inline and crossline'),
  field('coordinateFormat', 'Coordinate format', fieldFormat.options, 'how it stores X and Y'),
  field('channel', 'Channel', 'text', "miniSEED: text in the channels' names; DZT: a number"),
  field('encoding', 'Encoding', encoding.options, 'text files'),
  field('delimiter', 'Delimiter', delimiter.options, 'tables: what parts the columns'),
  field('decimal', 'Decimal mark', decimal.options, 'tables'),
  field('headerRows', 'Header rows', 'number', 'tables: lines above the first row of samples'),
  field('layout', 'Traces lie in', layout.options, 'tables and NumPy arrays'),
  field('timeColumn', 'Time column', 'number', 'tables: counted from 1; 0 if there is none'),
  field('timeUnit', 'Time unit', timeUnit.options, 'tables: the unit of the times'),
  field('labelColumns', 'Label columns', 'number', 'tables: leading columns that hold no samples'),
  field('column', 'Sample column', 'text', 'tables: read only this column, by heading or number'),
  field('nullValue', 'Null value', 'number', 'tables and LAS: the number that means "missing"'),
];
