import { counted } from '../../src-core/formats/findings.ts';
import { READ_OPTION_FIELDS } from '../../src-core/formats/read-options.ts';
import type { TraceFileInfo } from '../../src-core/formats/trace-file.ts';
import type { SourceRecord, SourceView } from '../../src-main/workbench/api.ts';
import { short } from './numbers.ts';
import { readOptionText } from './read-options.ts';

export function shapeText({ traces, samples, longest, dt }: TraceFileInfo): string {
  const length = longest === undefined ? samples : `up to ${longest}`;
  const interval = dt === null ? 'interval unknown' : `${short(dt * 1000, 6)} ms`;
  return `${counted(traces, 'trace')} × ${length} samples, ${interval}`;
}

export function simulationText(made: NonNullable<SourceView['simulation']>): string {
  const wavelet =
    'wavelet' in made && made.wavelet === 'paper'
      ? "the paper's wavelet"
      : `a ${made.frequency} Hz Ricker wavelet of true phase ${made.phase}°`;
  const rock = 'lambda' in made ? `spikes at λ ${made.lambda}` : 'a log';
  return `Simulated from ${rock} and ${wavelet}, at an SNR of ${made.snrDb} dB, with seed ${made.seed}.`;
}

function overridesText({ readOptions }: SourceRecord): string {
  return READ_OPTION_FIELDS.filter(({ key }) => key in readOptions)
    .map((field) => `${field.label} ${readOptionText(field, readOptions)}`)
    .join(', ');
}

/** Uploads and simulations lie in folders that are named by a digest, which tells the user nothing. */
function folderText({ path }: SourceRecord): string | undefined {
  const folder = path.split(/[/\\]/).at(-2);
  return folder && !/^[\da-f]{12,}$/.test(folder) ? `in ${folder}` : undefined;
}

/** A source's name, with whatever tells it from the others of that name. */
export function sourceLabel(source: SourceRecord, all: SourceRecord[]): string {
  const others = all.filter(
    (other) => other.name === source.name && other.source !== source.source,
  );
  if (others.length === 0) return source.name;
  const marks = [(one: SourceRecord) => overridesText(one) || 'no overrides', folderText];
  const mark = marks.find((of) => of(source) && others.every((other) => of(other) !== of(source)));
  return `${source.name} (${mark?.(source) ?? `file ${source.source}`})`;
}
