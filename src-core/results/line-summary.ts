import { rangesText } from '../settings/ranges.ts';
import type { TraceOutcomes } from './outcomes.ts';
import type { RunSummary } from './result.ts';

/** A few slow traces do not spoil a section, and each is named. */
const CONVERGED_SHARE = 0.9;

/** The first stage's summary, with the traces' own verdicts added. */
export function lineSummary(first: RunSummary, outcomes: TraceOutcomes): RunSummary {
  const { tally } = outcomes;
  const [dead, slow] = [tally.dead, tally.unconverged].map((some) =>
    some.toSorted((a, b) => a - b),
  );
  const live = tally.count - dead.length;
  const tracesConverged = live - slow.length;
  const enough = tracesConverged >= CONVERGED_SHARE * live;
  const count =
    live === 1
      ? `The trace itself has ${enough ? '' : 'not '}converged.`
      : `${tracesConverged} of ${live} live traces have converged.`;
  const notes = [...first.notes];
  if (dead.length > 0) notes.push(`Dead traces, whose estimates are 0: ${rangesText(dead)}.`);
  if (slow.length > 0) notes.push(`Traces that have not converged: ${rangesText(slow)}.`);
  return {
    ...first,
    traces: tally.count,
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
