/** How the data that the form selects is drawn. */
import { numbersIn, spansOf } from '../../../src-core/settings/ranges.ts';
import type { RunSettings } from '../../../src-core/settings/schema.ts';
import { timesCovered } from '../../../src-core/survey/selection.ts';
import type { SectionExtent, SelectionView } from '../../../src-main/workbench/api.ts';
import { FREQUENCY, TIME, timeAxis, type Plot } from '../../charts/plot.ts';
import type { Outline } from '../../section/overlays.ts';

/** As many as there are colours. */
export const MOST_SELECTIONS_SHOWN = 8;
/** More outlines would hide the data. */
const MOST_OUTLINES = 40;

type Span = SelectionView['spans'][number];

/** Only the file knows which traces lie on some lines, so for those `found` must give them. */
export function outlinesOf(settings: RunSettings, whole: SectionExtent, found?: Span[]): Outline[] {
  const { traces = whole.traces, inlines, crosslines, window, horizon } = settings;
  if (traces.last > whole.traces.last) return [];
  const ranged = (): Span[] =>
    traces.step === 1 ? [[traces.first, traces.last]] : spansOf(numbersIn(traces));
  const spans = inlines || crosslines ? (found ?? []) : ranged();
  const partial = spans.length > MOST_OUTLINES;
  const drawn = partial ? [[spans[0][0], spans[spans.length - 1][1]]] : spans;
  return drawn.map(([first, last]) => {
    const { start, end } = window ? timesCovered(window, { first, last, step: 1 }, horizon) : whole;
    const corners: Outline['corners'] = [
      { trace: first, time: start },
      { trace: last, time: end },
    ];
    return { corners, partial };
  });
}

/** A trace and a spectrum of each selection. */
export function selectionPlots(seen: { label: string; view: SelectionView }[]): [Plot, Plot] {
  const traces = [...new Set(seen.map(({ view }) => view.trace.trace))];
  const single = seen.length === 1;
  return [
    {
      title: `${traces.length > 1 ? 'Traces' : 'Trace'} ${traces.join(', ')} in the window`,
      xLabel: TIME,
      yLabel: 'Amplitude',
      series: seen.map(({ label, view: { trace } }, index) => ({
        label: label || undefined,
        colour: single ? 'ink' : index,
        x: timeAxis(trace.t0, trace.dt, trace.samples.length),
        y: trace.samples,
      })),
    },
    {
      title: single ? "The selection's spectrum" : "The selections' spectra",
      xLabel: FREQUENCY,
      yLabel: 'Power (dB)',
      series: seen.map(({ label, view: { spectrum } }, index) => ({
        label: label || undefined,
        colour: index,
        x: spectrum.frequency,
        y: spectrum.decibels,
      })),
    },
  ];
}
