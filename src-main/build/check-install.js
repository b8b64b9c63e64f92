/**
 * Asked to install a git URL globally, npm builds its clone without the tools that the build needs,
 * and then links to that clone, which it deletes. No package can mend that, so this says what to do.
 * It is JavaScript because the user's own Node runs it.
 */
import { existsSync } from 'node:fs';
import process from 'node:process';

if (process.env.npm_config_global === 'true' && !existsSync('node_modules')) {
  process.stderr.write(
    'npm cannot build Spikelet while it installs it globally. Run `npm pack` with the same URL, ' +
      'and then `npm install --global` with the tarball that it makes.\n',
  );
  process.exitCode = 1;
}
