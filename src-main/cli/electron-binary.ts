/** Finding Electron's binary in an installation from npm, and fetching it the first time. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import { shellWord } from '../../src-core/settings/command-line.ts';
import { canWriteIn } from '../files/write-files.ts';

export const OFFER = 'Run "spikelet serve" for the same workbench in a browser.';
const PROXY_VARIABLES = ['HTTPS_PROXY', 'https_proxy', 'HTTP_PROXY', 'http_proxy'];

export function electronPath(): string {
  const require = createRequire(import.meta.url);
  const folder = dirname(require.resolve('electron'));
  // Left to itself the package would download too, but fail with a stack and advice to reinstall.
  if (!process.env.ELECTRON_OVERRIDE_DIST_PATH && !existsSync(join(folder, 'path.txt'))) {
    downloadElectron(folder, process.env);
  }
  try {
    // Under Node the package gives its binary's path.
    const path = require('electron') as string;
    if (existsSync(path)) return path;
  } catch {
    // The binary has been removed, and could not be fetched again.
  }
  throw new InputError(`Electron's binary is missing, so there is no window. ${OFFER}`);
}

/** Runs the installer in the package's folder, which writes its path.txt last. */
export function downloadElectron(folder: string, environment: NodeJS.ProcessEnv): void {
  const installer = join(folder, 'install.js');
  // The installer ignores a proxy unless it is told to use one.
  const proxy = PROXY_VARIABLES.some((name) => environment[name]) && {
    ELECTRON_GET_USE_PROXY: '1',
  };
  if (!canWriteIn(folder)) {
    const words = [process.execPath, installer];
    const command =
      process.platform === 'win32'
        ? words.map((word) => `"${word}"`).join(' ')
        : `sudo ${proxy ? '-E ELECTRON_GET_USE_PROXY=1 ' : ''}${words.map(shellWord).join(' ')}`;
    throw new InputError(
      `Electron's binary is missing, and you cannot write to ${folder}. Have an administrator ` +
        `fetch it once:\n  ${command}\n${OFFER}`,
    );
  }
  process.stderr.write('Downloading Electron, which the window needs. This happens once.\n');
  const options = { env: { ...environment, ...proxy }, encoding: 'utf8' } as const;
  const { status, stderr } = spawnSync(process.execPath, [installer], options);
  if (status === 0) return;
  const [cause] = stderr.trim().split('\n');
  throw new InputError(
    `Electron's binary is missing and could not be downloaded (${cause}), so there is no window. ` +
      `Behind a proxy, set HTTPS_PROXY. ${OFFER}`,
  );
}
