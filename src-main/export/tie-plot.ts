import { drawFigure, REFERENCE_COLOUR } from '../../src-core/plot/figure.ts';
import type { Point, Series } from '../../src-core/plot/marks.ts';
import { roomForNames } from '../../src-core/plot/names.ts';
import type { Panel } from '../../src-core/plot/panel.ts';
import type { Match, Stretch, Tie } from '../../src-core/tie/tie.ts';
import { seismicTime } from '../../src-core/tie/timing.ts';
import { bandText, duration, durationUnit, timeAxis } from '../../src-core/units/figures.ts';
import { BLUE, curve, ORANGE } from './curves.ts';

const TRACK_HEIGHT = 190;

/** The log, the synthetic on the data, the log on the estimate, and the well's wavelet, as SVG. */
export function tiePlot(tie: Tie): string {
  const { time, wavelet, estimate, synthetic, stretch, judgement } = tie;
  const band = bandText(tie.bandHz);
  const lag = timeAxis(durationUnit(tie.dt));
  const tracks = [
    logTrack(tie),
    matchTrack(tie, synthetic, 'Data and synthetic', 'Amplitude'),
    matchTrack(tie, estimate, `Estimate and log, ${band}`, 'Reflectivity'),
    ...(stretch ? [stretchTrack(tie, stretch)] : []),
  ];
  const middles = estimate.windows.map(({ start, end }) => (start + end) / 2);
  const x = { label: "The window's middle (s)", include: [time[0], time[time.length - 1]] };
  const byWindow = (name: string, colour: string, { windows }: Match): Series => ({
    ...curve(
      middles,
      windows.map(({ correlation }) => correlation),
      colour,
      name,
    ),
    mark: 'joined dots',
  });
  const summaries: Panel[] = [
    {
      title: 'Correlation with the log, with no phase rotation',
      x,
      y: { label: 'Correlation', include: [0, 1] },
      series: [
        byWindow('Seismic', '#009e73', tie.seismic),
        byWindow('Estimate', '#cc79a7', estimate),
      ],
    },
    {
      title: 'Wavelet extracted at the well',
      x: { label: `Time (${lag.symbol})` },
      y: { label: 'Amplitude' },
      series: [
        curve(
          wavelet.time.map((t) => lag.factor * t),
          wavelet.amplitude,
          ORANGE,
        ),
      ],
    },
  ];
  const { good, correlation, chance } = judgement;
  const title =
    `Well ${tie.well} at trace ${tie.trace}: a ${good ? 'good' : 'weak'} tie, ` +
    `${correlation.toFixed(2)} where chance reaches ${chance.toFixed(2)}`;
  return drawFigure(title, [
    ...tracks.map((track) => ({
      height: TRACK_HEIGHT + roomForNames(track.places ?? []),
      panels: [track],
    })),
    { height: 230, panels: summaries },
  ]);
}

function matchTrack(tie: Tie, match: Match, title: string, label: string): Panel {
  const { polarity, phaseDeg, windows, correlation } = match.fit;
  const delays = windows.map(({ delay }) => delay);
  const range = [...new Set([Math.min(...delays), Math.max(...delays)])].map((delay) =>
    duration(delay, { dt: tie.dt }),
  );
  const pieces = windows.map(({ start, end }) => {
    const inside = match.predicted.map((v, n) =>
      tie.time[n] >= start && tie.time[n] <= end ? v : NaN,
    );
    return curve(tie.time, inside, ORANGE, 'From the log');
  });
  return {
    title:
      `${title}: correlation ${correlation.toFixed(2)} with ${polarity > 0 ? 'normal' : 'reversed'} ` +
      `polarity, phase ${phaseDeg}°, ${tie.stretch ? 'stretched' : `delay ${range.join(' to ')}`}`,
    x: { label: 'Two-way time of the seismic (s)' },
    y: { label },
    series: [curve(tie.time, match.observed, BLUE, 'From the trace'), ...pieces],
  };
}

function stretchTrack({ time, dt }: Tie, { delay, strain }: Stretch): Panel {
  const { symbol, factor } = timeAxis(durationUnit(dt));
  return {
    title: `The stretch, which changes the log's velocities by ${(100 * strain).toFixed(1)}% at most`,
    x: { label: 'Two-way time of the seismic (s)' },
    y: { label: `Delay (${symbol})`, include: [0] },
    series: [
      curve(
        time,
        delay.map((value) => factor * value),
        ORANGE,
        'From the log',
      ),
    ],
  };
}

/** The log is drawn at the seismic's times, so that its beds and tops lie over their reflections. */
function logTrack(tie: Tie): Panel {
  const { time, log, tops } = tie;
  const ends = [time[0], time[time.length - 1]];
  const within = (at: number): boolean => at >= ends[0] && at <= ends[1];
  const asTied = seismicTime(tie);
  const tiedTime = time.map(asTied);
  const impedance = log.impedance.map((value, n) => (within(tiedTime[n]) ? value / 1e6 : NaN));
  const known = impedance.filter(Number.isFinite).sort();
  const places = tops
    .map(({ name, logTime }) => ({ name, at: asTied(logTime) }))
    .filter(({ at }) => within(at));
  const markers = places.map(({ at }): Series => ({
    colour: REFERENCE_COLOUR,
    mark: 'dashes',
    points: [known[0], known[known.length - 1]].map((y): Point => [at, y]),
  }));
  return {
    title: 'Acoustic impedance, as tied',
    x: { label: 'Two-way time of the seismic (s)', include: ends },
    y: { label: '10⁶ kg/m²/s' },
    series: [curve(tiedTime, impedance, ORANGE, 'From the log'), ...markers],
    places,
  };
}
