import { evenSpread } from '../../src-core/numerics/spread.ts';
import type { Project } from '../store/project.ts';
import type { SavedTrace } from '../store/traces.ts';

/** Enough for a steady spectrum or correlation, and little enough to read in a moment. */
const MOST_TRACES = 200;
const MOST_SAMPLES = 300_000;

/** A bounded, even spread of a finished run's live traces. */
export function liveSpread({ traces }: Project, run: number): SavedTrace[] {
  const { length } = traces.firstWindow(run).samples;
  const count = Math.min(MOST_TRACES, Math.ceil(MOST_SAMPLES / length));
  const read = (numbers: number[]): SavedTrace[] =>
    evenSpread(numbers, count)
      .map((trace) => traces.read(run, trace))
      .filter(({ summary }) => !summary.dead);
  const spread = read(traces.numbers(run));
  if (spread.length > 0) return spread;
  return read(traces.summaries(run).flatMap(({ trace, dead }) => (dead ? [] : [trace])));
}
