import type { OutputFile } from '../files/write-files.ts';

type Content = OutputFile['content'];

/** A file that is a head and then blocks of traces, each of which any worker can format alone. */
export interface GrowingFile<Block> {
  name: string;
  head(): Content;
  /** Without this, the head is the whole file. */
  rows?(block: Block): Content;
}

export function bytesOf(content: Content = []): Uint8Array {
  return Buffer.concat(
    Array.from(content, (piece) => (typeof piece === 'string' ? Buffer.from(piece) : piece)),
  );
}

/** Whole files, or the heads of growing ones, by name. */
export type NamedBytes = Record<string, Uint8Array>;

export function headsOf<Block>(files: GrowingFile<Block>[]): NamedBytes {
  return Object.fromEntries(files.map((file) => [file.name, bytesOf(file.head())]));
}

/** What a block adds to each file. */
export function partOf<Block>(files: GrowingFile<Block>[], block: Block): Uint8Array[] {
  return files.map((file) => bytesOf(file.rows?.(block)));
}

export function wholeFiles(contents: Record<string, Content>): NamedBytes {
  return Object.fromEntries(Object.entries(contents).map(([name, one]) => [name, bytesOf(one)]));
}
