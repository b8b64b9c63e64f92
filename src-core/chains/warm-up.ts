/**
 * The annealed warm-up. A floor under σε² keeps the posterior smooth while the chains find the
 * wavelet. For sparse data it then falls to nothing. For dense data it stays, since the noise of
 * filtered seismic is far from white and would be fitted as spikes.
 */

const FIRST_FLOOR_DB = 10;
export const KEPT_FLOOR_DB = 13;
const LAST_FLOOR_DB = 50;

/** The least σε² in an iteration (counted from 1), for data of unit power. */
export function noiseFloor(iteration: number, warmUp: number, keepFloor: boolean): number {
  const progress = iteration / warmUp;
  if (progress <= 0.35) return belowData(FIRST_FLOOR_DB);
  if (progress <= 0.5 || keepFloor) return belowData(KEPT_FLOOR_DB);
  if (progress >= 1) return 0;
  return belowData(KEPT_FLOOR_DB + (2 * progress - 1) * (LAST_FLOOR_DB - KEPT_FLOOR_DB));
}

function belowData(decibels: number): number {
  return 10 ** (-decibels / 10);
}
