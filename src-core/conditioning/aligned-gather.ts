import { quotient } from '../numerics/vectors.ts';
import { localPower } from '../signal/smoothing.ts';
import { alongDip, localDip } from './dip.ts';
import type { Resolution } from './resolution.ts';

/** A quiet stretch, such as the water column, is lifted by no more than 40 dB. */
const LEAST_GAIN = 0.01;

/** A live trace at unit RMS with NaN for what is missing; and its neighbours likewise, if they are live. */
export interface ScaledGather {
  samples: Float64Array;
  lines: (Float64Array | null)[][];
  /** What the trace was divided by. */
  rms: number;
}

export interface Neighbour {
  /** Which line it is on, and how many places along. */
  line: number;
  offset: number;
  samples: Float64Array;
}

/** A trace and its neighbours, laid on it along the dip and all divided by one smooth gain. */
export interface AlignedGather {
  samples: Float64Array;
  neighbours: Neighbour[];
  gain: Float64Array;
  rms: number;
}

/** The gain is that of the trace and of the neighbours within `informing` places. */
export function alignGather(
  { samples, lines, rms }: ScaledGather,
  informing: number,
  { gainSd, dipSd, mostLag }: Resolution,
): AlignedGather {
  const placed = lines.map((traces, line) =>
    traces.flatMap((trace, index) => {
      const offset = index - (traces.length - 1) / 2;
      return trace && offset !== 0 ? [{ line, offset, samples: trace }] : [];
    }),
  );
  const near = placed.flat().filter(({ offset }) => Math.abs(offset) <= informing);
  const gain = localPower([samples, ...near.map((one) => one.samples)], gainSd);
  for (let n = 0; n < gain.length; n++) gain[n] = Math.max(LEAST_GAIN, Math.sqrt(gain[n]) || 0);
  const balanced = (trace: Float64Array): Float64Array => quotient(trace, gain);
  const neighbours = placed.flatMap((others, line) => {
    const dip = localDip(
      lines[line].map((trace) => trace && balanced(trace)),
      mostLag,
      dipSd,
    );
    return others.map((one) => ({
      ...one,
      samples: balanced(alongDip(one.samples, dip, one.offset)),
    }));
  });
  return { samples: balanced(samples), neighbours, gain, rms };
}
