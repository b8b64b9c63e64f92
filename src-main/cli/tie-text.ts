import { correctionOf, correctionText } from '../../src-core/tie/correction.ts';
import { judgementText, stretchText } from '../../src-core/tie/notes.ts';
import type { Tie } from '../../src-core/tie/tie.ts';
import {
  bandText,
  duration,
  recordUnit,
  timeAxis,
  timeSpan,
} from '../../src-core/units/figures.ts';
import { distanceText } from '../../src-core/wells/placing.ts';
import { guessTable } from './read-flags.ts';
import { printable, textTable } from './text-table.ts';

/** A well tie, for a person to read. */
export function tieText(tie: Tie): string {
  const { well, trace, dt, log, bandHz, delays, tops, offset, stretch } = tie;
  const verdict = judgementText(tie.judgement);
  const notes = tie.notes.filter((note) => note !== verdict);
  const away = offset?.distance ? `, ${distanceText(offset)} away` : '';
  const matches = [tie.synthetic, tie.seismic, tie.estimate];
  const names = ['synthetic', 'seismic', 'estimate'];
  const fits = matches.map(({ fit }) => fit);
  const byWindow = tie.seismic.windows.map((window, index) => [
    timeSpan(window, { dt }),
    ...matches.map(({ windows }) => {
      const { correlation, delay } = windows[index];
      return `${correlation.toFixed(2)} at ${duration(delay, { dt })}`;
    }),
  ]);
  const { symbol, factor } = timeAxis(recordUnit(dt));
  const topRows = tops.map(({ name, depth, logTime, time }) => [
    name,
    depth.toFixed(1),
    (logTime * factor).toFixed(3),
    (time * factor).toFixed(3),
  ]);
  return [
    `Well ${printable(well)} at trace ${trace}${away}. The log runs from ${timeSpan(log, { dt })}.`,
    `Band ${bandText(bandHz)}; delays of the log from ${duration(delays.start, { dt })} to ` +
      `${duration(delays.end, { dt })}.\n`,
    textTable([
      ['Correlation', ...names],
      ...byWindow,
      ['Mean', ...matches.map(({ correlation }) => correlation.toFixed(3))],
    ]),
    textTable([
      ['Best fit', ...names],
      ['Polarity', ...fits.map(({ polarity }) => (polarity > 0 ? 'normal' : 'reversed'))],
      ['Phase', ...fits.map(({ phaseDeg }) => `${phaseDeg}°`)],
      ['Delay', ...fits.map(({ delay }) => duration(delay, { dt }))],
      ['Correlation', ...fits.map(({ correlation }) => correlation.toFixed(3))],
    ]),
    ...(stretch ? [stretchText(stretch, dt)] : []),
    `To lay the estimate on the log: ${correctionText(correctionOf(tie))}.`,
    `${verdict}\n`,
    ...(tops.length > 0
      ? [
          textTable([
            ['Top', 'depth (m)', `log time (${symbol})`, `seismic time (${symbol})`],
            ...topRows,
          ]),
        ]
      : []),
    ...(tie.guesses.length > 0 ? [guessTable(tie.guesses)] : []),
    ...notes.map((note) => `Note: ${printable(note)}\n`),
  ].join('\n');
}
