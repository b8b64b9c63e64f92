import type { WaveletEstimate } from '../../../src-core/results/result.ts';
import type { AlignedTruth } from '../../../src-core/simulation/truth.ts';
import { FREQUENCY, inMilliseconds, LAG, type Plot, type Series } from '../../charts/plot.ts';

const BINS = 200;
const FLOOR_DB = -60;
/** Where the wavelet is weaker than this, its phase is noise. */
const PHASE_FLOOR_DB = -20;

type Shape = Pick<WaveletEstimate, 'time' | 'amplitude'>;

export function waveletPlot(wavelet: WaveletEstimate, truth?: AlignedTruth | null): Plot {
  const x = inMilliseconds(wavelet.time);
  const series: Series[] = [
    { label: 'Mean', colour: 0, x, y: wavelet.amplitude },
    { label: '90%', kind: 'band', colour: 0, x, y: wavelet.q05, upper: wavelet.q95 },
  ];
  if (truth) {
    const { time, amplitude } = truth.wavelet;
    series.push({
      label: 'Truth',
      kind: 'dashed',
      colour: 1,
      x: inMilliseconds(time),
      y: amplitude,
    });
  }
  return { title: 'Wavelet', xLabel: LAG, yLabel: 'Amplitude', series };
}

/** From 0 to Nyquist, with the phase taken about the wavelet's time 0. */
export function spectrumOf({
  time,
  amplitude,
}: Shape): Record<'frequency' | 'decibels' | 'degrees', Float64Array> {
  const dt = time.length > 1 ? time[1] - time[0] : 1;
  const frequency = Float64Array.from({ length: BINS + 1 }, (_, bin) => bin / (2 * BINS * dt));
  const part = (wave: (angle: number) => number): Float64Array =>
    frequency.map((f) =>
      amplitude.reduce((sum, h, tap) => sum + h * wave(-2 * Math.PI * f * time[tap]), 0),
    );
  const [re, im] = [part(Math.cos), part(Math.sin)];
  const size = re.map((real, bin) => Math.hypot(real, im[bin]));
  const peak = Math.max(...size);
  const decibels = size.map((value) => Math.max(FLOOR_DB, 20 * Math.log10(value / peak)));
  const degrees = decibels.map((level, bin) =>
    level < PHASE_FLOOR_DB ? NaN : (Math.atan2(im[bin], re[bin]) * 180) / Math.PI,
  );
  return { frequency, decibels, degrees };
}

/** The amplitude and the phase spectrum of some wavelets. */
export function spectrumPlots(
  wavelets: (Omit<Series, 'x' | 'y'> & { shape: Shape })[],
): [Plot, Plot] {
  const spectra = wavelets.map(({ shape, ...style }) => ({ style, ...spectrumOf(shape) }));
  const series = (key: 'decibels' | 'degrees'): Series[] =>
    spectra.map((spectrum) => ({ ...spectrum.style, x: spectrum.frequency, y: spectrum[key] }));
  return [
    {
      title: 'Amplitude spectrum',
      xLabel: FREQUENCY,
      yLabel: 'Amplitude (dB)',
      series: series('decibels'),
    },
    {
      title: `Phase spectrum, above ${PHASE_FLOOR_DB} dB`,
      xLabel: FREQUENCY,
      yLabel: 'Phase (°)',
      yRange: [-180, 180],
      series: series('degrees'),
    },
  ];
}
