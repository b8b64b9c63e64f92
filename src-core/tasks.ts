import { advanceChain, type Chain } from './chains/chain.ts';
import type { Sampled } from './chains/checkpoint.ts';
import type { DrawChunk } from './draws/chunk.ts';
import type { Reference } from './draws/reference.ts';
import type { Plan } from './planning/plan.ts';
import { tabulateDraws, viewChains } from './results/chain-views.ts';
import { conclude } from './results/conclusion.ts';
import type { TraceResult } from './results/result.ts';
import type { SharedWavelet } from './results/shared-wavelet.ts';
import { viewSpikes } from './results/spike-raster.ts';
import { deconvolveTrace } from './run/second-stage.ts';
import { findStudy } from './studies/catalogue.ts';
import type { StudyRequest, StudyResult } from './studies/study.ts';
import type { TraceWindow } from './survey/selection.ts';

/** Seconds from any origin. */
type Clock = () => number;

/** All the heavy work. But for a study's timings, a task's output follows from its input alone. */
const TASKS = {
  advance(input: { plan: Plan; chain: Chain; reference: Reference | null; until: number }): {
    chain: Chain;
    chunk: DrawChunk;
  } {
    const { plan, chain, reference, until } = input;
    const chunk = advanceChain(plan, chain, reference, until);
    return { chain, chunk };
  },
  conclude(input: { sampled: Sampled; mayGoOn: boolean }): ReturnType<typeof conclude> {
    return conclude(input.sampled, input.mayGoOn);
  },
  deconvolveTraces(input: { windows: TraceWindow[]; shared: SharedWavelet }): TraceResult[] {
    return input.windows.map((window) => deconvolveTrace(window, input.shared));
  },
  viewChains,
  viewSpikes,
  tabulateDraws,
  study({ name, seed, quick }: StudyRequest, clock: Clock): StudyResult {
    return findStudy(name).run({ seed, quick, clock, progress: () => {} });
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

/** Has a task run somewhere. The task may use up its input. */
export type Execute = <Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
) => Promise<TaskOutput<Name>>;

/** Runs tasks on the calling thread, timing by `clock` those that measure time. */
export function executeWith(clock: Clock): Execute {
  return async (name, input) => {
    const task = TASKS[name] as (
      input: TaskInput<typeof name>,
      clock: Clock,
    ) => TaskOutput<typeof name>;
    return task(input, clock);
  };
}

export const executeHere = executeWith(() => Date.now() / 1000);
