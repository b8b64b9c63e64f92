import { measureBeds, planBed } from './beds/redraw.ts';
import type { Executor } from './execute.ts';
import { tabulateDraws, viewChains } from './results/chain-views.ts';
import { viewSpikes } from './results/spike-raster.ts';
import { RUN_TASKS } from './run/tasks.ts';
import { findStudy } from './studies/catalogue.ts';
import type { StudyRequest, StudyResult } from './studies/study.ts';

/** Seconds from any origin. */
type Clock = () => number;

/** All the heavy work. But for a study's timings, a task's output follows from its input alone. */
const TASKS = {
  ...RUN_TASKS,
  viewChains,
  viewSpikes,
  tabulateDraws,
  planBed,
  measureBeds,
  study({ name, seed, quick }: StudyRequest, clock: Clock): StudyResult {
    return findStudy(name).run({ seed, quick, clock, progress: () => {} });
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export type Execute = Executor<typeof TASKS>;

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
