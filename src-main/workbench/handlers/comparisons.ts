import { z } from 'zod';
import { MOST_COMPARED_RUNS } from '../../../src-core/comparison/comparison.ts';
import { exportComparison } from '../../export/comparison-files.ts';
import { compareOneTrace, compareRuns } from '../compare.ts';
import { alignment, id, someRuns, type Handlers } from './handler.ts';

export const comparisonHandlers = {
  compare: { input: someRuns, handle: (request, { workbench }) => compareRuns(workbench, request) },
  compareTrace: {
    input: z.strictObject({
      alignments: z.array(alignment).min(2).max(MOST_COMPARED_RUNS),
      seedGroups: z.array(z.array(id).max(MOST_COMPARED_RUNS)).max(MOST_COMPARED_RUNS),
      trace: id,
    }),
    handle: ({ alignments, seedGroups, trace }, { workbench }) =>
      compareOneTrace(workbench.project, alignments, seedGroups, trace),
  },
  exportComparison: {
    input: someRuns,
    handle: (request, { workbench, options }) =>
      options.destinations.saveFolder(async (folder) => {
        const comparison = await compareRuns(workbench, request);
        exportComparison(workbench.project, comparison, { folder, overwrite: false });
      }),
  },
} satisfies Partial<Handlers>;
