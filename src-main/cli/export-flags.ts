import type { Command } from 'commander';
import { InputError } from '../../src-core/errors.ts';
import {
  EXPORT_FORMATS,
  exportPaths,
  type ExportFormat,
  type ExportTarget,
} from '../export/run-files.ts';
import { checkWritable } from '../files/write-files.ts';

export interface ExportFlags {
  out?: string;
  format?: string;
  force?: boolean;
}

export function addExportFlags(command: Command, usualFormat = 'csv'): Command {
  return command
    .option('--out <folder>', 'write estimates.csv, wavelet.csv, traces.csv and summary.json there')
    .option('--format <list>', `any of ${EXPORT_FORMATS.join(',')} (default: ${usualFormat})`)
    .option('--force', 'replace files that are already there');
}

/** Where --out asks for a run's files, checked now rather than after hours of work. */
export function exportTargetFrom(
  { out, format, force }: ExportFlags,
  withBackground = false,
): ExportTarget | undefined {
  const [formats, overwrite] = [parseFormats(format), force ?? false];
  if (out === undefined) {
    if (format) throw new InputError('--format needs a folder to write to. Add --out DIR.');
    return undefined;
  }
  checkWritable(exportPaths(out, formats, withBackground), overwrite);
  return { folder: out, formats, overwrite };
}

export function parseFormats(list = 'csv'): ExportFormat[] {
  return list.split(',').map((text) => {
    const format = EXPORT_FORMATS.find((name) => name === text.trim().toLowerCase());
    if (format) return format;
    throw new InputError(`--format has "${text}". Choose from ${EXPORT_FORMATS.join(', ')}.`);
  });
}
