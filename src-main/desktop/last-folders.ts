import { existsSync } from 'node:fs';
import type { Preferences } from '../workbench/preferences.ts';

export type FolderUse = 'open' | 'save';

/** Where dialogs start. Since Electron 43 one that is not told starts in Downloads every time. */
export class LastFolders {
  private readonly preferences: Preferences;
  private readonly fallback: string;

  constructor(preferences: Preferences, fallback: string) {
    this.preferences = preferences;
    this.fallback = fallback;
  }

  /** Until something has been saved, that is where the data came from. */
  for(use: FolderUse): string {
    const { folders } = this.preferences.read();
    return [folders[use], folders.open].find((one) => one && existsSync(one)) ?? this.fallback;
  }

  remember(use: FolderUse, folder: string): void {
    this.preferences.update({ folders: { ...this.preferences.read().folders, [use]: folder } });
  }
}
