import { existsSync, statfsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

export function nearestExistingFolder(path: string): string {
  const folder = dirname(path);
  return existsSync(folder) || folder === path ? folder : nearestExistingFolder(folder);
}

/** "40 MB", "1.2 TB" */
export function sizeText(bytes: number): string {
  const units = ['kB', 'MB', 'GB', 'TB', 'PB'];
  const power = Math.min(units.length, Math.max(1, Math.floor(Math.log10(bytes) / 3)));
  return `${Number((bytes / 1000 ** power).toPrecision(2))} ${units[power - 1]}`;
}

/** A warning if so many bytes will not fit on the disk that `path` is on, or is to be made on. */
export function roomWarnings(what: string, bytes: number, path: string): string[] {
  const folder = nearestExistingFolder(resolve(path));
  let free: number;
  try {
    const { bavail, bsize } = statfsSync(folder);
    free = bavail * bsize;
  } catch {
    // Some network drives do not say.
    return [];
  }
  if (bytes <= free) return [];
  return [
    `${what} will take about ${sizeText(bytes)}, and the disk of ${folder} has ${sizeText(free)} ` +
      'free. Free some space, use another disk, or select less.',
  ];
}
