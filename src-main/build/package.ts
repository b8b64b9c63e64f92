/** `npm run package`: makes this system's packages in dist. Its arguments go to electron-builder. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { installPackager, PACKAGER, stage } from './stage.ts';

const app = join(import.meta.dirname, '..', '..', 'dist', 'app');

installPackager();
const { electronVersion } = stage(app);
const { status } = spawnSync(
  process.execPath,
  [
    join(PACKAGER, 'node_modules', 'electron-builder', 'cli.js'),
    ...['--projectDir', app, '--config', join(PACKAGER, 'electron-builder.js')],
    `--config.electronVersion=${electronVersion}`,
    ...process.argv.slice(2),
  ],
  { stdio: 'inherit' },
);
process.exitCode = status ?? 1;
