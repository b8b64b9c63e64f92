import type { DrawChunk } from '../estimates/draws.ts';
import type { Reference } from '../estimates/reference.ts';
import type { TraceWindow } from '../model/selection.ts';
import { deconvolveTrace } from './line/second-stage.ts';
import type { SharedWavelet } from './line/shared-wavelet.ts';
import type { Plan } from './planning/plan.ts';
import type { TraceResult } from './result.ts';
import { tabulateDraws, viewChains } from './results/chain-views.ts';
import { conclude } from './results/conclusion.ts';
import { viewSpikes } from './results/spike-raster.ts';
import { advanceChain, type Chain } from './sampling/chain.ts';
import type { Sampled } from './sampling/conductor.ts';

/** All the heavy work. A task's output follows from its input alone, whoever runs it. */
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
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

/** Has a task run somewhere. The task may use up its input. */
export type Execute = <Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
) => Promise<TaskOutput<Name>>;

/** Runs a task on the calling thread. */
export const executeHere: Execute = async (name, input) => {
  const task = TASKS[name] as (input: TaskInput<typeof name>) => TaskOutput<typeof name>;
  return task(input);
};
