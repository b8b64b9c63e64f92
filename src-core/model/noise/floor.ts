/**
 * The annealed warm-up. A floor under σε² keeps the posterior smooth while the chains find the
 * wavelet. It then falls to nothing, or to the floor that the noise model keeps.
 */

/** Chains that start with less noise than this freeze on a wrong phase. */
const FIRST_FLOOR_DB = 10;
/** 5% of the power: the least at which seeds agree on the reflectivity of processed seismic. */
export const KEPT_FLOOR_DB = 13;
/** Below the noise of any real record, so that the last step to no floor changes nothing. */
const LAST_FLOOR_DB = 50;

/** The least σε² in an iteration (counted from 1), for data of unit power. */
export function noiseFloor(iteration: number, warmUp: number, keptDb: number | null): number {
  const progress = iteration / warmUp;
  if (progress <= 0.35) return belowData(FIRST_FLOOR_DB);
  if (progress <= 0.5) return belowData(KEPT_FLOOR_DB);
  if (keptDb !== null) return belowData(keptDb);
  if (progress >= 1) return 0;
  return belowData(KEPT_FLOOR_DB + (2 * progress - 1) * (LAST_FLOOR_DB - KEPT_FLOOR_DB));
}

function belowData(decibels: number): number {
  return 10 ** (-decibels / 10);
}
