/** Long enough to hide the cost of a task's messages, and short enough for progress to move. */
const TASK_MS = 300;
const MOST_GROWTH = 8;

/**
 * How much work to ask for next, after `size` units of it took `milliseconds`. The clock may decide
 * this and nothing else: where work is cut has no effect on a result.
 */
export function nextTaskSize(size: number, milliseconds: number): number {
  return Math.ceil(size * Math.min(MOST_GROWTH, TASK_MS / Math.max(1, milliseconds)));
}
