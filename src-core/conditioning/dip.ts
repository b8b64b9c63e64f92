/** Reading neighbouring traces along the dip, so that one bed lies at one sample on all of them. */
import { zeroFilled } from '../numerics/vectors.ts';
import { smoothed } from '../signal/smoothing.ts';

/** Each sample of lag costs this share of a correlation, so that a cycle skip must earn its place. */
const LAG_PENALTY = 0.3;
/** Lanczos's interpolation with four lobes is good to 1% up to 0.35 cycles a sample. */
const LOBES = 4;
const PHASE_BITS = 5;
const PHASES = 1 << PHASE_BITS;

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));

/** For each fraction of a sample, the weights of the samples from 1 − LOBES to LOBES. */
const WEIGHTS = Float64Array.from({ length: PHASES * 2 * LOBES }, (_, index) => {
  const distance = (index % (2 * LOBES)) + 1 - LOBES - Math.floor(index / (2 * LOBES)) / PHASES;
  return sinc(distance) * sinc(distance / LOBES);
});

/**
 * The samples by which events come later on each next trace. It is one dip for the whole line of
 * traces, which noise cannot bend as it would a pick for each pair, and which a fault does not follow.
 */
export function localDip(line: (Float64Array | null)[], mostLag: number, sd: number): Float64Array {
  const filled = line.map((trace) => trace && zeroFilled(trace));
  const length = filled.find(Boolean)?.length ?? 0;
  const correlations = Array.from({ length: 2 * mostLag + 1 }, (_, index) => {
    const lag = index - mostLag;
    const products = new Float64Array(length);
    for (let i = 1; i < filled.length; i++) {
      const [earlier, later] = [filled[i - 1], filled[i]];
      if (earlier && later) addProducts(earlier, later, lag, products);
    }
    return smoothed(products, sd);
  });
  return peakLags(correlations, mostLag);
}

/** Each product is put half way between its two samples. */
function addProducts(
  earlier: Float64Array,
  later: Float64Array,
  lag: number,
  products: Float64Array,
): void {
  const { length } = products;
  const back = lag >> 1;
  const end = Math.min(length + back, length - lag + back, length);
  for (let n = Math.max(0, back, back - lag); n < end; n++) {
    products[n] += earlier[n - back] * later[n - back + lag];
  }
}

/** At each sample, the lag of the best correlation, to a fraction by a parabola. */
function peakLags(correlations: Float64Array[], mostLag: number): Float64Array {
  const { length } = correlations[mostLag];
  const bestScores = correlations[mostLag].slice();
  const bests = new Int32Array(length).fill(mostLag);
  for (let index = 1; index < 2 * mostLag; index++) {
    const correlation = correlations[index];
    const share = 1 - LAG_PENALTY * (index / mostLag - 1) ** 2;
    for (let n = 0; n < length; n++) {
      if (correlation[n] * share <= bestScores[n]) continue;
      bests[n] = index;
      bestScores[n] = correlation[n] * share;
    }
  }
  const dip = new Float64Array(length);
  for (let n = 0; n < length; n++) {
    const best = bests[n];
    const before = correlations[best - 1][n];
    const after = correlations[best + 1][n];
    const curvature = 2 * correlations[best][n] - before - after;
    const fraction = curvature > 0 ? (after - before) / (2 * curvature) : 0;
    dip[n] = best - mostLag + Math.max(-0.5, Math.min(0.5, fraction));
  }
  return dip;
}

/** A trace `offset` places away, read along the dip; NaN where that falls on no sample. */
export function alongDip(trace: Float64Array, dip: Float64Array, offset: number): Float64Array {
  const padded = zeroFilled(trace, LOBES);
  const read = new Float64Array(trace.length).fill(NaN);
  for (let n = 0; n < trace.length; n++) {
    const place = Math.floor((n + offset * dip[n]) * PHASES + 0.5) | 0;
    const whole = place >> PHASE_BITS;
    const phase = place & (PHASES - 1);
    const next = phase === 0 ? whole : whole + 1;
    if (whole < 0 || next >= trace.length || Number.isNaN(trace[whole] + trace[next])) continue;
    let total = 0;
    for (let k = 0; k < 2 * LOBES; k++)
      total += WEIGHTS[2 * LOBES * phase + k] * padded[whole + 1 + k];
    read[n] = total;
  }
  return read;
}
