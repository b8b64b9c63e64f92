import type { ScaledGather } from '../conditioning/aligned-gather.ts';
import { mean } from '../numerics/summary.ts';
import { norm } from '../numerics/vectors.ts';
import type { RunSettings } from '../settings/schema.ts';
import { findMutes, isFlat, markMutes } from '../signal/mutes.ts';
import type { Gather } from '../survey/neighbours.ts';

/** Times the median RMS. On one scale, a trace louder than this would outvote all the others. */
const LOUDEST = 3;

/** What one unit inside the sampler is in the user's units. */
export interface Units {
  /** The value that the scaled data's 0 stands for. */
  centre: number;
  data: number;
  /** reflectivity × wavelet = data */
  reflectivity: number;
  wavelet: number;
}

/** Whether the user asked for the paper's model exactly: no offset, and zeros are data. */
export function isPaperModel(settings: RunSettings): boolean {
  const held = [settings.wavelet, settings.noiseSd, settings.lambda, settings.spikeSd];
  return settings.preset === 'paper' || held.every((value) => value !== undefined);
}

/** The samples with NaN for all that takes no part in the fit. */
export function usableSamples(samples: Float64Array, settings: RunSettings): Float64Array {
  const zeros = settings.zeros ?? (isPaperModel(settings) ? 'data' : 'mute');
  return zeros === 'data' ? samples : markMutes(samples);
}

export function mutesOf(
  samples: Float64Array,
  settings: RunSettings,
): [first: number, end: number][] {
  return usableSamples(samples, settings) === samples ? [] : findMutes(samples);
}

export function countObserved(samples: Float64Array): number {
  let count = 0;
  for (let n = 0; n < samples.length; n++) count += Number(!Number.isNaN(samples[n]));
  return count;
}

export function isLive(samples: Float64Array, settings: RunSettings): boolean {
  return !isFlat(usableSamples(samples, settings));
}

function levelOf(
  samples: Float64Array,
  settings: RunSettings,
): { usable: Float64Array; centre: number; rms: number } {
  const usable = usableSamples(samples, settings);
  const observed = new Float64Array(countObserved(usable));
  for (let n = 0, next = 0; n < usable.length; n++)
    if (!Number.isNaN(usable[n])) observed[next++] = usable[n];
  const centre = settings.offset ?? (isPaperModel(settings) ? 0 : mean(observed));
  for (let n = 0; n < observed.length; n++) observed[n] -= centre;
  const rms = norm(observed) / Math.sqrt(observed.length);
  return { usable, centre, rms };
}

function inUnitsOf(samples: Float64Array, centre: number, unit: number): Float64Array {
  const scaled = samples.slice();
  for (let n = 0; n < scaled.length; n++) scaled[n] = Math.fround((scaled[n] - centre) / unit);
  return scaled;
}

type AtUnitRms = { samples: Float64Array; rms: number } | null;

/** Each trace is in the gathers of all its neighbours, and no one changes it. */
const scaledTraces = new WeakMap<Float64Array, { settings: RunSettings; scaled: AtUnitRms }>();

function atUnitRms(trace: Float64Array, settings: RunSettings): AtUnitRms {
  const known = scaledTraces.get(trace);
  if (known?.settings === settings) return known.scaled;
  const { usable, centre, rms } = levelOf(trace, settings);
  const scaled = isFlat(usable) ? null : { samples: inUnitsOf(usable, centre, rms), rms };
  scaledTraces.set(trace, { settings, scaled });
  return scaled;
}

/** A live trace and its live neighbours, each at unit RMS and rounded as `scaleTraces` does. */
export function scaleGather(
  { samples, lines = [] }: Pick<Gather, 'samples' | 'lines'>,
  settings: RunSettings,
): ScaledGather {
  const own = atUnitRms(samples, settings);
  const inLine = (trace: Float64Array | null): Float64Array | null =>
    trace && (atUnitRms(trace, settings)?.samples ?? null);
  return { ...(own ?? { samples, rms: 1 }), lines: lines.map((line) => line.map(inLine)) };
}

/**
 * Scales live traces to unit RMS. Each takes its own scale, so that a loud one has no more say in
 * the wavelet than a quiet one, unless the user holds a quantity in the data's units; then they
 * share one scale, and any far louder than the rest is left out.
 *
 * Every number that enters the sampler is rounded to single precision. That is 140 dB down, and it
 * hides the rounding of a change of units: the same data in other units gives the very same chain.
 */
export function scaleTraces(
  traces: Float64Array[],
  settings: RunSettings,
  carriedNorm?: number,
): { scaled: Float64Array[]; units: Units } {
  const waveletNorm = carriedNorm ?? (settings.wavelet && norm(settings.wavelet.amplitudes));
  const levels = traces.map((samples) => levelOf(samples, settings));
  const data = levels.map(({ rms }) => rms).sort((a, b) => a - b)[levels.length >> 1];
  const oneScale = settings.noiseSd !== undefined || settings.spikeSd !== undefined;
  const reflectivity = waveletNorm ? data / waveletNorm : (settings.spikeSd ?? 1);
  return {
    scaled: (oneScale ? levels.filter(({ rms }) => rms < LOUDEST * data) : levels).map(
      ({ usable, centre, rms }) => inUnitsOf(usable, centre, oneScale ? data : rms),
    ),
    units: {
      centre: mean(levels.map(({ centre }) => centre)),
      data,
      reflectivity,
      wavelet: waveletNorm ?? data / reflectivity,
    },
  };
}
