import { join, sep } from 'node:path';
import * as z from 'zod';
import { InputError } from '../../src-core/errors.ts';
import { plainIssues } from '../../src-core/plain-issues.ts';
import { toFailure } from '../failure.ts';
import { explainStoreError } from '../store/troubles.ts';
import type { OperationName, Reply } from './api.ts';
import { comparisonHandlers } from './handlers/comparisons.ts';
import { exportHandlers } from './handlers/exports.ts';
import type { Handler, Handlers } from './handlers/handler.ts';
import { horizonHandlers } from './handlers/horizons.ts';
import { projectHandlers } from './handlers/projects.ts';
import { rememberedHandlers } from './handlers/remembered.ts';
import { runHandlers } from './handlers/runs.ts';
import { sectionHandlers } from './handlers/sections.ts';
import { sourceHandlers } from './handlers/sources.ts';
import { studyHandlers } from './handlers/studies.ts';
import { tieHandlers } from './handlers/ties.ts';
import { wellHandlers } from './handlers/wells.ts';
import type { Session } from './session.ts';

const HANDLERS: Handlers = {
  ...projectHandlers,
  ...rememberedHandlers,
  ...sourceHandlers,
  ...sectionHandlers,
  ...runHandlers,
  ...comparisonHandlers,
  ...wellHandlers,
  ...tieHandlers,
  ...horizonHandlers,
  ...studyHandlers,
  ...exportHandlers,
};

const envelope = z.strictObject({
  name: z.enum(Object.keys(HANDLERS) as OperationName[], 'There is no such operation.'),
  input: z.unknown(),
});

export function checked<T>(schema: z.ZodType<T>, message: unknown): T {
  const parsed = schema.safeParse(message, plainIssues('A value'));
  if (parsed.success) return parsed.data;
  throw new InputError(parsed.error.issues[0].message);
}

/** The outcome of some work as data, to cross to the renderer. Faults are logged on this side. */
export async function replyWith<T>(work: () => T | Promise<T>): Promise<Reply<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    const { stack, ...failure } = toFailure(error);
    if (stack) console.error(stack);
    return { failure };
  }
}

/** The user knows an upload or a simulation by its name alone, not by where it is kept. */
function withoutKeptFolders(error: unknown, dataFolder: string): unknown {
  if (!(error instanceof InputError)) return error;
  const [start, ...paths] = error.message.split(join(dataFolder, sep));
  const named = paths.map((path) => {
    const folders = /^(?:uploads|simulated)[/\\][\da-f]+[/\\]/.exec(path);
    return folders ? path.slice(folders[0].length) : join(dataFolder, sep) + path;
  });
  return new InputError(start + named.join(''), { settings: error.settings });
}

/** Checks a message from the renderer and does what it asks. Every message gets a reply. */
export function answer(session: Session, message: unknown): Promise<Reply<unknown>> {
  return replyWith(async () => {
    const { name, input } = checked(envelope, message);
    const handler = HANDLERS[name] as Handler<OperationName>;
    try {
      return await handler.handle(checked(handler.input, input), session);
    } catch (error) {
      const explained = explainStoreError(error, session.workbench.project.path);
      throw withoutKeptFolders(explained, session.options.dataFolder);
    }
  });
}
