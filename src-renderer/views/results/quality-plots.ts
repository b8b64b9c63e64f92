import {
  inDecibels,
  LOWEST_DB,
  phaseSpans,
  type PhaseSpan,
} from '../../../src-core/plot/quality.ts';
import type { RunResult, RunSummary } from '../../../src-core/results/result.ts';
import type { ZoneSpectra } from '../../../src-core/results/run-spectra.ts';
import { instant } from '../../../src-core/units/figures.ts';
import { FREQUENCY, inMilliseconds, LAG, TIME, type Plot, type Series } from '../../charts/plot.ts';

export function spectraPlot(zone: ZoneSpectra): Plot {
  const x = zone.frequency;
  const { input, noise, result } = inDecibels(zone);
  return {
    title: 'Spectra',
    xLabel: FREQUENCY,
    yLabel: 'dB below the peak',
    yRange: [LOWEST_DB, 3],
    series: [
      { label: 'Input', colour: 'ink', x, y: input },
      { label: 'Noise', colour: 1, x, y: noise },
      { label: 'Result', colour: 0, x, y: result },
    ],
  };
}

/** One zone's wavelet, against the earliest and the latest. */
export function waveletByTimePlot({ wavelet, byTime = [] }: RunResult, zone: number): Plot {
  const x = inMilliseconds(wavelet.time);
  const series = [...new Set([zone, 0, byTime.length - 1])].map((k): Series => ({
    label: instant(byTime[k].time, { digits: 2 }),
    ...(k === zone ? { colour: 0 } : { colour: k === 0 ? 2 : 3, kind: 'dashed' }),
    x,
    y: byTime[k].wavelet,
  }));
  return { title: 'Wavelet by time', xLabel: LAG, yLabel: 'Amplitude', series };
}

export function phaseByTimePlot(summary: RunSummary): Plot | undefined {
  const spans = phaseSpans(summary);
  if (!spans) return undefined;
  const drawn = (
    { times: x, low, value, high }: PhaseSpan,
    colour: number,
    label?: string,
  ): Series[] => [
    { label, colour, x, y: [value, value] },
    { kind: 'band', colour, x, y: [low, low], upper: [high, high] },
  ];
  const { used, readings } = spans;
  return {
    title: 'Phase by time',
    xLabel: TIME,
    yLabel: 'Phase (°)',
    series: [
      ...drawn(used, 0, summary.parameters.phase_deg.fixed ? 'Held' : 'Used, 90%'),
      ...readings.flatMap((one, k) => drawn(one, 1, k === 0 ? 'Read, ± sd' : undefined)),
    ],
  };
}
