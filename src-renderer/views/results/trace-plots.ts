import { Z95 } from '../../../src-core/numerics/normal-quantile.ts';
import type { TraceView } from '../../../src-main/workbench/api.ts';
import { TIME, timeAxis, type Plot, type Series } from '../../charts/plot.ts';

export const ESTIMATES = [
  'Reflectivity',
  'Band-limited reflectivity',
  'Relative impedance',
  'Impedance',
] as const;

function timesOf({ window: { t0, dt, samples } }: TraceView): Float64Array {
  return timeAxis(t0, dt, samples.length);
}

/** The points at which `keep` holds. */
export function where(
  x: Float64Array,
  y: Float64Array,
  keep: (index: number) => boolean,
): Pick<Series, 'x' | 'y'> {
  return { x: x.filter((_, i) => keep(i)), y: y.filter((_, i) => keep(i)) };
}

export function fitPlot(view: TraceView): Plot {
  const x = timesOf(view);
  const { samples } = view.window;
  const { fit } = view.estimate;
  return {
    title: 'Data and fit',
    xLabel: TIME,
    yLabel: 'Amplitude',
    series: [
      { label: 'Fit', colour: 1, x, y: fit },
      { label: 'Data', colour: 'ink', x, y: samples },
      { label: 'Residual', colour: 0, x, y: samples.map((value, i) => value - fit[i]) },
    ],
  };
}

export function estimatePlot(view: TraceView, title: (typeof ESTIMATES)[number]): Plot {
  const x = timesOf(view);
  const { estimate, truth } = view;
  if (title === 'Reflectivity') {
    const { reflectivity, reflectivityQ05, reflectivityQ95 } = estimate;
    const series: Series[] = [
      { label: 'Posterior mean', colour: 0, x, y: reflectivity },
      {
        label: '90% interval',
        kind: 'band',
        colour: 0,
        x,
        y: reflectivityQ05,
        upper: reflectivityQ95,
      },
    ];
    if (truth) {
      const spikes = where(x, truth.reflectivity, (i) => truth.reflectivity[i] !== 0);
      // Beds from a log reflect at every sample, and rings would hide the rest.
      const kind = spikes.x.length < x.length ? 'rings' : 'dashed';
      series.push({ label: 'Truth', kind, colour: 1, ...spikes });
    }
    return { title, xLabel: TIME, yLabel: 'Reflectivity', series };
  }
  if (title === 'Impedance') {
    const {
      absoluteImpedance: y,
      absoluteImpedanceQ05: lower,
      absoluteImpedanceQ95: upper,
    } = estimate;
    const background = view.window.background?.logImpedance.map(Math.exp) ?? [];
    const series: Series[] = [
      { label: 'Posterior median', colour: 0, x, y },
      { label: '90% interval', kind: 'band', colour: 0, x, y: lower, upper },
      { label: 'Background', kind: 'dashed', colour: 'ink', x, y: background },
    ];
    return { title, xLabel: TIME, yLabel: 'Impedance', series };
  }
  const isImpedance = title === 'Relative impedance';
  const mean = isImpedance ? estimate.relativeImpedance : estimate.bandlimited;
  const sd = isImpedance ? estimate.relativeImpedanceSd : estimate.bandlimitedSd;
  const [y, upper] = [-Z95, Z95].map((z) => mean.map((value, i) => value + z * sd[i]));
  return {
    title,
    xLabel: TIME,
    yLabel: isImpedance ? 'Log impedance' : 'Reflectivity',
    series: [
      { label: 'Posterior mean', colour: 0, x, y: mean },
      { label: `± ${Z95.toFixed(3)} sd`, kind: 'band', colour: 0, x, y, upper },
    ],
  };
}

export function probabilityPlot(view: TraceView, threshold: number): Plot {
  const x = timesOf(view);
  const y = view.estimate.spikeProbability;
  // At a half, these are the spikes of the CSV.
  const likely = where(x, y, (i) => y[i] > threshold);
  return {
    title: 'Spike probability',
    xLabel: TIME,
    yLabel: 'Probability',
    yRange: [0, 1.05],
    levels: [threshold],
    series: [
      { label: `${likely.x.length} above ${threshold}`, kind: 'stems', colour: 2, ...likely },
      { label: 'Each sample', kind: 'steps', colour: 'muted', x, y },
    ],
  };
}
