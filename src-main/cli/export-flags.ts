import type { Command } from 'commander';
import { InputError } from '../../src-core/errors.ts';
import {
  LAYER_NAMES,
  LAYERS,
  layersGiven,
  type LayerName,
} from '../../src-core/layers/registry.ts';
import {
  chosenLayers,
  EXPORT_FORMATS,
  exportPaths,
  type ExportFormat,
  type ExportTarget,
} from '../export/run-files.ts';
import { checkWritable } from '../files/write-files.ts';

export interface ExportFlags {
  out?: string;
  format?: string;
  layers?: string;
  force?: boolean;
}

export function addExportFlags(command: Command, usualFormat = 'csv'): Command {
  return command
    .option('--out <folder>', 'write estimates.csv, wavelet.csv, traces.csv and summary.json there')
    .option('--format <list>', `any of ${EXPORT_FORMATS.join(',')} (default: ${usualFormat})`)
    .option('--layers <list>', 'the estimates to write, by their columns (default: all)')
    .option('--force', 'replace files that are already there');
}

/** Where --out asks for a run's files, checked now rather than after hours of work. */
export function exportTargetFrom(
  { out, format, layers: list, force }: ExportFlags,
  withBackground: boolean,
): ExportTarget | undefined {
  const [formats, overwrite] = [parseFormats(format), force ?? false];
  const layers = parseLayers(list);
  if (out === undefined) {
    const idle = format ? '--format' : layers && '--layers';
    if (idle) throw new InputError(`${idle} needs a folder to write to. Add --out DIR.`);
    return undefined;
  }
  const written = chosenLayers(layersGiven(withBackground), layers);
  checkWritable(exportPaths(out, formats, written), overwrite);
  return { folder: out, formats, layers, overwrite };
}

export function parseLayers(list?: string): LayerName[] | undefined {
  return list?.split(',').map((text) => {
    const layer = LAYER_NAMES.find((name) => LAYERS[name].column === text.trim().toLowerCase());
    if (layer) return layer;
    const columns = LAYER_NAMES.map((name) => LAYERS[name].column).join(', ');
    throw new InputError(`--layers has "${text}". Choose from ${columns}.`);
  });
}

export function parseFormats(list = 'csv'): ExportFormat[] {
  return list.split(',').map((text) => {
    const format = EXPORT_FORMATS.find((name) => name === text.trim().toLowerCase());
    if (format) return format;
    throw new InputError(`--format has "${text}". Choose from ${EXPORT_FORMATS.join(', ')}.`);
  });
}
