import { z } from 'zod';
import {
  CHECKSHOT_OPTIONS,
  LOG_OPTIONS,
  TOP_OPTIONS,
} from '../../../src-core/formats/side-files/options.ts';
import { tieSettingsSchema, type TieRequest } from '../../../src-core/tie/settings.ts';
import type { Tie } from '../../../src-core/tie/tie.ts';
import { applyTie } from '../apply-tie.ts';
import { exportTie } from '../exports.ts';
import type { Session } from '../session.ts';
import { id, token, type Handlers } from './handler.ts';

const input = z.strictObject({
  run: id,
  trace: id.optional(),
  las: token,
  checkshots: token.optional(),
  tops: token.optional(),
  options: z
    .strictObject({
      las: LOG_OPTIONS.schema,
      checkshots: CHECKSHOT_OPTIONS.schema,
      tops: TOP_OPTIONS.schema,
    })
    .partial()
    .optional(),
  settings: tieSettingsSchema,
});

function tie(request: TieRequest, { workbench, files }: Session): Promise<Tie> {
  const { las, checkshots, tops } = request;
  return workbench.perform('tieRun', {
    ...request,
    las: files.path(las),
    checkshots: checkshots === undefined ? undefined : files.path(checkshots),
    tops: tops === undefined ? undefined : files.path(tops),
  });
}

export const tieHandlers = {
  tie: { input, handle: tie },
  applyTie: {
    input,
    async handle(request, session) {
      const { project, activities } = session.workbench;
      const found = await tie(request, session);
      const tied = await activities.run(`Tying run ${request.run}`, (activity) =>
        applyTie(activity, request.run, found),
      );
      return project.runs.get(tied);
    },
  },
  exportTie: {
    input,
    handle: (request, session) =>
      session.options.destinations.saveFolder((folder) =>
        session.workbench.activities.run('Exporting the tie', async (activity) =>
          exportTie(activity, await tie(request, session), { folder, overwrite: false }),
        ),
      ),
  },
} satisfies Partial<Handlers>;
