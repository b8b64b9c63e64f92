import { factorInPlace, solveLower, solveTransposed } from '../numerics/cholesky.ts';
import { sampleTime } from '../units/time.ts';
import { STEPS_A_SAMPLE, type DelayedSeries } from './delayed-series.ts';
import type { Search } from './matching.ts';
import type { Fit, Tie } from './tie.ts';

/** Added to the diagonal, as a share of it, for the frequencies that the log hardly has. */
const DAMPING = 0.01;
/** With fewer samples than this for each tap, the wavelet would fit the noise. */
const SAMPLES_A_TAP = 4;
const LONGEST_HALF = 100;

/** The least-squares filter from the log's reflectivity to the data, each window at its delay. */
export function extractWavelet(
  data: Float64Array,
  reflectivity: DelayedSeries,
  { windows, dt }: Search,
  { fit, taps: wanted }: { fit: Fit; taps: number },
): Tie['wavelet'] {
  const samples = windows.reduce((total, { first, stop }) => total + stop - first, 0);
  const half = Math.min(LONGEST_HALF, Math.floor(Math.min(wanted, samples / SAMPLES_A_TAP) / 2));
  const taps = 2 * half + 1;
  const normal = new Float64Array(taps * taps);
  const amplitude = new Float64Array(taps);
  windows.forEach(({ first, stop }, index) => {
    const steps = Math.round((fit.windows[index].delay / dt) * STEPS_A_SAMPLE);
    const log = reflectivity.delayed(steps, first - half, stop + half);
    for (let n = 0; n < stop - first; n++) {
      // Tap i lies at time i − half, and so takes the reflection that many samples earlier.
      const latest = n + 2 * half;
      for (let i = 0; i < taps; i++) {
        amplitude[i] += log[latest - i] * data[first + n];
        for (let j = 0; j <= i; j++) normal[i * taps + j] += log[latest - i] * log[latest - j];
      }
    }
  });
  const damping = DAMPING * normal[half * taps + half];
  for (let i = 0; i < taps; i++) normal[i * taps + i] += damping;
  factorInPlace(normal, taps);
  solveLower(normal, taps, amplitude);
  solveTransposed(normal, taps, amplitude);
  return { time: amplitude.map((_, tap) => sampleTime(0, dt, tap - half)), amplitude };
}
