/** What a run whose wavelet varies found at each time. */
import type { PhaseReading } from '../checks/phase.ts';
import { resolutionOf } from '../conditioning/resolution.ts';
import { waveletAmplitudeAt, type Spectra } from '../conditioning/spectra.ts';
import { spectralCorrection } from '../model/wavelet/correction.ts';
import { rotatedWavelet } from '../model/wavelet/rotation.ts';
import { mean } from '../numerics/summary.ts';
import { norm } from '../numerics/vectors.ts';
import { minimumPhaseOf, ROCK_PHASE_SD } from '../planning/whitened-model.ts';
import { bandInHertz } from '../signal/band.ts';
import { rowAt, weightedMean, type ByTime } from '../signal/by-time.ts';
import { withPhase } from '../signal/minimum-phase.ts';
import { circularMean, DEGREES, nearestPhase } from '../signal/phase.ts';
import { gainAt } from '../signal/steady-filter.ts';
import { zeroPhaseWavelet } from '../signal/zero-phase.ts';
import { sampleTime } from '../units/time.ts';
import type { Posterior } from './posterior.ts';
import type { TimeZone, WaveletEstimate } from './result.ts';

/** As many as can be told apart in one plot. */
const MOST_ZONES = 8;

/** The amplitude spectrum by sample: the measured one, times the mean of the sampled corrections. */
export function amplitudeByTime(
  { plan, draws }: Posterior,
  spectra: Spectra,
): (sample: number) => Float64Array {
  const wavelets = draws.flat().map(({ held }) => held.wavelet);
  const average = weightedMean(
    wavelets,
    wavelets.map(() => 1),
  );
  const gains = spectralCorrection(average, plan.model.whitened?.nominal ?? average);
  const finer = spectra.wavelet.rows[0].map((_, bin, { length }) =>
    gainAt(gains, bin / (length - 1) / 2),
  );
  return (sample) => {
    const amplitude = waveletAmplitudeAt(spectra, sample);
    for (let bin = 0; bin < amplitude.length; bin++) amplitude[bin] *= finer[bin];
    return amplitude;
  };
}

export function timeZones(
  posterior: Posterior,
  { wavelet, phaseDeg, bands }: { wavelet: WaveletEstimate; phaseDeg: number; bands: ByTime },
): TimeZone[] | undefined {
  const { measured, axis, spec } = posterior.plan;
  if (!measured) return undefined;
  const { spectra } = measured;
  const { waveletSd } = resolutionOf(spectra.taps);
  const count = Math.max(1, Math.min(MOST_ZONES, Math.round(axis.length / (2 * waveletSd))));
  const amplitudeAt = spec.wavelet.known ? null : amplitudeByTime(posterior, spectra);
  const phaseAt = minimumPhaseOf(spectra, spec);
  const waveletAt = (sample: number): Float64Array => {
    if (!amplitudeAt) return wavelet.amplitude.slice();
    const symmetric = zeroPhaseWavelet(amplitudeAt(sample), spec.wavelet.taps);
    const constant = rotatedWavelet(symmetric, { angle: phaseDeg / DEGREES, delay: 0 });
    const rotated = phaseAt ? withPhase(constant, phaseAt(sample)) : constant;
    const scale = norm(wavelet.amplitude) / norm(rotated);
    return rotated.map((value) => value * scale);
  };
  return Array.from({ length: count }, (_, zone) => {
    const [first, last] = [zone, zone + 1].map((edge) =>
      Math.round((edge * (axis.length - 1)) / count),
    );
    const middle = (first + last) >> 1;
    const { step } = spectra.signal;
    const inside = (row: number): boolean =>
      Math.abs(row * step - middle) <= Math.max(step, last - first) / 2;
    const weights = spectra.loudness.map((loudness, row) => (inside(row) ? loudness : 0));
    const loudness = mean(spectra.loudness.filter((_, row) => inside(row)));
    const power = ({ rows }: ByTime): Float64Array =>
      weightedMean(rows, weights).map((value) => value * loudness);
    const [start, time, end] = [first, middle, last].map((sample) =>
      sampleTime(axis.t0, axis.dt, sample),
    );
    return {
      start,
      time,
      end,
      wavelet: waveletAt(middle),
      bandHz: bandInHertz(rowAt(bands, middle), axis.dt),
      signal: power(spectra.signal),
      noise: power(spectra.noise),
    };
  });
}

/** Chains that found different modes widen a reading. Under a known wavelet it is added to that one's phase. */
export function phaseReadings(
  { plan, draws }: Posterior,
  knownPhaseDeg: number,
): PhaseReading[] | undefined {
  const { axis, model, spec } = plan;
  return model.whitened?.zones.map(({ first, end, rock }, zone) => {
    const angles = draws.flat().map(({ readings }) => readings[zone] * DEGREES);
    const centre = circularMean(angles, 180);
    const variance = mean(angles.map((angle) => nearestPhase(angle - centre) ** 2));
    return {
      startS: sampleTime(axis.t0, axis.dt, first),
      endS: sampleTime(axis.t0, axis.dt, end - 1),
      phaseDeg: nearestPhase(centre + (spec.wavelet.known ? knownPhaseDeg : 0)),
      samplingSdDeg: Math.sqrt(variance),
      sdDeg: Math.sqrt(variance + ROCK_PHASE_SD ** 2 / rock),
    };
  });
}
