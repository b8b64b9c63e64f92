import type { Model, WhitenedParts, Zone } from '../../model/model.ts';
import type { State } from '../../model/state.ts';
import { boundedCorrection, CORRECTION_BINS } from '../../model/wavelet/correction.ts';
import { drawPhase, wrapped } from '../../model/wavelet/phase-law.ts';
import type { Random } from '../../numerics/random.ts';
import { scaleInPlace, squaredNorm, sum } from '../../numerics/vectors.ts';
import { symmetricSpectrum } from '../../signal/zero-phase.ts';

/** A frequency whose signal is this far below the noise, in power, is corrected only halfway. */
const WEAK_SNR = 0.5;

/**
 * The zones' λ counts the beds that stand above the noise, and falls as that rises. Real rock has weak
 * ones between them: on lines from logs, giving them this share of the other sites scored best.
 */
const WEAK_BEDS = 0.4;

/**
 * Gives a state the λ, the wavelet and the phase that its zones' states imply. The zones do not
 * hear of the phase in return, so each stays a blind reading of its own rock.
 */
export function createZonePooling(
  model: Model,
  { nominal, power, priorPhaseSd, rockPhaseSd, trace }: WhitenedParts,
  zones: Zone[],
): (state: State, zoneStates: State[], random: Random) => void {
  const counts = zones.map((zone) => zone.model.observation.observedCount);
  const shares = counts.map((count) => count / sum(counts));
  const prior = priorPhaseSd === null ? [] : [{ angle: 0, sd: priorPhaseSd }];
  const correct = createCorrection(nominal);

  /** By least squares, the factor from the whitened wavelets that were measured to those drawn. */
  function correction(zoneStates: State[]): Float64Array {
    const [drawn, measured] = [0, 1].map(() => new Float64Array(CORRECTION_BINS).fill(WEAK_SNR));
    zoneStates.forEach(({ wavelet, rate, noiseVariance }, z) => {
      const scale = Math.sqrt(rate / noiseVariance);
      symmetricSpectrum(wavelet, CORRECTION_BINS).forEach((amplitude, bin) => {
        const response = zones[z].response[bin];
        drawn[bin] += shares[z] * response * scale * Math.abs(amplitude);
        measured[bin] += shares[z] * response * response;
      });
    });
    return drawn.map((value, bin) => boundedCorrection(value / measured[bin]));
  }

  return (state, zoneStates, random) => {
    const strong = sum(zoneStates.map(({ rate }, z) => shares[z] * rate));
    state.rate = model.reflectivity.rate.held ?? strong + WEAK_BEDS * (1 - strong);
    const { rotation, wavelet } = state;
    if (!rotation) {
      // With a known wavelet and no trace to draw it from, σx² follows from the signal's power.
      if (!trace && model.reflectivity.variance.held === undefined)
        state.spikeVariance = power / state.rate / squaredNorm(wavelet);
      return;
    }
    // With σx = 1, the wavelet's norm follows from the signal's power. The spikes keep the signal.
    const before = squaredNorm(wavelet);
    wavelet.set(correct(correction(zoneStates)));
    scaleInPlace(wavelet, Math.sqrt(power / state.rate / squaredNorm(wavelet)));
    scaleInPlace(state.x, Math.sqrt(before / squaredNorm(wavelet)));
    state.waveletVariance = squaredNorm(wavelet) / wavelet.length;
    if (model.wavelet.heldAngle !== undefined) return;
    const readings = zoneStates.map((zone, z) => ({
      angle: zone.rotation?.angle ?? 0,
      sd: rockPhaseSd / Math.sqrt(zones[z].rock),
    }));
    const angle = drawPhase([...prior, ...readings], random);
    // A blind phase keeps the polarity that the spikes have.
    rotation.angle = prior.length > 0 ? angle : rotation.angle + wrapped(angle - rotation.angle);
  };
}

/** Filters a symmetric wavelet by some gains, and keeps its length. */
function createCorrection(nominal: Float64Array): (gains: Float64Array) => Float64Array {
  const taps = nominal.length;
  const last = CORRECTION_BINS - 1;
  // What each gain adds: the wavelet through a filter that passes that frequency and no other.
  const parts = Array.from({ length: CORRECTION_BINS }, (_, bin) =>
    nominal.map((_, tap) => {
      let total = 0;
      for (let lag = 1 - last; lag < last; lag++) {
        total += (nominal[tap - lag] ?? 0) * Math.cos((Math.PI * bin * lag) / last);
      }
      return total / (bin % last === 0 ? 2 * last : last);
    }),
  );
  return (gains) => {
    const corrected = new Float64Array(taps);
    parts.forEach((part, bin) => {
      for (let tap = 0; tap < taps; tap++) corrected[tap] += gains[bin] * part[tap];
    });
    return corrected;
  };
}
