/** A wavelet as its file has it: from Petrel, Hampson-Russell, a table or any file of traces. */
import { InputError } from '../../errors.ts';
import { UNITS_IN_A_SECOND } from '../../units/time.ts';
import type { ByteSource } from '../byte-source.ts';
import { detectFormat } from '../detect.ts';
import { counted } from '../findings.ts';
import type { ReadOptions } from '../read-options.ts';
import { gridIn, type Column, type Grid } from '../table/grid.ts';
import { axisOf, findRoles, namedColumn } from '../table/time-column.ts';
import { readLines } from '../text/decode.ts';
import { numberIn } from '../text/number.ts';
import { amplitudeNulls } from '../text/nulls.ts';
import type { TraceFile } from '../trace-file.ts';
import { titleOf } from './columns.ts';
import type { SideFindings } from './findings.ts';
import type { WaveletOptions } from './options.ts';

export interface WaveletSamples {
  values: Float64Array;
  /** Seconds; null where the file does not say. */
  t0: number | null;
  dt: number | null;
}

export type TraceOpener = (source: ByteSource, options: ReadOptions) => TraceFile;
type WaveletFindings = SideFindings<WaveletOptions>;

function amplitudesOf(grid: Grid, column: Column): Float64Array {
  const { values } = column;
  const nulls = amplitudeNulls([values]);
  const hole = values.findIndex((value) => Number.isNaN(value) || nulls.includes(value));
  if (hole >= 0)
    throw new InputError(`The wavelet has no amplitude on line ${grid.lines[hole]}. Fill it in.`);
  return values;
}

/** The number after a keyword at the start of a line; NaN if there is none. */
function stated(texts: string[], keyword: string): number {
  const pattern = new RegExp(`^[\\s"]*${keyword}[\\s:=,;"]+([^\\s;"]*[^\\s;",])`, 'i');
  return numberIn(texts.map((text) => pattern.exec(text)?.[1]).find(Boolean) ?? '');
}

/** Both makers count in milliseconds, and neither says so. */
function vendorScale(findings: WaveletFindings): number {
  return UNITS_IN_A_SECOND[findings.choose('timeUnit', 'ms')];
}

/** Petrel's times count from the first sample, whose own time is WAVELET-TFS. */
function fromPetrel(texts: string[], findings: WaveletFindings): WaveletSamples {
  const [top, end] = [/^\W*EOH\W*$/, /^\W*EOD\W*$/].map((mark) =>
    texts.findIndex((text) => mark.test(text)),
  );
  if (end < 0) findings.note('It has no closing EOD, and may be cut off (truncated).');
  const grid = gridIn(
    end < 0 ? texts : texts.slice(0, end),
    findings.shared,
    top < 0 ? undefined : top + 1,
  );
  const [time, amplitude = time] = grid.columns;
  const scale = vendorScale(findings);
  const [first, step] = ['WAVELET-TFS', 'SAMPLE-RATE'].map(
    (keyword) => stated(texts, keyword) / scale,
  );
  const heading = findings.options.timeUnit ?? 'ms';
  const axis =
    time === amplitude
      ? { t0: null, dt: null }
      : axisOf(grid, { ...time, name: heading }, findings.shared);
  const dt = axis.dt ?? (step > 0 ? step : null);
  if (dt !== null && Math.abs(step / dt - 1) > 0.01) {
    findings.note(
      'Its SAMPLE-RATE is not the step of its times, which is used. Give --dt if that is wrong.',
    );
  }
  return { values: amplitudesOf(grid, amplitude), t0: Number.isNaN(first) ? axis.t0 : first, dt };
}

/** Hampson-Russell lists amplitudes alone, under ~SR, the interval, and ~TZ, the sample of time 0 from 1. */
function fromStrata(texts: string[], findings: WaveletFindings): WaveletSamples {
  const grid = gridIn(
    texts,
    findings.shared,
    texts.findLastIndex((text) => /^[\s"]*~/.test(text)) + 1,
  );
  const values = amplitudesOf(grid, grid.columns[grid.columns.length - 1]);
  const [step, zero, count, rotation] = ['~SR', '~TZ', '~NS', '~PR'].map((keyword) =>
    stated(texts, keyword),
  );
  if (count > 0 && count !== values.length) {
    throw new InputError(
      `Its ~NS promises ${count} samples, but it has ${values.length}. Export it again.`,
    );
  }
  if (rotation)
    findings.note(`Its ~PR gives a phase of ${rotation}°. The samples are used as they stand.`);
  const dt = findings.options.dt ?? (step > 0 ? step / vendorScale(findings) : null);
  return { values, dt, t0: dt === null || Number.isNaN(zero) ? null : (1 - zero) * dt };
}

function fromTable(texts: string[], findings: WaveletFindings): WaveletSamples {
  const { column, dt, timeColumn } = findings.options;
  const grid = gridIn(texts, findings.shared);
  const roles = findRoles(grid, findings.shared);
  // Two rows are too few to show that they rise evenly, but here the first of several is time.
  const time =
    roles.time ?? (timeColumn !== 0 && roles.rest.length > 1 ? roles.rest[0] : undefined);
  const others = roles.rest.filter((other) => other !== time);
  if (others.length === 0 || (time === undefined && dt === undefined)) {
    throw new InputError(
      'A wavelet needs two columns, time and amplitude. Add the missing one, or give --dt.',
    );
  }
  const amplitude =
    column === undefined
      ? (others.find(({ name }) => /^amplitude$/i.test(name)) ?? others[0])
      : namedColumn(others, column);
  if (others.length > 1) findings.guess('column', titleOf(amplitude));
  findings.guess('timeColumn', time?.number ?? '0 (none)');
  const values = amplitudesOf(grid, amplitude);
  if (time === undefined) return { values, t0: null, dt: null };
  const axis = axisOf(grid, time, findings.shared);
  const unit = findings.shared.guesses.find((guess) => guess.option === '--time-unit')?.value;
  if (unit !== undefined) {
    findings.note(
      `The wavelet's times have no unit and are taken as ${unit}; a heading can give one.`,
    );
  }
  return { values, ...axis };
}

function fromTraces(file: TraceFile, findings: WaveletFindings): WaveletSamples {
  const { format, traces, dt, warnings, guesses } = file.info;
  for (const warning of warnings) findings.note(warning);
  findings.shared.guesses.push(...guesses);
  const trace = traces > 1 ? findings.choose('trace', 1) : (findings.options.trace ?? 1);
  if (trace > traces)
    throw new InputError(`It has ${counted(traces, 'trace')}. Give --trace up to ${traces}.`);
  if (traces > 1 && findings.options.trace === undefined) {
    findings.note(
      `The first of its ${traces} traces is taken as the wavelet. Give --trace for another.`,
    );
  }
  const { samples, t0 } = file.readTrace(trace - 1);
  const hole = samples.findIndex(Number.isNaN);
  if (hole >= 0)
    throw new InputError(`The wavelet has no amplitude at sample ${hole + 1}. Fill it in.`);
  return { values: samples, dt, t0: format === 'npy' || format === 'miniseed' ? null : t0 };
}

export function readWaveletSamples(
  source: ByteSource,
  openTraces: TraceOpener,
  findings: WaveletFindings,
): WaveletSamples {
  const { options } = findings.shared;
  const format = options.inputFormat ?? detectFormat(source, options);
  if (format !== 'table') return fromTraces(openTraces(source, options), findings);
  const texts = readLines(source, findings.shared);
  if (texts.some((text) => /^\W*WAVELET-(?:NAME|TFS)\b/i.test(text)))
    return fromPetrel(texts, findings);
  if (texts.some((text) => /^[\s"]*~SR\b/i.test(text))) return fromStrata(texts, findings);
  return fromTable(texts, findings);
}
