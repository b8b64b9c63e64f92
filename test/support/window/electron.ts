/** The Electron that the window's tests start. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { SHARED } from '../../public-data/location.ts';
import { ROOT } from './environment.ts';

const STAGER = join(SHARED, 'tools', 'test-electron');

/** Asked for a binary that it lacks, the package would start a download. */
const hasOwnBinary = () =>
  Boolean(process.env.ELECTRON_OVERRIDE_DIST_PATH) ||
  existsSync(join(ROOT, 'node_modules', 'electron', 'dist'));

export const hasElectron = () => hasOwnBinary() || existsSync(STAGER);

/** Electron's own binary, or else an older one that is `staged`, with the build inside it. */
export function findElectron() {
  if (hasOwnBinary()) return { path: createRequire(import.meta.url)('electron'), staged: false };
  assert.ok(hasElectron(), "Electron's binary is missing. Fetch it with: npx install-electron");
  process.env.SPIKELET_STAGED ??= execFileSync(STAGER, { cwd: ROOT, encoding: 'utf8' }).trim();
  return { path: process.env.SPIKELET_STAGED, staged: true };
}

/** For `--test-global-setup`: test files inherit the variable, and so the build is staged once. */
export function globalSetup() {
  console.log(`The window is tested in ${findElectron().path}`);
}
