import { execSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..', '..');
export const PACKAGER = join(import.meta.dirname, 'packager');

function npm(command: string, cwd: string): void {
  execSync(`npm ${command} --ignore-scripts --loglevel error`, { cwd, stdio: 'inherit' });
}

export function installPackager(): void {
  npm('ci', PACKAGER);
}

/**
 * Lays out the built app in `folder`, with the locked versions of what it imports. Electron, which
 * electron-builder refuses as a dependency, and the command line's Node are left out.
 */
export function stage(folder: string): { electronVersion: string } {
  const { name, version, description, license, type, main, desktopName, dependencies } = JSON.parse(
    readFileSync(join(ROOT, 'package.json'), 'utf8'),
  );
  const { electron, ...imported } = dependencies;
  rmSync(folder, { recursive: true, force: true });
  for (const part of ['out', 'resources', 'LICENSE', 'package-lock.json']) {
    cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  }
  const manifest = {
    name,
    version,
    description,
    license,
    type,
    main,
    desktopName,
    dependencies: imported,
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
  npm('install', folder);
  return { electronVersion: electron };
}
