import type { RunSummary } from '../result.ts';
import type { TraceOutcomes } from './traces.ts';

/** A few slow traces do not spoil a section, and each is named. */
const CONVERGED_SHARE = 0.9;
const MOST_RANGES_NAMED = 20;

/** The first stage's summary, with the traces' own verdicts added. */
export function lineSummary(first: RunSummary, outcomes: TraceOutcomes): RunSummary {
  const traces = [...outcomes].sort(([a], [b]) => a - b);
  const dead = traces.filter(([, one]) => one.dead).map(([trace]) => trace);
  const slow = traces.filter(([, one]) => !one.dead && !one.converged).map(([trace]) => trace);
  const live = traces.length - dead.length;
  const tracesConverged = live - slow.length;
  const enough = tracesConverged >= CONVERGED_SHARE * live;
  const count =
    live === 1
      ? `The trace itself has ${enough ? '' : 'not '}converged.`
      : `${tracesConverged} of ${live} live traces have converged.`;
  const notes = [...first.notes];
  if (dead.length > 0) notes.push(`Dead traces, whose estimates are 0: ${rangesOf(dead)}.`);
  if (slow.length > 0) notes.push(`Traces that have not converged: ${rangesOf(slow)}.`);
  return {
    ...first,
    traces: traces.length,
    tracesConverged,
    notes,
    verdict: {
      converged: first.verdict.converged && enough,
      reason: `${first.verdict.reason} ${count}`,
      advice: adviceOn(first, enough),
    },
  };
}

function adviceOn({ verdict, iterations, chains }: RunSummary, enoughTraces: boolean): string {
  if (chains === 1) return verdict.advice;
  if (!verdict.converged) {
    return (
      `Treat the wavelet as provisional. Try ${4 * iterations} wavelet iterations, a shorter ` +
      'window, or a phase held from a well.'
    );
  }
  return enoughTraces
    ? verdict.advice
    : 'Treat those that have not as provisional, or set more iterations.';
}

/** "3, 7 to 9, 12" */
function rangesOf(numbers: number[]): string {
  const ranges: [number, number][] = [];
  for (const number of numbers) {
    const last = ranges.at(-1);
    if (last && last[1] === number - 1) last[1] = number;
    else ranges.push([number, number]);
  }
  const named = ranges
    .slice(0, MOST_RANGES_NAMED)
    .map(([from, to]) =>
      to - from > 1 ? `${from} to ${to}` : [...new Set([from, to])].join(', '),
    );
  return named.join(', ') + (ranges.length > MOST_RANGES_NAMED ? ' and more' : '');
}
