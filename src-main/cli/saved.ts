/** The saved horizons and wells that a run's flags can name. */
import { existsSync } from 'node:fs';
import { runWellOf } from '../../src-core/background/well-log.ts';
import { InputError } from '../../src-core/errors.ts';
import type { RunWell } from '../../src-core/settings/schema.ts';
import type { SavedHorizons } from '../files/setting-files.ts';
import { defaultProjectPath } from '../store/default-project.ts';
import { Project } from '../store/project.ts';
import type { TiedData } from '../store/ties.ts';
import { explainStoreError } from '../store/troubles.ts';
import { tiedWells } from '../tasks/tied-wells.ts';
import type { ProjectFlags } from './project-flags.ts';

export interface Saved {
  horizons: SavedHorizons;
  /** Each as its latest tie on the data has it. */
  wells(names: string[]): RunWell[];
}

export function savedIn(project: Project, data: TiedData): Saved {
  return {
    horizons: project.horizons,
    wells: (names) => tiedWells(project, data, names).map(runWellOf),
  };
}

/** For a command that needs no project otherwise. It is opened only when a name is looked up. */
export function savedOnDemand(
  { project: path = defaultProjectPath() }: ProjectFlags,
  data: TiedData,
): Saved {
  function reading<T>(read: (saved: Saved) => T): T {
    if (!existsSync(path)) {
      throw new InputError(
        `There is no project ${path}. Name the one with the wells in --project.`,
      );
    }
    const project = new Project(path, { toRead: true });
    try {
      return read(savedIn(project, data));
    } catch (error) {
      throw explainStoreError(error, path);
    } finally {
      project.close();
    }
  }
  return {
    horizons: {
      names: () => (existsSync(path) ? reading(({ horizons }) => horizons.names()) : []),
      get: (name) => reading(({ horizons }) => horizons.get(name)),
    },
    wells: (names) => reading(({ wells }) => wells(names)),
  };
}
