import type { SpectralEngine } from '../samplers/recipe.ts';
import type { RunSettings } from '../settings/schema.ts';
import type { ModelSpec } from '../settings/spec.ts';

/** How long chains run when the user has not said. */
export interface Pace {
  warmUp: number;
  burnIn: number;
  /** Iterations after the burn-in at which the chains are judged. The last is their cap. */
  checks: number[];
  chains: number;
  /** What an iteration is, on the spectral engine. */
  spectral: Omit<SpectralEngine, 'name'>;
}

export type PaceName = ModelSpec['sampling']['pace'];
export type StageName = 'single' | 'wavelet' | 'trace';

const SINGLE_CHECKS = [800, 1600, 2400, 3200, 4800, 6400];
const SHARED_CHECKS = [400, 600, 800, 1200, 1600, 2400, 3200, 4800, 6400];
/** Whole walks up and down the carried wavelets, so that every half-chain sees them all alike. */
const TRACE_CHECKS = [96, 192, 384, 768];

/** Four chains show a second mode that two would miss. Given the wavelet, there is seldom one. */
export const DEFAULT_CHAINS = 4;
const BLIND = { chains: DEFAULT_CHAINS, spectral: { cycles: 4, sweeps: 4 } };
const GIVEN = { chains: 2, spectral: { cycles: 1, sweeps: 2 } };
const CARRIED: Pace = { ...GIVEN, warmUp: 0, burnIn: 12, checks: TRACE_CHECKS };
/** A blind phase rests on the zones' readings, which mix more slowly than anything that is judged. */
const READING: Pace = { ...BLIND, warmUp: 0, burnIn: 120, checks: SHARED_CHECKS };
/** Where the phase has a prior or is held, λ is what is slow, and it forgets its start within 20 iterations. */
const INFORMED: Pace = {
  chains: DEFAULT_CHAINS,
  spectral: { cycles: 4, sweeps: 3, walksRate: true },
  warmUp: 0,
  burnIn: 40,
  checks: [200, 300, ...SHARED_CHECKS],
};

/** A floor that is kept leaves little to anneal, which makes a warm-up brief. Whitened data has none. */
export const PACES: Record<StageName, Record<PaceName, Pace>> = {
  single: {
    annealed: { ...BLIND, warmUp: 600, burnIn: 800, checks: SINGLE_CHECKS },
    brief: { ...BLIND, warmUp: 200, burnIn: 400, checks: SINGLE_CHECKS },
    whitened: READING,
    informed: INFORMED,
  },
  wavelet: {
    annealed: { ...BLIND, warmUp: 600, burnIn: 700, checks: SHARED_CHECKS },
    brief: { ...BLIND, warmUp: 100, burnIn: 300, checks: SHARED_CHECKS },
    whitened: READING,
    informed: INFORMED,
  },
  trace: {
    annealed: { ...GIVEN, warmUp: 80, burnIn: 96, checks: TRACE_CHECKS },
    brief: { ...GIVEN, warmUp: 10, burnIn: 24, checks: TRACE_CHECKS },
    whitened: CARRIED,
    informed: CARRIED,
  },
};

/** More draws a chain would narrow no interval visibly; fewer than the least would blur its ends. */
const MOST_KEPT_DRAWS = 1600;
export const FEWEST_KEPT_DRAWS = 200;
/** Bounds chains × kept draws × sites, and with it the memory that diagnostics need. */
const KEPT_VALUES = 2 ** 23;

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

export function planSchedule(
  { iterations, burnIn: givenBurnIn, preset }: RunSettings,
  pace: Pace,
  valuesADraw: number,
): Schedule {
  const burnIn = givenBurnIn ?? (iterations === undefined ? pace.burnIn : iterations >> 1);
  const affordable = Math.floor(KEPT_VALUES / valuesADraw);
  return {
    warmUp: preset === 'paper' ? 0 : Math.min(pace.warmUp, burnIn),
    burnIn,
    stops: iterations === undefined ? pace.checks.map((draws) => burnIn + draws) : [iterations],
    keptDraws: Math.max(FEWEST_KEPT_DRAWS, Math.min(MOST_KEPT_DRAWS, affordable)),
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
