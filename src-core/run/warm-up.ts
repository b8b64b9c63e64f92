/**
 * The annealed warm-up. A floor under σε² keeps the posterior smooth while the chains find the
 * wavelet. Halfway through, the chains decide together whether the data is sparse: if so the floor
 * falls to nothing, and if not it stays, since filtered noise would be fitted as spikes.
 */

const FIRST_FLOOR_DB = 10;
export const KEPT_FLOOR_DB = 13;
const LAST_FLOOR_DB = 50;
/** Above this share of sites with a spike, the data is not sparse. */
export const DENSE_SHARE = 0.2;

/** The share of sites with a spike is averaged over the iterations after `from`, up to `to`. */
export function decisionSpan(warmUp: number): { from: number; to: number } {
  return { from: Math.floor(0.35 * warmUp), to: Math.ceil(0.5 * warmUp) };
}

/** The least σε² in an iteration (counted from 1), for data of unit power. */
export function noiseFloor(iteration: number, warmUp: number, keepFloor: boolean): number {
  const { from, to } = decisionSpan(warmUp);
  if (iteration <= from) return belowData(FIRST_FLOOR_DB);
  if (iteration <= to || keepFloor) return belowData(KEPT_FLOOR_DB);
  if (iteration >= warmUp) return 0;
  const progress = (iteration - to) / (warmUp - to);
  return belowData(KEPT_FLOOR_DB + progress * (LAST_FLOOR_DB - KEPT_FLOOR_DB));
}

function belowData(decibels: number): number {
  return 10 ** (-decibels / 10);
}
