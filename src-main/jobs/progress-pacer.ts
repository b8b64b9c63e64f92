import type { Progress } from '../../src-core/run/host.ts';

/** Often enough for a bar to seem to move. */
export const PROGRESS_INTERVAL_MS = 100;
/** Before this share of the work is seen done, the time left would be a wild guess. */
const LEAST_FRACTION_TO_FORECAST = 0.03;

/** Passes on a modest number of reports, each with a forecast from the pace since the first. */
export function pacedProgress(
  listener: (progress: Progress, secondsLeft: number | null) => void,
): (progress: Progress) => void {
  let first: { time: number; fraction: number } | undefined;
  let last = -Infinity;
  return (progress) => {
    const time = performance.now();
    if (time - last < PROGRESS_INTERVAL_MS && progress.done < progress.total) return;
    last = time;
    const { fraction } = progress;
    first ??= { time, fraction };
    const gained = fraction - first.fraction;
    const secondsLeft = (((time - first.time) / 1000) * (1 - fraction)) / gained;
    listener(progress, gained < LEAST_FRACTION_TO_FORECAST ? null : secondsLeft);
  };
}
