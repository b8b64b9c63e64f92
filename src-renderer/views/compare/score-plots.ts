import {
  contendersOf,
  type Contender,
  type Scorecard,
  type WellTrial,
} from '../../../src-core/comparison/scorecard.ts';
import { BANDWIDTH_DB, SPECTRUM_FLOOR_DB } from '../../../src-core/comparison/section-figures.ts';
import { contenderLabel } from '../../../src-core/comparison/wording.ts';
import { frequencyAxis } from '../../../src-core/units/figures.ts';
import { TIME, type Plot, type Series } from '../../charts/plot.ts';

export function styleOf(one: Contender, index: number): Pick<Series, 'label' | 'colour' | 'kind'> {
  const label = contenderLabel(one, '#');
  if ('run' in one) return { label, colour: index };
  return { label, colour: one.baseline === 'input' ? 'muted' : 'ink', kind: 'dashed' };
}

export function spectraPlot(card: Scorecard): Plot {
  const { symbol, factor } = frequencyAxis(Math.max(...card.frequencyHz));
  const x = card.frequencyHz.map((hertz) => hertz * factor);
  return {
    title: 'Spectra',
    xLabel: `Frequency (${symbol})`,
    yLabel: 'Power (dB)',
    yRange: [SPECTRUM_FLOOR_DB, 2],
    levels: [-BANDWIDTH_DB],
    series: contendersOf(card).map((one, index) => ({
      ...styleOf(one, index),
      x,
      y: one.spectrumDb,
    })),
  };
}

/** One contender's trace over the log, which is delayed to meet it. */
export function atWellPlot({ time, log }: WellTrial, one: Contender, index: number): Plot {
  const { trace = [], delay = 0, correlation = 0 } = one.well ?? {};
  const { label, colour } = styleOf(one, index);
  return {
    title: `${label} against the log: ${correlation.toFixed(2)}`,
    xLabel: TIME,
    yLabel: 'Over its RMS',
    series: [
      { label, colour, x: time, y: trace },
      {
        label: 'Log',
        kind: 'dashed',
        colour: colour === 'ink' ? 'muted' : 'ink',
        x: time.map((t) => t + delay),
        y: log,
      },
    ],
  };
}
