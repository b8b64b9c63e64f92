/**
 * The carried draws are in order of phase. A chain walks up and down them, so that its wavelet
 * changes little from one iteration to the next and its spikes can keep up.
 */
export function carriedDraw<T>(
  draws: T[],
  chains: number,
  { index, iteration }: { index: number; iteration: number },
): T {
  const period = 2 * draws.length;
  const step = (iteration + Math.floor((index * period) / chains)) % period;
  return draws[Math.min(step, period - 1 - step)];
}
