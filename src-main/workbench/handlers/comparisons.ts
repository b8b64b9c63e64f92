import * as z from 'zod';
import {
  MOST_COMPARED_RUNS,
  type ComparisonRequest,
} from '../../../src-core/comparison/comparison.ts';
import { stretchOf } from '../../jobs/activities.ts';
import { compareRuns } from '../compare.ts';
import { exportComparison } from '../exports.ts';
import type { Session } from '../session.ts';
import { alignment, id, someRuns, type Handlers } from './handler.ts';
import { tieHandlers, withWellPaths } from './ties.ts';

const runsAtWell = someRuns.extend({ well: tieHandlers.tie.input.omit({ run: true }).optional() });

function withPaths({ runs, well }: ComparisonRequest, session: Session): ComparisonRequest {
  return well ? { runs, well: withWellPaths(well, session) } : { runs };
}

export const comparisonHandlers = {
  compare: {
    input: someRuns,
    handle: (request, { workbench }) =>
      workbench.activities.run('Comparing', (activity) => compareRuns(activity, request)),
  },
  compareTrace: {
    input: z.strictObject({
      alignments: z.array(alignment).min(2).max(MOST_COMPARED_RUNS),
      seedGroups: z.array(z.array(id).max(MOST_COMPARED_RUNS)).max(MOST_COMPARED_RUNS),
      trace: id,
    }),
    handle: (request, { workbench }) => workbench.perform('compareOneTrace', request),
  },
  scoreComparison: {
    input: runsAtWell,
    async handle(request, session) {
      const { runs, well } = withPaths(request, session);
      const aligned = await session.workbench.perform('alignSavedRuns', runs);
      return session.workbench.perform('scoreComparison', { ...aligned, well });
    },
  },
  exportComparison: {
    input: runsAtWell,
    handle: (request, session) =>
      session.options.destinations.saveFolder((folder) =>
        session.workbench.activities.run('Exporting the comparison', async (activity) => {
          const comparison = await compareRuns(
            stretchOf(activity, 0, 0.5),
            withPaths(request, session),
          );
          await exportComparison(stretchOf(activity, 0.5, 1), comparison, {
            folder,
            overwrite: false,
          });
        }),
      ),
  },
} satisfies Partial<Handlers>;
