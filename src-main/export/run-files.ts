/** The files of a finished run. */
import { join } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import { LAYERS, type LayerName } from '../../src-core/layers/registry.ts';
import {
  runSpectra,
  SPECTRA_LAYERS,
  type ZoneSpectra,
} from '../../src-core/results/run-spectra.ts';
import type { Project } from '../store/project.ts';
import { spectraTable, waveletByTimeTable } from './by-time-tables.ts';
import type { RunShape } from './outline.ts';
import { npySection, segySections } from './sections.ts';
import { liveSpread } from './spread.ts';
import { summaryJson } from './summary.ts';
import { estimatesTable, tracesTable, waveletTable, type RunFile } from './tables.ts';

export const EXPORT_FORMATS = ['csv', 'sgy', 'npy'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface FolderTarget {
  folder: string;
  overwrite: boolean;
}

export interface ExportTarget extends FolderTarget {
  formats: ExportFormat[];
  /** By default, all that the run has. */
  layers?: LayerName[];
}

/** `warn` hears of what other programs will misread, from each block of traces. */
export function runFiles(
  project: Project,
  shape: RunShape,
  formats: ExportFormat[],
  warn: (message: string) => void = () => {},
): RunFile[] {
  const { runs } = project;
  const summary = (): string => JSON.stringify(summaryJson(runs.get(shape.run)), null, 2);
  let zones: ZoneSpectra[] | undefined;
  const spectra = (): ZoneSpectra[] =>
    (zones ??= runSpectra(runs.result(shape.run), liveSpread(project, shape.run, SPECTRA_LAYERS)));
  const segy = formats.includes('sgy') && segySections(project, shape, warn);
  return [
    ...(formats.includes('csv') ? [estimatesTable(shape)] : []),
    { name: 'wavelet.csv', head: () => waveletTable(runs.result(shape.run).wavelet) },
    {
      name: 'wavelet_by_time.csv',
      head: () => waveletByTimeTable(runs.result(shape.run), spectra()),
    },
    { name: 'spectra.csv', head: () => spectraTable(spectra()) },
    tracesTable,
    { name: 'summary.json', head: () => [summary(), '\n'] },
    ...shape.layers.flatMap((layer) => [
      ...(segy ? [segy(layer)] : []),
      ...(formats.includes('npy') ? [npySection(shape, layer)] : []),
    ]),
  ];
}

/** Those of a run's layers that are `wanted`, in their usual order. */
export function chosenLayers(own: LayerName[], wanted: LayerName[] = own): LayerName[] {
  const lacking = wanted.find((name) => !own.includes(name));
  if (!lacking) return own.filter((name) => wanted.includes(name));
  const columns = own.map((name) => LAYERS[name].column).join(', ');
  throw new InputError(`This run has no ${LAYERS[lacking].column}. Choose from ${columns}.`);
}

/** The paths that a new run's export will write, so that they can be checked before it starts. */
export function exportPaths(
  folder: string,
  formats: ExportFormat[],
  layers: LayerName[],
): string[] {
  const namesIn = (format: ExportFormat): string[] =>
    format === 'csv' ? ['estimates.csv'] : layers.map((name) => `${LAYERS[name].column}.${format}`);
  const always = [
    'wavelet.csv',
    'wavelet_by_time.csv',
    'spectra.csv',
    'traces.csv',
    'summary.json',
  ];
  return [...formats.flatMap(namesIn), ...always].map((name) => join(folder, name));
}

/** About what a sample of a layer takes, with its share of the other columns or of the headers. */
const BYTES_A_VALUE: Record<ExportFormat, number> = { csv: 22, sgy: 4.4, npy: 8 };

export function exportedBytes(
  samples: number,
  formats: ExportFormat[],
  layers: LayerName[],
): number {
  const values = samples * layers.length;
  return formats.reduce((total, format) => total + values * BYTES_A_VALUE[format], 0);
}
