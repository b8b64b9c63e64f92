import type { DrawChunk } from '../estimates/draws.ts';
import { tabulateDraws, viewChains } from './chain-views.ts';
import { advanceChain, type Chain, type Decisions } from './chain.ts';
import { conclude } from './conclusion.ts';
import type { Plan } from './plan.ts';
import type { Sampled } from './posterior.ts';
import type { RunResult } from './result.ts';

/** All the heavy work. A task's output follows from its input alone, whoever runs it. */
const TASKS = {
  advance(input: { plan: Plan; chain: Chain; decisions: Decisions; until: number }): {
    chain: Chain;
    chunk: DrawChunk;
  } {
    const { plan, chain, decisions, until } = input;
    const chunk = advanceChain(plan, chain, decisions, until);
    return { chain, chunk };
  },
  conclude(input: { sampled: Sampled; mayGoOn: boolean }): RunResult | null {
    return conclude(input.sampled, input.mayGoOn);
  },
  viewChains,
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
