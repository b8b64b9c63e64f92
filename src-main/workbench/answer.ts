import { z } from 'zod';
import { InputError } from '../../src-core/errors.ts';
import { toFailure } from '../failure.ts';
import { explainStoreError } from '../store/troubles.ts';
import type { OperationName, Reply } from './api.ts';
import { comparisonHandlers } from './handlers/comparisons.ts';
import { exportHandlers } from './handlers/exports.ts';
import type { Handler, Handlers } from './handlers/handler.ts';
import { projectHandlers } from './handlers/projects.ts';
import { runHandlers } from './handlers/runs.ts';
import { sectionHandlers } from './handlers/sections.ts';
import { sourceHandlers } from './handlers/sources.ts';
import { studyHandlers } from './handlers/studies.ts';
import { tieHandlers } from './handlers/ties.ts';
import type { Session } from './session.ts';

const HANDLERS: Handlers = {
  ...projectHandlers,
  ...sourceHandlers,
  ...sectionHandlers,
  ...runHandlers,
  ...comparisonHandlers,
  ...tieHandlers,
  ...studyHandlers,
  ...exportHandlers,
};

const envelope = z.strictObject({
  name: z.enum(Object.keys(HANDLERS) as OperationName[], 'There is no such operation.'),
  input: z.unknown(),
});

export function checked<T>(schema: z.ZodType<T>, message: unknown): T {
  const parsed = schema.safeParse(message);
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

/** Checks a message from the renderer and does what it asks. Every message gets a reply. */
export function answer(session: Session, message: unknown): Promise<Reply<unknown>> {
  return replyWith(async () => {
    const { name, input } = checked(envelope, message);
    const handler = HANDLERS[name] as Handler<OperationName>;
    try {
      return await handler.handle(checked(handler.input, input), session);
    } catch (error) {
      throw explainStoreError(error, session.workbench.project.path);
    }
  });
}
