import type { LayerName } from '../../src-core/layers/registry.ts';
import { evenSpread } from '../../src-core/numerics/spread.ts';
import type { Project } from '../store/project.ts';
import type { SavedTrace } from '../store/traces.ts';

/** Enough for a steady spectrum or correlation, and little enough to read in a moment. */
const MOST_TRACES = 200;
const MOST_SAMPLES = 300_000;

/** A bounded, even spread of a finished run's live traces, with the layers that are wanted. */
export function liveSpread({ traces }: Project, run: number, layers?: LayerName[]): SavedTrace[] {
  const { length } = traces.firstWindow(run).samples;
  const count = Math.min(MOST_TRACES, Math.ceil(MOST_SAMPLES / length));
  const read = (numbers: number[]): SavedTrace[] =>
    evenSpread(numbers, count)
      .map((trace) => traces.read(run, trace, layers))
      .filter(({ summary }) => !summary.dead);
  const spread = read(traces.numbers(run));
  if (spread.length > 0) return spread;
  return read(traces.summaries(run).flatMap(({ trace, dead }) => (dead ? [] : [trace])));
}
