import type { Checkpoint } from '../chains/checkpoint.ts';
import { alignWaveletDraw, makeReference } from '../draws/reference.ts';
import { pooledMean } from '../draws/running-sums.ts';
import { indexOfPeak, paddedSlice } from '../numerics/vectors.ts';
import type { Plan } from '../planning/plan.ts';
import { orientationOf } from './posterior.ts';

/** A glimpse of a run under way. Shapes only: nothing here is in the user's units. */
export interface Preview {
  /** Each chain's latest wavelet, aligned to the others. */
  wavelets: Float64Array[];
  /** For a single trace, the mean so far at each sample of the window. */
  reflectivity?: Float64Array;
  /** Why the chains had not converged when they were last judged. */
  shortfall?: string;
}

export function previewOf(plan: Plan, { chains, reference }: Checkpoint): Preview {
  const states = chains.map((chain) => chain.state);
  const target = plan.model.wavelet.held
    ? null
    : (reference ?? makeReference(states, plan.peak === 'on-a-sample'));
  const wavelets = states.map((state) => alignWaveletDraw(state, target).wavelet);
  const sums = chains.map((chain) => chain.sums);
  if (sums[0].count === 0) {
    const sign = target ? Math.sign(wavelets[0][indexOfPeak(wavelets[0])]) : 1;
    return { wavelets: wavelets.map((wavelet) => wavelet.map((value) => sign * value)) };
  }
  const { sign, firstSite } = orientationOf(plan, pooledMean(sums, 'wavelet'));
  const signed = (values: Float64Array): Float64Array => values.map((value) => sign * value);
  return {
    wavelets: wavelets.map(signed),
    reflectivity:
      plan.target === 'wavelet'
        ? undefined
        : signed(paddedSlice(pooledMean(sums, 'x'), firstSite, plan.axis.length)),
  };
}
