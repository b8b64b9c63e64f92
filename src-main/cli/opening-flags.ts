import type { Command } from 'commander';
import { defaultProjectPath, userDataFolder } from '../store/default-project.ts';
import { PROJECT_EXTENSION, type SessionOptions } from '../workbench/session.ts';
import { parseWorkers, projectOption, workersOption, type ProjectFlags } from './project-flags.ts';
import { addReadFlags, readOptionsFrom } from './read-flags.ts';

export type OpeningFlags = ProjectFlags & Record<string, unknown>;

export type Opening = Omit<SessionOptions, 'spawnWorker' | 'destinations' | 'emit'>;

/** The arguments that open the workbench, in a window or in a browser. */
export function addOpeningFlags(command: Command): Command {
  command
    .argument('[file]', 'traces to import, or a project to open')
    .addOption(projectOption())
    .addOption(workersOption());
  return addReadFlags(command);
}

export function openingFrom(file: string | undefined, flags: OpeningFlags): Opening {
  const isProject = file?.toLowerCase().endsWith(PROJECT_EXTENSION);
  return {
    projectPath: (isProject ? file : flags.project) ?? defaultProjectPath(),
    file: isProject ? undefined : file,
    readOptions: readOptionsFrom(flags),
    workers: flags.workers === undefined ? undefined : parseWorkers(flags.workers),
    dataFolder: userDataFolder(),
  };
}
