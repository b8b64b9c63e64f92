import { join } from 'node:path';
import { csvHeader, csvRows } from '../../src-core/formats/csv-writer.ts';
import { writeFiles, type OutputFile } from '../files/write-files.ts';

/** Columns of numbers, by heading. */
export type Columns = Record<string, ArrayLike<number>>;

export function csvTable(columns: Columns): string[] {
  return [csvHeader(Object.keys(columns)), csvRows(Object.values(columns))];
}

/** Writes files of these names into a folder, all or none, and returns their paths. */
export function writeFolder(
  contents: Record<string, OutputFile['content']>,
  { folder, overwrite }: { folder: string; overwrite: boolean },
): string[] {
  const files = Object.keys(contents).map((name) => ({
    path: join(folder, name),
    content: contents[name],
  }));
  writeFiles(files, overwrite);
  return files.map(({ path }) => path);
}
