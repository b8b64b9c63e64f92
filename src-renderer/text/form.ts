/** A source's set-up form as it is typed, and the changes to it that are not typed. */
import * as z from 'zod';
import { SETTING_FIELDS } from '../../src-core/settings/fields.ts';
import type { SourceView } from '../../src-main/workbench/api.ts';
import { textsOf, type Texts } from './drafts.ts';
import { fieldOf } from './fields.ts';

const texts = z.record(z.string(), z.string());

export const formSchema = z.object({
  name: z.string(),
  texts,
  sweep: z.object({
    flag: z.enum(['', ...SETTING_FIELDS.map(({ flag }) => flag)]),
    values: z.string(),
  }),
  wholeLine: z.boolean(),
  /** The selection as it was offered, to tell it from one that the user made. */
  suggested: texts,
});

export type Form = z.infer<typeof formSchema>;

export const LINE_FLAGS = ['--inlines', '--crosslines'];

export function blankForm(): Form {
  const sweep = { flag: '', values: '' };
  return { name: '', texts: textsOf({}), sweep, wholeLine: true, suggested: {} };
}

function suggestedFor({ suggestion: { trace, window }, simulation }: SourceView): Texts {
  const madeAsVolume =
    simulation && 'inlines' in simulation && simulation.inlines * simulation.crosslines > 1;
  return {
    '--traces': madeAsVolume ? '' : String(trace),
    '--window': fieldOf('--window').format({ window: window ?? undefined }) ?? '',
  };
}

/** The form that was kept, or a new one. What the user left as suggested follows how the file is now read. */
export function formFor(source: SourceView, kept?: Form): Form {
  // Traces of unequal length are seldom a line, and may not all hold the window.
  const form = kept ?? { ...blankForm(), wholeLine: source.info.longest === undefined };
  const suggested = suggestedFor(source);
  const untouched = Object.entries(suggested).filter(
    ([flag]) => !kept || kept.texts[flag] === kept.suggested[flag],
  );
  return {
    ...form,
    texts: { ...textsOf({}), ...form.texts, ...Object.fromEntries(untouched) },
    suggested,
  };
}

export function isOneTrace(form: Form): boolean {
  return /^\s*\d+\s*$/.test(form.texts['--traces']);
}

/** Lines are chosen from among the traces, so one trace would leave nothing to choose. */
export function makeRoomForLines(form: Form, flag: string): void {
  if (LINE_FLAGS.includes(flag) && isOneTrace(form)) form.texts['--traces'] = '';
}

/** "Iterations 300, Chains 2, Burn-in default", of the texts that are not as they were. */
export function changesText(before: Texts, after: Texts): string {
  return Object.entries(after)
    .filter(([flag, text]) => text !== before[flag])
    .map(([flag, text]) => `${fieldOf(flag).label} ${text || 'default'}`)
    .join(', ');
}
