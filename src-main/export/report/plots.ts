import type { TraceEstimate } from '../../../src-core/layers/registry.ts';
import { analyticSpectrum } from '../../../src-core/numerics/analytic-signal.ts';
import { Z95 } from '../../../src-core/numerics/normal-quantile.ts';
import { drawFigure } from '../../../src-core/plot/figure.ts';
import type { Series } from '../../../src-core/plot/marks.ts';
import type { Panel } from '../../../src-core/plot/panel.ts';
import type { WaveletEstimate } from '../../../src-core/results/result.ts';
import type { TraceWindow } from '../../../src-core/survey/selection.ts';
import {
  durationUnit,
  frequencyAxis,
  recordUnit,
  timeAxis,
} from '../../../src-core/units/figures.ts';
import { BLUE, curve, ORANGE } from '../curves.ts';

const PALE_BLUE = '#a5cfe8';
/** Below this a wavelet's spectrum shows only its rounding and its cut-off tails. */
const LOWEST_DB = -60;

function withInterval(x: Float64Array, [mean, q05, q95]: Float64Array[]): Series[] {
  return [
    ...[q05, q95].map((bound) => curve(x, bound, PALE_BLUE, '90% interval')),
    curve(x, mean, BLUE, 'Posterior mean'),
  ];
}

export function tracePlot(window: TraceWindow, estimate: TraceEstimate): string {
  const { trace, t0, dt, samples } = window;
  const { fit, reflectivity, reflectivityQ05, reflectivityQ95, spikeProbability } = estimate;
  const { bandlimited, bandlimitedSd } = estimate;
  const { symbol, factor } = timeAxis(recordUnit(dt));
  const time = samples.map((_, n) => factor * (t0 + n * dt));
  const residual = samples.map((value, n) => value - fit[n]);
  const x = { label: `Time (${symbol})` };
  const panels: Panel[] = [
    {
      title: 'Data and fit',
      x,
      y: { label: 'Amplitude' },
      series: [
        curve(time, samples, '#999999', 'Data'),
        curve(time, fit, BLUE, 'Posterior mean'),
        curve(time, residual, ORANGE, 'Residual'),
      ],
    },
    {
      title: 'Band-limited reflectivity',
      x,
      y: { label: 'Amplitude' },
      series: withInterval(
        time,
        [0, -Z95, Z95].map((z) => bandlimited.map((value, n) => value + z * bandlimitedSd[n])),
      ),
    },
    {
      title: 'Reflectivity',
      x,
      y: { label: 'Amplitude' },
      series: withInterval(time, [reflectivity, reflectivityQ05, reflectivityQ95]),
    },
    {
      title: 'Spike probability',
      x,
      y: { label: 'Probability', ticks: [0, 0.5, 1] },
      series: [{ ...curve(time, spikeProbability, BLUE), mark: 'stems' }],
    },
  ];
  return drawFigure(
    `Trace ${trace}`,
    panels.map((panel) => ({ height: 200, panels: [panel] })),
  );
}

export function waveletPlot({ time, amplitude, q05, q95 }: WaveletEstimate, dt: number): string {
  const { re, im } = analyticSpectrum(amplitude);
  // The analytic spectrum doubles all but its first and last bins, so those two are left out.
  const heights = re.slice(1, re.length / 2).map((real, k) => Math.hypot(real, im[k + 1]));
  const peak = Math.max(...heights);
  const [lag, rate] = [timeAxis(durationUnit(dt)), frequencyAxis(0.25 / dt)];
  const panels: Panel[] = [
    {
      title: 'In time',
      x: { label: `Time (${lag.symbol})` },
      y: { label: 'Amplitude' },
      series: withInterval(
        time.map((t) => lag.factor * t),
        [amplitude, q05, q95],
      ),
    },
    {
      title: 'Amplitude spectrum',
      x: { label: `Frequency (${rate.symbol})` },
      y: { label: 'dB below the peak', include: [LOWEST_DB] },
      series: [
        curve(
          heights.map((_, k) => (rate.factor * (k + 1)) / (re.length * dt)),
          heights.map((height) => Math.max(LOWEST_DB, 20 * Math.log10(height / peak))),
          BLUE,
        ),
      ],
    },
  ];
  return drawFigure('Wavelet', [{ height: 260, panels }]);
}
