import type { TraceRange } from '../../src-core/settings/schema.ts';

/** Half the usual dozen, so that one trace's result comes in half the time. */
const TRACES_FOR_ONE_TRACE = 6;

/** The traces that "Wavelet from the whole line" stands for, in a file of `count` traces. */
export function wholeLineTraces(count: number, oneSelected: boolean): TraceRange {
  const step = oneSelected ? Math.ceil(count / TRACES_FOR_ONE_TRACE) : 1;
  return { first: Math.ceil(step / 2), last: count, step };
}
