import fs from 'node:fs';

/** Makes a folder and those above it. On Windows, even a recursive mkdir throws on a drive's root. */
export function makeFolder(path: string): void {
  if (fs.statSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
  fs.mkdirSync(path, { recursive: true });
}
