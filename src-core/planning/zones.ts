/** Cutting whitened traces into time zones, in each of which the wavelet is sampled as a steady one. */
import type { Whitened } from '../conditioning/whitening.ts';
import type { Zone } from '../model/model.ts';
import { whiteNoise } from '../model/noise/white.ts';
import { bernoulliGaussian } from '../model/reflectivity/bernoulli-gaussian.ts';
import { constantPhaseWavelet } from '../model/wavelet/constant-phase.ts';
import { CORRECTION_BINS } from '../model/wavelet/correction.ts';
import { waveletPart } from '../model/wavelet/families.ts';
import { squaredNorm } from '../numerics/vectors.ts';
import { weightedMean } from '../signal/by-time.ts';
import { symmetricSpectrum, zeroPhaseWavelet } from '../signal/zero-phase.ts';
import { countObserved } from './scaling.ts';
import { endToEnd, observeInSegments } from './series.ts';

/** 1.3 s at 30 Hz: the length of rock for which the errors of a reading were measured. */
const ZONE_PERIODS = 39;
/** More would each have too few samples of the few traces that are read. */
const MOST_ZONES = 6;
/** A zone is left out if it has less than this share of the best one's signal: a mute, or noise. */
const LEAST_SHARE = 0.15;
/** Further samples would slow the chains, and narrow nothing but the smaller part of the error. */
const MOST_ZONE_SAMPLES = 6000;

export interface ZoneRequest {
  /** Of the whitened wavelet. */
  taps: number;
  /** The data's, in cycles a sample. */
  frequency: number;
  heldRate?: number;
  /** Whether the phase rests on the readings alone. Then no zone is cut shorter than the usual. */
  blind: boolean;
}

export function planZones(traces: Whitened[], request: ZoneRequest): Zone[] {
  const length = Math.max(...traces.map(({ samples }) => samples.length));
  const count = Math.max(
    1,
    Math.min(
      MOST_ZONES,
      (request.blind ? Math.floor : Math.round)((length * request.frequency) / ZONE_PERIODS),
    ),
  );
  const edge = (zone: number): number => Math.round((zone * length) / count);
  const zones = Array.from({ length: count }, (_, zone) =>
    planZone(traces, edge(zone), edge(zone + 1), request),
  ).filter((zone) => zone !== null);
  const signals = zones.map(
    ({ model, response }) => model.observation.observedCount * Math.sqrt(squaredNorm(response)),
  );
  return zones.filter((_, zone) => signals[zone] >= LEAST_SHARE * Math.max(...signals));
}

function planZone(
  traces: Whitened[],
  first: number,
  end: number,
  { taps, frequency, heldRate }: ZoneRequest,
): Zone | null {
  const live = traces.filter(({ samples }) => countObserved(samples.subarray(first, end)) > 1);
  if (live.length === 0) return null;
  const pieces = live.map(({ samples }) =>
    samples.subarray(first, Math.min(end, first + MOST_ZONE_SAMPLES)),
  );
  const observed = Math.max(...pieces.map(countObserved));
  const all = endToEnd(pieces);
  // The samplers' priors are for data of unit power. Whitened data has at least that of its noise.
  const rms = Math.max(
    1,
    Math.sqrt(squaredNorm(all) / countObserved(all.map((value) => value || NaN))) || 1,
  );
  const scaled = pieces.map((piece) => piece.map((value) => Math.fround(value / rms)));
  const { observation, cuts } = observeInSegments(scaled, taps, constantPhaseWavelet.ringing(taps));

  const rows = live.flatMap(({ samples, response: { step, rows } }) =>
    rows.filter(
      (_, row) =>
        row * step >= first - step / 2 &&
        row * step < end + step / 2 &&
        !Number.isNaN(samples[row * step]),
    ),
  );
  const powers = (rows.length > 0 ? rows : live[0].response.rows).map((row) =>
    row.map((value) => value * value),
  );
  const amplitude = weightedMean(
    powers,
    powers.map(() => 1),
  ).map(Math.sqrt);
  return {
    first,
    end,
    model: {
      observation,
      wavelet: { ...waveletPart('constant-phase'), cuts },
      noise: whiteNoise.part({ variance: Math.fround(1 / rms ** 2), offset: 0 }),
      reflectivity: bernoulliGaussian({ rate: heldRate, variance: 1 }),
    },
    response: symmetricSpectrum(zeroPhaseWavelet(amplitude, taps), CORRECTION_BINS).map(Math.abs),
    rock: (observed * frequency) / ZONE_PERIODS,
  };
}
