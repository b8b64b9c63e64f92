import { z } from 'zod';
import { tieSettingsSchema, type TieRequest } from '../../../src-core/tie/settings.ts';
import type { Tie } from '../../../src-core/tie/tie.ts';
import { exportTie } from '../../export/tie-files.ts';
import type { Session } from '../session.ts';
import { applyTie, tieRun } from '../tie.ts';
import { id, token, type Handlers } from './handler.ts';

const input = z.strictObject({
  run: id,
  trace: id.optional(),
  las: token,
  checkshots: token.optional(),
  tops: token.optional(),
  settings: tieSettingsSchema,
});

function tie(request: TieRequest, { workbench, files }: Session): Tie {
  const { las, checkshots, tops } = request;
  return tieRun(workbench.project, {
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
    handle(request, session) {
      const { project } = session.workbench;
      return project.runs.get(applyTie(project, request.run, tie(request, session)));
    },
  },
  exportTie: {
    input,
    handle: (request, session) =>
      session.options.destinations.saveFolder((folder) =>
        exportTie(tie(request, session), { folder, overwrite: false }),
      ),
  },
} satisfies Partial<Handlers>;
