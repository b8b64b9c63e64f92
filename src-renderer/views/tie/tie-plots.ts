import type { Match, Tie } from '../../../src-core/tie/tie.ts';
import { inMilliseconds, LAG, TIME, type Plot } from '../../charts/plot.ts';
import { fixed } from '../../text/numbers.ts';

/** The log, then the two matches, on one time axis. */
export function trackPlots({ time: x, log, tops, synthetic, estimate }: Tie): Plot[] {
  const track = (title: string, yLabel: string, { observed, predicted, fit }: Match): Plot => ({
    title: `${title}: correlation ${fixed(fit.correlation, 2)}`,
    xLabel: TIME,
    yLabel,
    marks: tops.map(({ time }) => ({ x: time, label: '' })),
    series: [
      { label: 'From the log', colour: 1, x, y: predicted },
      { label: 'From the trace', colour: 0, x, y: observed },
    ],
  });
  return [
    {
      title: "Acoustic impedance and tops, at the log's own times",
      xLabel: TIME,
      yLabel: '10⁶ kg/m²/s',
      marks: tops.map(({ logTime, name }) => ({ x: logTime, label: name })),
      series: [{ colour: 1, x, y: log.impedance.map((value) => value / 1e6) }],
    },
    track('Data and synthetic', 'Amplitude', synthetic),
    track('Estimate and log, in band', 'Reflectivity', estimate),
  ];
}

export function wellWaveletPlot({ wavelet }: Tie): Plot {
  return {
    title: 'Wavelet extracted at the well',
    xLabel: LAG,
    yLabel: 'Amplitude',
    series: [{ colour: 1, x: inMilliseconds(wavelet.time), y: wavelet.amplitude }],
  };
}
