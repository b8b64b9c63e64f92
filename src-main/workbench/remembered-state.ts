import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { keepIfPossible } from './preferences.ts';

const EXTENSION = '.json';

/**
 * What the window was showing of a project and what was typed in its forms, as texts by key. It
 * belongs to the user, so it lies in their data folder, and a project that is shared carries none.
 */
export class RememberedState {
  private readonly folder: string;

  constructor(dataFolder: string, projectPath: string) {
    const digest = createHash('sha256').update(projectPath).digest('hex');
    this.folder = join(dataFolder, 'remembered', digest.slice(0, 16));
  }

  read(): Record<string, string> {
    try {
      const names = readdirSync(this.folder).filter((name) => name.endsWith(EXTENSION));
      return Object.fromEntries(
        names.map((name) => [
          basename(name, EXTENSION),
          readFileSync(join(this.folder, name), 'utf8'),
        ]),
      );
    } catch {
      return {};
    }
  }

  write(key: string, text: string): void {
    keepIfPossible(join(this.folder, key + EXTENSION), text);
  }

  copyTo(other: RememberedState): void {
    for (const [key, text] of Object.entries(this.read())) other.write(key, text);
  }
}
