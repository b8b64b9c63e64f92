import { join } from 'node:path';
import { removeDeadScratch } from '../files/scratch.ts';
import { writeFilesInTurns, type OutputFile } from '../files/write-files.ts';
import type { Project } from '../store/project.ts';
import { ESTIMATE_COLUMNS } from './columns.ts';
import { npySection, segySection, type SectionName } from './sections.ts';
import { summaryJson } from './summary.ts';
import { estimatesTable, tracesTable, waveletTable } from './tables.ts';

export const EXPORT_FORMATS = ['csv', 'sgy', 'npy'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportTarget {
  folder: string;
  formats: ExportFormat[];
  overwrite: boolean;
}

type Content = (project: Project, run: number) => OutputFile['content'];

function contents(formats: ExportFormat[]): Map<string, Content> {
  const files = new Map<string, Content>();
  if (formats.includes('csv')) files.set('estimates.csv', estimatesTable);
  files.set('wavelet.csv', ({ runs }, run) => waveletTable(runs.result(run).wavelet));
  files.set('traces.csv', tracesTable);
  files.set('summary.json', ({ runs }, run) => [
    `${JSON.stringify(summaryJson(runs.get(run)), null, 2)}\n`,
  ]);
  for (const name of Object.keys(ESTIMATE_COLUMNS) as SectionName[]) {
    if (formats.includes('sgy'))
      files.set(`${name}.sgy`, (from, run) => segySection(from, run, name));
    if (formats.includes('npy'))
      files.set(`${name}.npy`, (from, run) => npySection(from, run, name));
  }
  return files;
}

/** About what each sample of a run takes, over all the files of a format. */
const BYTES_A_SAMPLE: Record<ExportFormat, number> = { csv: 260, sgy: 52, npy: 96 };

export function exportedBytes(samples: number, formats: ExportFormat[]): number {
  return formats.reduce((total, format) => total + samples * BYTES_A_SAMPLE[format], 0);
}

/** The paths that an export will write, so that they can be checked before a run starts. */
export function exportPaths(folder: string, formats: ExportFormat[]): string[] {
  return [...contents(formats).keys()].map((name) => join(folder, name));
}

/** Writes a finished run's files, all or none, and returns their paths. */
export async function exportRun(
  project: Project,
  run: number,
  { folder, formats, overwrite }: ExportTarget,
): Promise<string[]> {
  project.runs.result(run);
  const files = [...contents(formats)].map(([name, content]) => ({
    path: join(folder, name),
    content: content(project, run),
  }));
  await writeFilesInTurns(files, overwrite);
  removeDeadScratch(folder);
  return files.map((file) => file.path);
}
