import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as z from 'zod';
import { InputError } from '../../../src-core/errors.ts';
import { checkWritable } from '../../files/write-files.ts';
import type { ProjectView } from '../api.ts';
import { themeSchema } from '../preferences.ts';
import { RememberedState } from '../remembered-state.ts';
import type { Session } from '../session.ts';
import { fileName, nothing, token, type Handlers } from './handler.ts';

const named = z.strictObject({ name: fileName });

function copyProject({ workbench }: Session, path: string): Promise<void> {
  return workbench.activities.run('Copying the project', (activity) =>
    activity.project.copyTo(path, activity),
  );
}

/** A project may hold weeks of work, so one is never replaced. */
async function moveToNewFile(
  session: Session,
  name: string,
  fill?: (path: string) => Promise<void>,
): Promise<ProjectView | null> {
  session.checkIdle();
  const current = session.workbench.project.path;
  const path = await session.options.destinations.newProjectPath(name, current);
  if (path === null) return null;
  if (existsSync(path)) throw new InputError(`${path} already exists. Choose another name.`);
  checkWritable([path], false);
  await fill?.(path);
  return session.switchTo(path);
}

export const projectHandlers = {
  greet: {
    input: nothing,
    handle: (_, session) => ({
      project: session.view(),
      theme: session.preferences.read().theme,
      opening: session.opening,
    }),
  },
  setTheme: {
    input: z.strictObject({ theme: themeSchema }),
    handle({ theme }, { preferences }) {
      preferences.update({ theme });
      return null;
    },
  },
  viewProject: { input: nothing, handle: (_, session) => session.view() },
  newProject: { input: named, handle: ({ name }, session) => moveToNewFile(session, name) },
  saveProjectAs: {
    input: named,
    handle: ({ name }, session) =>
      moveToNewFile(session, name, async (path) => {
        const { workbench, options } = session;
        await copyProject(session, path);
        new RememberedState(options.dataFolder, workbench.project.path).copyTo(
          new RememberedState(options.dataFolder, path),
        );
      }),
  },
  exportProject: {
    input: nothing,
    handle: (_, session) =>
      session.options.destinations.saveFolder((folder) =>
        copyProject(session, join(folder, basename(session.workbench.project.path))),
      ),
  },
  openProject: {
    input: z.strictObject({ file: token }),
    handle: ({ file }, session) => session.switchTo(session.files.path(file)),
  },
  openRecent: {
    input: z.strictObject({ path: z.string() }),
    handle({ path }, session) {
      if (session.preferences.read().recent.includes(path) && existsSync(path)) {
        return session.switchTo(path);
      }
      throw new InputError(`${path} is no longer a recent project. Find it with Open project.`);
    },
  },
} satisfies Partial<Handlers>;
