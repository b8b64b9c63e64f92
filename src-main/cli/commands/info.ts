import type { Command } from 'commander';
import { InputError } from '../../../src-core/errors.ts';
import { detectFormat } from '../../../src-core/formats/detect.ts';
import type { Guess, Trace, TraceFile } from '../../../src-core/formats/trace-file.ts';
import { LOG_OPTIONS, type LogOptions } from '../../../src-core/formats/side-files/options.ts';
import { elasticCurves, elasticLogs } from '../../../src-core/formats/wells/elastic-logs.ts';
import { readLas, type WellLog } from '../../../src-core/formats/wells/las.ts';
import { duration, IN_FULL, instant, timeSpan } from '../../../src-core/units/figures.ts';
import { sampleTime } from '../../../src-core/units/time.ts';
import { namingFile, openNamedTraceFile, withFileSource } from '../../files/trace-source.ts';
import {
  addOptionFlags,
  addReadFlags,
  guessTable,
  optionsFrom,
  readOptionsFrom,
} from '../read-flags.ts';
import { printJson, textTable } from '../text-table.ts';

/** A file described twice: as fields for scripts, and as labelled lines for people. */
interface Description {
  fields: Record<string, unknown>;
  facts: [label: string, value: string | number | undefined][];
  guesses: Guess[];
  warnings: string[];
}

function whereIs({ name, position }: Trace): string | undefined {
  const parts = Object.entries(position).map(([key, value]) => `${key} ${value}`);
  return [...(name === undefined ? [] : [name]), ...parts].join(', ') || undefined;
}

function describeTraces(file: TraceFile): Description {
  const { format, traces, samples, longest, dt, t0, guesses, warnings } = file.info;
  const [first, last] = [file.readTrace(0), file.readTrace(traces - 1)];
  const style = { dt, ...IN_FULL };
  const identify = ({ name, position }: Trace): object => ({ name, ...position });
  return {
    fields: {
      format,
      traces,
      samples,
      longest_samples: longest ?? samples,
      dt_s: dt,
      t0_s: t0,
      first_trace: identify(first),
      last_trace: identify(last),
    },
    facts: [
      ['Format', format],
      ['Traces', traces],
      ['Samples', longest === undefined ? samples : `${samples} in the first, ${longest} at most`],
      ['Interval', dt === null ? 'none; give --dt, such as 4ms' : duration(dt, style)],
      [
        'Time',
        dt === null
          ? `from ${instant(t0, style)}`
          : timeSpan({ start: t0, end: sampleTime(t0, dt, samples - 1) }, style),
      ],
      ['First trace', whereIs(first)],
      ['Last trace', traces > 1 ? whereIs(last) : undefined],
    ],
    guesses,
    warnings,
  };
}

/** A log that cannot give a synthetic is still a log to describe. */
function tryElasticLogs(log: WellLog, units: LogOptions): { notes: string[]; guesses: Guess[] } {
  try {
    return elasticLogs(log, units);
  } catch (error) {
    if (error instanceof InputError) return { notes: [error.message], guesses: [] };
    throw error;
  }
}

function describeLog(log: WellLog, units: LogOptions): Description {
  const [index] = log.curves;
  const curves = log.curves.map(({ name, unit, description, values }) => {
    const depths = index.values.filter((_, row) => !Number.isNaN(values[row]));
    const [from = null, to = null] = [depths.at(0), depths.at(-1)];
    return { name, unit, description, values: depths.length, from, to };
  });
  const { sonic, density } = elasticCurves(log);
  const { notes, guesses } = tryElasticLogs(log, units);
  const range = ({ from, to, values }: (typeof curves)[number]): string =>
    values === 0
      ? 'no numbers'
      : `${values} values, ${from} to ${to} ${units.depthUnit ?? index.unit}`.trim();
  return {
    fields: {
      format: 'las',
      version: log.version,
      well: log.name,
      rows: index.values.length,
      curves,
      sonic: sonic?.name ?? null,
      density: density?.name ?? null,
    },
    facts: [
      ['Format', `las ${log.version.toFixed(1)}`],
      ['Well', log.name || undefined],
      ['Sonic', sonic?.name ?? 'none'],
      ['Density', density?.name ?? 'none'],
      ...curves.map((curve): [string, string] => [
        curve.unit === '' ? curve.name : `${curve.name} (${curve.unit})`,
        range(curve),
      ]),
    ],
    guesses: [...log.guesses, ...guesses],
    warnings: [...log.warnings, ...notes],
  };
}

function asText({ facts, guesses, warnings }: Description, textHeader: string[]): string {
  const known = facts.filter(([, value]) => value !== undefined).map((fact) => fact.map(String));
  const lines = (texts: string[]): string => texts.map((text) => `${text}\n`).join('');
  const paragraphs = [
    textTable(known),
    guessTable(guesses),
    lines(warnings.map((warning) => `Warning: ${warning}`)),
    lines(textHeader),
  ];
  return paragraphs.filter(Boolean).join('\n');
}

function info(path: string, flags: Record<string, unknown>): void {
  const options = readOptionsFrom(flags);
  withFileSource(path, (source) => {
    const format = options.inputFormat ?? namingFile(path, () => detectFormat(source, options));
    const file = format === 'las' ? undefined : openNamedTraceFile(path, source, options);
    const description = file
      ? describeTraces(file)
      : describeLog(
          namingFile(path, () => readLas(source, options)),
          optionsFrom(LOG_OPTIONS, flags),
        );
    const textHeader = flags.textHeader === true ? file?.textHeader : undefined;
    const { fields, warnings, guesses } = description;
    if (flags.json === true) printJson({ ...fields, warnings, guesses, text_header: textHeader });
    else process.stdout.write(asText(description, textHeader ?? []));
  });
}

export function addInfoCommand(program: Command): void {
  const command = program
    .command('info')
    .description('describe a file of traces or a LAS well log, and how it is read')
    .argument('<file>', 'SEG-Y, SU, SAC, miniSEED, NumPy, DT1, DZT, a table or LAS')
    .option('--json', 'print JSON')
    .option('--text-header', "also print a SEG-Y file's text header");
  const units = LOG_OPTIONS.fields.filter(({ key }) => key.endsWith('Unit'));
  addOptionFlags(addReadFlags(command), units, 'The units of a log:').action(info);
}
