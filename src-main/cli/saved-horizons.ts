import { existsSync } from 'node:fs';
import type { SavedHorizons } from '../files/setting-files.ts';
import { defaultProjectPath } from '../store/default-project.ts';
import type { HorizonStore } from '../store/horizons.ts';
import { Project } from '../store/project.ts';
import { explainStoreError } from '../store/troubles.ts';
import type { ProjectFlags } from './project-flags.ts';

/** For a command that needs no project otherwise. It is opened only when a name is looked up. */
export function savedHorizons({
  project: path = defaultProjectPath(),
}: ProjectFlags): SavedHorizons {
  function reading<T>(read: (horizons: HorizonStore) => T): T {
    const project = new Project(path, { toRead: true });
    try {
      return read(project.horizons);
    } catch (error) {
      throw explainStoreError(error, path);
    } finally {
      project.close();
    }
  }
  return {
    names: () => (existsSync(path) ? reading((horizons) => horizons.names()) : []),
    get: (name) => reading((horizons) => horizons.get(name)),
  };
}
