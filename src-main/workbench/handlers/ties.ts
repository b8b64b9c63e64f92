import * as z from 'zod';
import { wellOptionsSchema } from '../../../src-core/formats/side-files/options.ts';
import { tieSettingsSchema, type TieRequest } from '../../../src-core/tie/settings.ts';
import type { Tie } from '../../../src-core/tie/tie.ts';
import { WELL_FILES, type WellRequest } from '../../../src-core/wells/well.ts';
import { applyAndSaveTie } from '../apply-tie.ts';
import { exportTie } from '../exports.ts';
import { saveTie } from '../save-tie.ts';
import type { Session } from '../session.ts';
import { id, oneRun, token, type Handlers } from './handler.ts';

const input = z.strictObject({
  run: id,
  trace: id.optional(),
  well: z.string().optional(),
  las: token.optional(),
  checkshots: token.optional(),
  tops: token.optional(),
  options: wellOptionsSchema.optional(),
  settings: tieSettingsSchema,
});

/** The window names a well's files by their tokens. */
export function withWellPaths<Request extends WellRequest>(
  request: Request,
  { files }: Session,
): Request {
  const paths = WELL_FILES.flatMap((file) => {
    const token = request[file];
    return token === undefined ? [] : [[file, files.path(token)] as const];
  });
  return { ...request, ...Object.fromEntries(paths) };
}

function tie(request: TieRequest, session: Session): Promise<Tie> {
  return session.workbench.perform('tieRun', withWellPaths(request, session));
}

export const tieHandlers = {
  tie: { input, handle: tie },
  saveTie: {
    input,
    async handle(request, session) {
      const { project, perform } = session.workbench;
      return saveTie(project, await perform('makeTie', withWellPaths(request, session)));
    },
  },
  tiesOfRun: {
    input: oneRun,
    handle: ({ run }, { workbench }) => workbench.project.ties.ofRun(run),
  },
  openTie: {
    input: z.strictObject({ tie: id }),
    handle: ({ tie }, { workbench }) => workbench.perform('openTie', tie),
  },
  repeatCommands: {
    input: oneRun,
    handle: ({ run }, { workbench }) => workbench.perform('repeatCommands', run),
  },
  applyTie: {
    input,
    async handle(request, session) {
      const { project, activities, perform } = session.workbench;
      const made = await perform('makeTie', withWellPaths(request, session));
      const tied = await activities.run(`Tying run ${request.run}`, (activity) =>
        applyAndSaveTie(activity, made),
      );
      return project.runs.get(tied);
    },
  },
  exportTie: {
    input: z.union([input, z.strictObject({ tie: id })]),
    handle: (request, session) =>
      session.options.destinations.saveFolder((folder) =>
        session.workbench.activities.run('Exporting the tie', async (activity) => {
          const made =
            'tie' in request ? activity.perform('openTie', request.tie) : tie(request, session);
          return exportTie(activity, await made, { folder, overwrite: false });
        }),
      ),
  },
} satisfies Partial<Handlers>;
