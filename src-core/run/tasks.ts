import { advance } from '../chains/chain.ts';
import type { Executor } from '../execute.ts';
import { planFirstStage } from '../planning/first-plan.ts';
import { conclude } from '../results/conclusion.ts';
import type { Pooled } from '../results/posterior.ts';
import type { TraceResult } from '../results/result.ts';
import { firstStageChecks } from '../results/run-checks.ts';
import type { SharedWavelet } from '../results/shared-wavelet.ts';
import type { Gather } from '../survey/neighbours.ts';
import { deconvolveTrace } from './second-stage.ts';

/** The heavy work of a run. Each task's output follows from its input alone. */
export const RUN_TASKS = {
  planFirstStage,
  advance,
  firstStageChecks,
  conclude(input: { sampled: Pooled; mayGoOn: boolean }): ReturnType<typeof conclude> {
    return conclude(input.sampled, input.mayGoOn);
  },
  deconvolveTraces(input: { windows: Gather[]; shared: SharedWavelet }): TraceResult[] {
    return input.windows.map((window) => deconvolveTrace(window, input.shared));
  },
};

export type ExecuteRunTask = Executor<typeof RUN_TASKS>;
