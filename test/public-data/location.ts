import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const ROOT = join(import.meta.dirname, '..', '..');

export const FETCHED = join(ROOT, 'public-data');
/** For machines with no internet: a folder with the data in `data`, and perhaps `tools`. */
export const SHARED = resolve(ROOT, process.env.SPIKELET_SHARED || '../shared');

const isShared = process.env.SPIKELET_SHARED || existsSync(join(SHARED, 'data'));
const FOLDER = isShared ? join(SHARED, 'data') : FETCHED;

export const hasPublicData = () => existsSync(join(FOLDER, 'field'));

/** A public file or folder, by its path in sources.json. */
export function dataPath(name) {
  const path = join(FOLDER, name);
  const remedy = isShared ? `npm run fetch-data -- --folder ${FOLDER}` : 'npm run fetch-data';
  assert.ok(existsSync(path), `${path} is missing. Fetch it with: ${remedy}`);
  return path;
}
