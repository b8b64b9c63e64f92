import type { HalfSpectrum } from '../numerics/real-fft.ts';
import { mean } from '../numerics/summary.ts';
import { difference } from '../numerics/vectors.ts';
import type { Frames } from '../signal/frames.ts';
import { localPower } from '../signal/smoothing.ts';
import type { AlignedGather } from './aligned-gather.ts';
import type { LineFrame } from './line-frames.ts';
import { CHANCE_MISFIT, predictFromNeighbours, sharedNoise } from './prediction.ts';
import { resolutionOf } from './resolution.ts';
import type { Spectra } from './spectra.ts';

/** Mixes the neighbours' mean into a frame of the trace, and writes the random noise that is then left. */
type MixIn = (frame: number, line: LineFrame, own: HalfSpectrum, left: Float64Array) => void;

/**
 * With c the correlation of its noise with the trace's, and D the power of their difference, the best
 * weight is N(1 − c)/D. D is the line's, raised where this trace has fewer neighbours or fits them worse.
 */
export function secondMeasurement(
  gather: AlignedGather,
  spectra: Spectra,
  frames: Frames,
): MixIn | null {
  const near = gather.neighbours.filter(({ offset }) => Math.abs(offset) <= spectra.neighbours);
  if (near.length === 0) return null;
  const resolution = resolutionOf(spectra.taps);
  const { samples, count } = predictFromNeighbours(gather, spectra.neighbours, resolution);
  const { withTrace, among } = sharedNoise(near, spectra.noiseCorrelation);
  const localMisfit = localPower([difference(gather.samples, samples)], resolution.misfitSd);
  const worth = localPower([count], resolution.misfitSd);
  // Where the neighbours have no sample, the trace stands for them.
  for (let n = 0; n < samples.length; n++) {
    if (Number.isNaN(gather.samples[n] + samples[n])) samples[n] = gather.samples[n];
  }
  const other = frames.emptySpectrum();
  const usual = new Float64Array(frames.bins);

  return (frame, { at, noise, misfit }, { re, im }, left) => {
    for (let bin = 0; bin < usual.length; bin++)
      usual[bin] = Math.max(misfit[bin], noise[bin] * (1 - 2 * withTrace + among));
    const worse = Math.max(1, localMisfit[at] / (CHANCE_MISFIT * mean(usual)) || 1);
    const fewer = among * Math.max(0, near.length / Math.sqrt(worth[at]) - 1);
    frames.transform(samples, frame, other);
    for (let bin = 0; bin < usual.length; bin++) {
      const unshared = noise[bin] * (1 - withTrace);
      const weight = Math.min(1, unshared / (worse * usual[bin] + fewer * noise[bin])) || 0;
      re[bin] += weight * (other.re[bin] - re[bin]);
      im[bin] += weight * (other.im[bin] - im[bin]);
      left[bin] = noise[bin] - weight * unshared;
    }
  };
}
