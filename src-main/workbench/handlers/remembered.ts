import * as z from 'zod';
import { RememberedState } from '../remembered-state.ts';
import { nothing, type Handlers } from './handler.ts';

export const rememberedHandlers = {
  recall: {
    input: nothing,
    handle: (_, { options, workbench }) =>
      new RememberedState(options.dataFolder, workbench.project.path).read(),
  },
  remember: {
    input: z.strictObject({
      project: z.string(),
      key: z.string().regex(/^[a-z\d-]{1,100}$/),
      text: z.string(),
    }),
    handle({ project, key, text }, { options, workbench }) {
      // A page may not have heard yet that another project was opened.
      if (project === workbench.project.path) {
        new RememberedState(options.dataFolder, project).write(key, text);
      }
      return null;
    },
  },
} satisfies Partial<Handlers>;
