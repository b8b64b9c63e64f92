import { commonLength } from './draws.ts';
import { mpsrf } from './mpsrf.ts';

export interface MpsrfPoint {
  iterations: number;
  mpsrf: number | null;
}

/**
 * Brooks and Gelman's graphical diagnostic: after each whole batch of iterations, the MPSRF of the
 * second halves of the chains so far. The middle draw of an odd length counts as burn-in.
 */
export function mpsrfCurve(chains: Int32Array[][], sites: number, batch: number): MpsrfPoint[] {
  if (!Number.isInteger(batch) || batch < 1) {
    throw new RangeError(`A batch must be a whole number of iterations, not ${batch}.`);
  }
  return Array.from({ length: Math.floor(commonLength(chains) / batch) }, (_, index) => {
    const iterations = (index + 1) * batch;
    const secondHalves = chains.map((chain) => chain.slice(Math.ceil(iterations / 2), iterations));
    return { iterations, mpsrf: mpsrf(secondHalves, sites) };
  });
}
