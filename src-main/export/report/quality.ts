/** The report's counterpart of the Quality tab. */
import { drawFigure, REFERENCE_COLOUR, type Row } from '../../../src-core/plot/figure.ts';
import type { Series } from '../../../src-core/plot/marks.ts';
import type { Panel } from '../../../src-core/plot/panel.ts';
import {
  inDecibels,
  LOWEST_DB,
  phaseSpans,
  type PhaseSpan,
} from '../../../src-core/plot/quality.ts';
import type { RunResult, RunSummary } from '../../../src-core/results/result.ts';
import type { ZoneSpectra } from '../../../src-core/results/run-spectra.ts';
import { checksByGravity, outcomeOfCheck } from '../../../src-core/results/verdict-parts.ts';
import {
  durationUnit,
  frequencyAxis,
  instant,
  recordUnit,
  timeAxis,
  timeSpan,
} from '../../../src-core/units/figures.ts';
import { BLUE, curve, ORANGE } from '../curves.ts';
import { markup, Markup, table, type Content } from './html.ts';

const PANELS_A_ROW = 4;
/** From early to late. */
const ZONE_COLOURS = [
  '#e0b000',
  '#a0b820',
  '#4ac16d',
  '#1fa187',
  '#277f8e',
  '#365c8d',
  '#46327e',
  '#440154',
];

export function qualityContent(result: RunResult, spectra: ZoneSpectra[], dt: number): Content {
  const panels = [waveletPanel(result, dt), phasePanel(result.summary, dt)].filter((one) => !!one);
  return [
    checksTable(result.summary),
    new Markup(spectraPlot(spectra, dt)),
    markup`<p>The input and its noise are in dB below the input's peak at that time, and the result below its own.</p>`,
    panels.length > 0
      ? new Markup(drawFigure('Wavelet and phase by time', [{ height: 280, panels }]))
      : '',
  ];
}

/** Two plots of one size in one frame. The page may run no script, so its style does the work. */
export function wipe(left: string, right: string): Markup {
  return markup`<div class="wipe">
<p>The input is on the left, and the band-limited result, with its colour bar, on the right. Drag the foot of the green line, or
<label><input type="checkbox"> flicker between them</label>.</p>
<div class="both">${new Markup(right)}<div class="left">${new Markup(left)}</div></div>
</div>`;
}

function checksTable(summary: RunSummary): Content {
  const rows = checksByGravity(summary).map((one) => [one.name, outcomeOfCheck(one), one.message]);
  if (rows.length === 0)
    return markup`<p>The release that made this run did not test its model.</p>`;
  return markup`<div class="checks">${table(rows, ['Check', 'Outcome', 'Finding'])}</div>`;
}

function spectraPlot(spectra: ZoneSpectra[], dt: number): string {
  const { symbol, factor } = frequencyAxis(0.25 / dt);
  const panels = spectra.map((zone): Panel => {
    const x = zone.frequency.map((frequency) => factor * frequency);
    const { input, noise, result } = inDecibels(zone);
    return {
      title: timeSpan(zone, { dt, digits: 3 }),
      x: { label: `Frequency (${symbol})` },
      y: { label: 'Power (dB)', include: [LOWEST_DB, 0] },
      series: [
        curve(x, input, '#222222', 'Input'),
        curve(x, noise, ORANGE, 'Random noise'),
        curve(x, result, BLUE, 'Result'),
      ],
    };
  });
  const across = Math.ceil(panels.length / Math.ceil(panels.length / PANELS_A_ROW));
  const rows: Row[] = [];
  while (panels.length > 0) rows.push({ height: 220, panels: panels.splice(0, across) });
  return drawFigure('Spectra by time', rows);
}

function waveletPanel({ wavelet, byTime }: RunResult, dt: number): Panel | undefined {
  if (!byTime) return undefined;
  const { symbol, factor } = timeAxis(durationUnit(dt));
  const lags = wavelet.time.map((time) => factor * time);
  const series = byTime.map((zone, k) => {
    const colour = ZONE_COLOURS[Math.floor(((k + 0.5) * ZONE_COLOURS.length) / byTime.length)];
    return curve(lags, zone.wavelet, colour, instant(zone.time, { dt, digits: 3 }));
  });
  return { title: 'Wavelet', x: { label: `Time (${symbol})` }, y: { label: 'Amplitude' }, series };
}

function phasePanel(summary: RunSummary, dt: number): Panel | undefined {
  const spans = phaseSpans(summary);
  if (!spans) return undefined;
  const { symbol, factor } = timeAxis(recordUnit(dt));
  const level = ({ times }: PhaseSpan, value: number, colour: string, name?: string): Series =>
    curve(
      times.map((time) => factor * time),
      [value, value],
      colour,
      name,
    );
  const { used, readings } = spans;
  const series = [
    level(used, used.value, '#222222', 'Phase used'),
    ...[used.low, used.high].map((bound): Series => ({
      ...level(used, bound, REFERENCE_COLOUR, 'Its 90% interval'),
      mark: 'dashes',
    })),
    ...readings.flatMap((reading) => {
      const middle = (factor * (reading.times[0] + reading.times[1])) / 2;
      return [
        level(reading, reading.value, ORANGE, 'Phase read, ± sd'),
        curve([middle, middle], [reading.low, reading.high], ORANGE),
      ];
    }),
  ];
  const y = { label: 'Phase (°)', include: [used.value - 90, used.value + 90] };
  return { title: 'Phase', x: { label: `Time (${symbol})` }, y, series };
}
