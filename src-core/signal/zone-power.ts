import { Frames } from './frames.ts';
import { smoothedSpectrum } from './smoothing.ts';

/** In bins. It evens out the chance peaks of a single trace. */
const FREQUENCY_SD = 1.5;

/**
 * The mean power spectrum of some traces in each of `zones` equal stretches of `samples`, at `bins`
 * steps from DC to Nyquist (a power of two, and one). Its mean is a variance. NaN is left out, and a
 * zone with nothing else is NaN.
 */
export function powerByZone(
  traces: Float64Array[],
  { samples, zones, bins }: { samples: number; zones: number; bins: number },
): Float64Array[] {
  const frames = new Frames(bins - 1);
  const spectrum = frames.emptySpectrum();
  const totals = Array.from({ length: zones }, () => new Float64Array(bins));
  const weights = new Float64Array(zones);
  for (const trace of traces) {
    // A frame that the trace's end cuts through would leak into the weak frequencies.
    const last = Math.max(1, Math.floor(trace.length / frames.hop) - 1);
    for (let frame = 1; frame <= last; frame++) {
      const zone = Math.min(zones - 1, Math.floor((frame * frames.hop * zones) / samples));
      weights[zone] += frames.transform(trace, frame, spectrum);
      for (let bin = 0; bin < bins; bin++)
        totals[zone][bin] += spectrum.re[bin] ** 2 + spectrum.im[bin] ** 2;
    }
  }
  return totals.map((total, zone) =>
    smoothedSpectrum(total, FREQUENCY_SD).map((power) => power / weights[zone]),
  );
}
