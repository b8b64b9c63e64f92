import { z } from 'zod';
import { MOST_COMPARED_RUNS } from '../../../src-core/comparison/comparison.ts';
import { stretchOf } from '../../jobs/activities.ts';
import { compareRuns } from '../compare.ts';
import { exportComparison } from '../exports.ts';
import { alignment, id, someRuns, type Handlers } from './handler.ts';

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
  exportComparison: {
    input: someRuns,
    handle: (request, { workbench, options }) =>
      options.destinations.saveFolder((folder) =>
        workbench.activities.run('Exporting the comparison', async (activity) => {
          const comparison = await compareRuns(stretchOf(activity, 0, 0.5), request);
          await exportComparison(stretchOf(activity, 0.5, 1), comparison, {
            folder,
            overwrite: false,
          });
        }),
      ),
  },
} satisfies Partial<Handlers>;
