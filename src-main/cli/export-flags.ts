import type { Command } from 'commander';
import { InputError } from '../../src-core/errors.ts';
import { EXPORT_FORMATS, type ExportFormat } from '../export/run-files.ts';

export interface ExportFlags {
  out?: string;
  format?: string;
  force?: boolean;
}

export function addExportFlags(command: Command): Command {
  return command
    .option('--out <folder>', 'write estimates.csv, wavelet.csv, traces.csv and summary.json there')
    .option('--format <list>', `any of ${EXPORT_FORMATS.join(',')} (default: csv)`)
    .option('--force', 'replace files that are already there');
}

export function parseFormats(list = 'csv'): ExportFormat[] {
  return list.split(',').map((text) => {
    const format = EXPORT_FORMATS.find((name) => name === text.trim().toLowerCase());
    if (format) return format;
    throw new InputError(`--format has "${text}". Choose from ${EXPORT_FORMATS.join(', ')}.`);
  });
}
