/** Long enough to hide the cost of a task's messages, and short enough for progress to move. */
const TASK_MS = 300;
/** Workers stand idle at the end of a round, until its last chain is in. So rounds are longer. */
export const ROUND_MS = 650;
const MOST_GROWTH = 8;

/**
 * How much work to ask for next, after `size` units of it took `milliseconds`. The clock may decide
 * this and nothing else: where work is cut has no effect on a result.
 */
export function nextTaskSize(size: number, milliseconds: number, aim: number = TASK_MS): number {
  return Math.ceil(size * Math.min(MOST_GROWTH, aim / Math.max(1, milliseconds)));
}
