import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where Spikelet keeps a user's files, for the window and the command line alike. */
export function userDataFolder(): string {
  const { APPDATA, XDG_DATA_HOME } = process.env;
  switch (process.platform) {
    case 'win32':
      return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Spikelet');
    case 'darwin':
      return join(homedir(), 'Library', 'Application Support', 'Spikelet');
    default:
      return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'spikelet');
  }
}

export function defaultProjectPath(): string {
  return join(userDataFolder(), 'default.spikelet');
}
