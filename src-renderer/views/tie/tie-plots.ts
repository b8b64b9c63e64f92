import { interpolator } from '../../../src-core/numerics/interpolation.ts';
import type { Match, Tie } from '../../../src-core/tie/tie.ts';
import { seismicTime } from '../../../src-core/tie/timing.ts';
import { inMilliseconds, LAG, TIME, type Plot } from '../../charts/plot.ts';
import { fixed } from '../../text/numbers.ts';

/** The log, then the two matches, on one time axis. */
export function trackPlots(tie: Tie): Plot[] {
  const { time: x, log, tops, synthetic, estimate } = tie;
  const asTied = seismicTime(tie);
  const marks = tops.map(({ logTime, name }) => ({ x: asTied(logTime), label: name }));
  const impedanceAt = interpolator(x.map(asTied), log.impedance);
  const track = (title: string, yLabel: string, { observed, predicted, fit }: Match): Plot => ({
    title: `${title}: correlation ${fixed(fit.correlation, 2)}`,
    xLabel: TIME,
    yLabel,
    marks: marks.map((mark) => ({ ...mark, label: '' })),
    series: [
      { label: 'From the log', colour: 1, x, y: predicted },
      { label: 'From the trace', colour: 0, x, y: observed },
    ],
  });
  return [
    {
      title: 'Acoustic impedance and tops, as tied',
      xLabel: TIME,
      yLabel: '10⁶ kg/m²/s',
      marks,
      series: [{ colour: 1, x, y: x.map((time) => impedanceAt(time) / 1e6) }],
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
