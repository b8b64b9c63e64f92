import { placeLayer } from '../layers/placing.ts';
import { mapLayers, type TraceEstimate } from '../layers/registry.ts';
import { paddedSlice } from '../numerics/vectors.ts';
import { sampleTime } from '../units/time.ts';
import type { DifferenceTrace, RunAlignment, TraceComparison } from './comparison.ts';
import { overlapOf, type RunTrace } from './overlap.ts';
import { poolEstimates } from './pooling.ts';
import { unaligned } from './run-alignment.ts';
import { sharedSpikes, signedSpikes } from './shared-spikes.ts';

/** One trace of every run, side by side. Each of `seedGroups` lists runs that may be pooled. */
export function compareTrace(
  results: RunTrace[],
  alignments: RunAlignment[],
  seedGroups: number[][],
): TraceComparison {
  const runs = alignments.map(({ run }) => run);
  const shifts = alignments.map(({ shift }) => shift);
  const { starts, length } = overlapOf(results, shifts);
  const { trace, t0, dt, samples } = results[0].window;
  const time = Float64Array.from({ length }, (_, n) => sampleTime(t0, dt, starts[0] + n));
  const cut = (alignment: RunAlignment, run: number): TraceEstimate =>
    mapLayers((_, name) =>
      placeLayer(results[run].estimate, name, alignment, { start: starts[run], length }),
    );
  const aligned = alignments.map(cut);
  const amplitudes = aligned.map(signedSpikes);
  return {
    trace,
    time,
    data: paddedSlice(samples, starts[0], length),
    aligned,
    inPlace: alignments.map(unaligned).map(cut),
    spikes: sharedSpikes(runs, amplitudes, time),
    pooled: seedGroups.map((group) =>
      poolEstimates(
        group,
        group.map((run) => aligned[runs.indexOf(run)]),
      ),
    ),
  };
}

export function differenceTrace({ trace, time, aligned }: TraceComparison): DifferenceTrace {
  const [first, ...others] = aligned.map((one) => one.reflectivity);
  return {
    trace,
    t0: time[0],
    first: Float32Array.from(first),
    differences: others.map((other) => Float32Array.from(other, (value, n) => value - first[n])),
  };
}
