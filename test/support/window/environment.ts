import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { dataPath } from '../../public-data/location.ts';

export const ROOT = join(import.meta.dirname, '..', '..', '..');
export const SPIKELET = join(ROOT, 'out', 'main', 'spikelet.js');

export const npra = () => dataPath('field/npra/31_81_PR.sgy');
export const penobscot = (name = 'penobscot_xl1155.sgy') => dataPath(`field/penobscot/${name}`);

/** A folder of its own for a user's projects, preferences and exports. */
export function makeHome() {
  const folder = mkdtempSync(join(tmpdir(), 'spikelet-window-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const env = { ...process.env, XDG_DATA_HOME: folder };
  return {
    env,
    path: (...parts) => join(folder, ...parts),
    /** Runs the command line as that user, and gives its standard output. */
    cli: (...args) =>
      execFileSync(process.execPath, [SPIKELET, ...args], { env, encoding: 'utf8', stdio: 'pipe' }),
  };
}

export function readTable(path) {
  const options = { header: true, dynamicTyping: true, skipEmptyLines: true };
  return Papa.parse(readFileSync(path, 'utf8'), options).data;
}
