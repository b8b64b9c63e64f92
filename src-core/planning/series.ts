/** Several traces become one series, with gaps of missing samples that no wavelet can span. */
import { observe, type Boundary, type Observation } from '../model/observation.ts';
import type { RunSettings } from '../settings/schema.ts';
import { withoutOutliers } from '../signal/outliers.ts';

/** With its padding, a segment this long still fits an FFT of 768. */
const MOST_SEGMENT_SAMPLES = 640;

export function boundaryOf({ boundary, preset }: RunSettings): Boundary {
  return boundary ?? (preset === 'paper' ? 'zero' : 'open');
}

export function observeTraces(
  traces: Float64Array[],
  settings: RunSettings,
  taps: number,
  ringing: number,
): Observation {
  const series =
    traces.length === 1 ? traces[0] : join(traces.map(withoutEnds), taps - 1 + 2 * ringing);
  return observe(series, taps, boundaryOf(settings), ringing);
}

/**
 * Real reflectors do not stand on samples. With one delay for a whole line, chance fits of strong
 * events to the sample grid would add up to false modes of the phase, between which no chain could
 * cross. So each trace, or each piece of a long one, is a segment with its own delay, open at both ends.
 */
export function observeInSegments(
  traces: Float64Array[],
  taps: number,
  ringing: number,
): { observation: Observation; cuts: number[] } {
  const pieces = traces.flatMap((whole) => {
    // One huge event would freeze the chains, each at its own phase, and outvote the whole line.
    const tamed = withoutOutliers(whole, taps >> 1);
    const trace = withoutEnds(tamed.every(Number.isNaN) ? whole : tamed);
    const count = Math.ceil(trace.length / MOST_SEGMENT_SAMPLES);
    const edge = (piece: number): number => Math.round((piece * trace.length) / count);
    return Array.from({ length: count }, (_, piece) =>
      trace.subarray(edge(piece), edge(piece + 1)),
    );
  });
  const padding = taps - 1 + ringing;
  let end = 0;
  return {
    observation: observe(join(pieces, 2 * padding), taps, 'open', ringing),
    cuts: pieces.slice(0, -1).map((piece) => (end += piece.length + 2 * padding)),
  };
}

function withoutEnds(samples: Float64Array): Float64Array {
  const observed = (value: number): boolean => !Number.isNaN(value);
  return samples.subarray(samples.findIndex(observed), samples.findLastIndex(observed) + 1);
}

/** All the traces' samples with 0 for the missing, for their common spectrum. */
export function endToEnd(traces: Float64Array[]): Float64Array {
  return join(traces, 0).map((value) => value || 0);
}

function join(traces: Float64Array[], gap: number): Float64Array {
  const length = traces.reduce((total, trace) => total + trace.length + gap, -gap);
  const series = new Float64Array(length).fill(NaN);
  let start = 0;
  for (const trace of traces) {
    series.set(trace, start);
    start += trace.length + gap;
  }
  return series;
}
