/** The draws behind a bed. A single trace keeps its own; a line's are made again, and are the same. */
import type { Sampled } from '../chains/checkpoint.ts';
import { InputError } from '../errors.ts';
import type { TracePosition } from '../formats/trace-file.ts';
import { nextPowerOfTwo } from '../numerics/fft.ts';
import { sum } from '../numerics/vectors.ts';
import { conclude, neededToConclude, type Conclusion } from '../results/conclusion.ts';
import { posteriorOf } from '../results/posterior.ts';
import type { SharedWavelet } from '../results/shared-wavelet.ts';
import { sampleTrace, troubleWith } from '../run/second-stage.ts';
import { waveletBand } from '../signal/band.ts';
import type { Gather } from '../survey/neighbours.ts';
import type { Correction } from '../tie/correction.ts';
import { duration } from '../units/figures.ts';
import { unmeasured, type BedFigures } from './figures.ts';
import { spectrumOf } from './local-spectrum.ts';
import { measureBed, type BedMethod, type BedPicks } from './measure-bed.ts';

/** All that the traces of a run share. A single trace has no `shared`. */
export interface BedPlan extends BedMethod {
  shared?: SharedWavelet;
}

export interface BedRow extends BedFigures {
  trace: number;
  position: TracePosition;
  /** Whether the trace's chains converged. */
  converged: boolean;
}

export interface PickedTrace {
  window: Gather;
  picks: BedPicks;
}

/** In periods. At a half the next lobe is as near as the one that was picked. */
const USUAL_SEARCH = 1 / 4;
const WIDEST_SEARCH = 1;

export function planBed(input: {
  sampled: Sampled;
  search?: number;
  correction?: Correction;
}): BedPlan {
  const { sampled, correction } = input;
  const { measured, axis, target } = sampled.plan;
  const { wavelet } = posteriorOf(sampled).means;
  const period = axis.dt / meanFrequency(wavelet);
  const search = input.search ?? USUAL_SEARCH * period;
  if (!(search > 0 && search <= WIDEST_SEARCH * period)) {
    throw new InputError(
      `The search must be above 0, and within the wavelet's period of ${duration(period, { dt: axis.dt, digits: 2 })}. ` +
        'Narrow it, or track the horizon again.',
    );
  }
  const bands = measured?.bands ?? {
    step: axis.length,
    rows: [Float64Array.from(waveletBand(wavelet))],
  };
  const conclusion =
    target === 'wavelet' && (conclude(neededToConclude(sampled), false) as Conclusion);
  const shared = conclusion && 'shared' in conclusion ? conclusion.shared : undefined;
  return { period, search, bands, correction, shared };
}

/** In cycles a sample, weighed by power. */
function meanFrequency(wavelet: Float64Array): number {
  const size = nextPowerOfTwo(4 * wavelet.length);
  const { re, im } = spectrumOf(wavelet, size, size / 2 + 1);
  const power = re.map((real, bin) => real ** 2 + im[bin] ** 2);
  // A wavelet with no frequency but 0 still has a length.
  return Math.max(1, sum(power.map((value, bin) => value * bin)) / sum(power)) / size;
}

/** `sampled` is needed for a single trace alone. */
export function measureBeds(input: {
  traces: PickedTrace[];
  plan: BedPlan;
  sampled?: Sampled;
}): BedRow[] {
  const { plan, sampled } = input;
  const { shared } = plan;
  return input.traces.map(({ window, picks }) => {
    const { trace, position } = window;
    if (sampled && !shared) {
      return { trace, position, converged: true, ...measureBed(posteriorOf(sampled), picks, plan) };
    }
    if (!shared || picks.every(Number.isNaN) || troubleWith(window, shared)) {
      return { trace, position, converged: false, ...unmeasured(picks.length === 2) };
    }
    const { posterior, verdict } = sampleTrace(window, shared);
    return { trace, position, converged: verdict.converged, ...measureBed(posterior, picks, plan) };
  });
}
