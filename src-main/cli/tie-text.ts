import { correctionOf, correctionText } from '../../src-core/tie/correction.ts';
import type { Tie } from '../../src-core/tie/tie.ts';
import { milliseconds, timeSpan } from '../../src-core/units/figures.ts';
import { textTable } from './text-table.ts';

/** A well tie, for a person to read. */
export function tieText(tie: Tie): string {
  const { well, trace, log, bandHz, delays, tops, notes } = tie;
  const matches = [tie.synthetic, tie.seismic, tie.estimate];
  const names = ['synthetic', 'seismic', 'estimate'];
  const fits = matches.map(({ fit }) => fit);
  const byWindow = tie.seismic.windows.map((window, index) => [
    timeSpan(window),
    ...matches.map(({ windows }) => {
      const { correlation, delay } = windows[index];
      return `${correlation.toFixed(2)} at ${milliseconds(delay)}`;
    }),
  ]);
  const topRows = tops.map(({ name, depth, logTime, time }) => [
    name,
    depth.toFixed(1),
    logTime.toFixed(3),
    time.toFixed(3),
  ]);
  return [
    `Well ${well} at trace ${trace}. The log runs from ${timeSpan(log)}.`,
    `Band ${bandHz.join('-')} Hz; delays of the log from ${milliseconds(delays.start)} to ` +
      `${milliseconds(delays.end)}.\n`,
    textTable([
      ['Correlation', ...names],
      ...byWindow,
      ['Mean', ...matches.map(({ correlation }) => correlation.toFixed(3))],
    ]),
    textTable([
      ['Best fit', ...names],
      ['Polarity', ...fits.map(({ polarity }) => (polarity > 0 ? 'normal' : 'reversed'))],
      ['Phase', ...fits.map(({ phaseDeg }) => `${phaseDeg}°`)],
      ['Delay', ...fits.map(({ delay }) => milliseconds(delay))],
      ['Correlation', ...fits.map(({ correlation }) => correlation.toFixed(3))],
    ]),
    `To lay the estimate on the log: ${correctionText(correctionOf(tie))}.\n`,
    ...(tops.length > 0
      ? [textTable([['Top', 'depth (m)', 'log time (s)', 'seismic time (s)'], ...topRows])]
      : []),
    ...notes.map((note) => `Note: ${note}\n`),
  ].join('\n');
}
