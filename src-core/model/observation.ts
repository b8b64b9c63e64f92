export type Boundary = 'open' | 'zero';

/**
 * The data as the samplers see it: M + P samples z, of which site i reaches z[i], …, z[i + P].
 * Samples that are not observed (the open boundary's padding, holes, mutes) are integrated out,
 * which is to give them no weight in the likelihood.
 */
export interface Observation {
  /** M, the number of places where a spike may stand. */
  sites: number;
  /** P + 1, the wavelet's length. */
  taps: number;
  /** How many samples stand before the window's first. */
  padding: number;
  /** z, and 0 where it is not observed. */
  data: Float64Array;
  /** 1 where z is observed, else 0. */
  weight: Uint8Array;
  observedCount: number;
  /** Each n, from 0 to M + P, where weight[n] differs from weight[n − 1]; outside z it is 0. */
  edges: Int32Array;
}

/** `samples` has NaN where one is missing. `tail` is how far the wavelet rings beyond its taps. */
export function observe(
  samples: Float64Array,
  taps: number,
  boundary: Boundary,
  tail = 0,
): Observation {
  // Reflectors up to P samples outside an open window still ring into it.
  const padding = boundary === 'open' ? taps - 1 + tail : 0;
  const length = samples.length + 2 * padding;
  const data = new Float64Array(length);
  const weight = new Uint8Array(length);
  let observedCount = 0;
  for (let n = 0; n < samples.length; n++) {
    if (Number.isNaN(samples[n])) continue;
    data[padding + n] = samples[n];
    weight[padding + n] = 1;
    observedCount++;
  }
  const edges: number[] = [];
  for (let n = 0; n < length; n++) if (weight[n] !== edges.length % 2) edges.push(n);
  if (edges.length % 2 === 1) edges.push(length);
  const sites = length - taps + 1;
  return { sites, taps, padding, data, weight, observedCount, edges: Int32Array.from(edges) };
}

/** weight[n] − weight[n − 1] at an edge: edges alternate between starts and ends of data. */
export function edgeSign(edgeIndex: number): number {
  return edgeIndex % 2 === 0 ? 1 : -1;
}

/** Writes z − offset where z is observed, and 0 elsewhere. */
export function removeOffset(observation: Observation, offset: number, out: Float64Array): void {
  const { data, weight } = observation;
  for (let n = 0; n < data.length; n++) out[n] = data[n] - offset * weight[n];
}
