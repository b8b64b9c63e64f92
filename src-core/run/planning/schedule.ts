import type { RunSettings } from '../../model/settings.ts';

const WARM_UP = 600;
const SELF_STOPPING_BURN_IN = 800;
/** Iterations after the burn-in at which a self-stopping run is judged. The last is its cap. */
const CHECKS = [800, 1200, 1600, 2400, 3200, 4800, 6400];
const TRACE_WARM_UP = { dense: 10, sparse: 80, unannealed: 300 };
const TRACE_SETTLING = 14;
/** Whole walks up and down the carried wavelets, so that every half-chain sees them all alike. */
const TRACE_CHECKS = [96, 192, 384, 768];
const MOST_KEPT_DRAWS = 1600;
const FEWEST_KEPT_DRAWS = 200;
/** Bounds chains × kept draws × sites, and with it the memory that diagnostics need. */
const KEPT_VALUES = 2 ** 24;

/** When things happen, in iterations a chain. It depends on the settings and never on the clock. */
export interface Schedule {
  /** W: the annealed first part of the burn-in; 0 for none. */
  warmUp: number;
  burnIn: number;
  /** Where the run may end: at the first of these at which it has converged, else the last. */
  stops: number[];
  /** The most draws a chain kept from the burn-in, and again from the rest. */
  keptDraws: number;
}

export function planSchedule(settings: RunSettings, chains: number, sites: number): Schedule {
  const { iterations } = settings;
  const burnIn =
    settings.burnIn ??
    (iterations === undefined ? SELF_STOPPING_BURN_IN : Math.floor(iterations / 2));
  const affordable = Math.floor(KEPT_VALUES / (chains * sites));
  return {
    warmUp: settings.preset === 'paper' ? 0 : Math.min(WARM_UP, burnIn),
    burnIn,
    stops: iterations === undefined ? CHECKS.map((draws) => burnIn + draws) : [iterations],
    keptDraws: Math.max(FEWEST_KEPT_DRAWS, Math.min(MOST_KEPT_DRAWS, affordable)),
  };
}

/** A trace whose wavelet is already sampled needs far less, unless the user has said how much. */
export function planTraceSchedule(
  settings: RunSettings,
  chains: number,
  sites: number,
  dense: boolean,
): Schedule {
  const schedule = planSchedule(settings, chains, sites);
  if (settings.iterations !== undefined) return schedule;
  const warmUp = dense ? TRACE_WARM_UP.dense : TRACE_WARM_UP.sparse;
  const burnIn = settings.preset === 'paper' ? TRACE_WARM_UP.unannealed : warmUp + TRACE_SETTLING;
  return {
    ...schedule,
    warmUp: Math.min(schedule.warmUp, warmUp),
    burnIn,
    stops: TRACE_CHECKS.map((draws) => burnIn + draws),
  };
}

/**
 * Of `length` iterations, those divisible by this are kept. It is a power of two, so the draws kept
 * for a run contain those needed by any longer one.
 */
export function thinning(schedule: Schedule, length: number): number {
  return 2 ** Math.max(0, Math.ceil(Math.log2(length / schedule.keptDraws)));
}

/** Whether the draw of this iteration is kept, if the run ends at its next stop. */
export function isKept(schedule: Schedule, iteration: number): boolean {
  const { burnIn, stops } = schedule;
  const stop = stops.find((end) => end >= iteration) ?? iteration;
  return iteration % thinning(schedule, iteration <= burnIn ? burnIn : stop - burnIn) === 0;
}
