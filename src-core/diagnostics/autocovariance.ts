import { fft, nextPowerOfTwo } from '../numerics/fft.ts';
import { mean } from '../numerics/summary.ts';
import { commonLength } from './draws.ts';

function writeCentred(chain: Float64Array, target: Float64Array): void {
  const centre = mean(chain);
  for (let t = 0; t < chain.length; t++) target[t] = chain[t] - centre;
}

/**
 * The autocovariance at lags 0 to n − 1, averaged over the chains, each about its own mean. Every
 * lag is divided by n, which keeps the sequence positive semidefinite (Geyer, 1992).
 */
export function meanAutocovariance(chains: Float64Array[]): Float64Array {
  const length = commonLength(chains);
  // The padding stops the transform's circular products from wrapping round.
  const size = nextPowerOfTwo(2 * length);
  const re = new Float64Array(size);
  const im = new Float64Array(size);
  const power = new Float64Array(size);
  // Two chains share a transform: the real part of the autocovariance of a + ib is the sum of theirs.
  for (let index = 0; index < chains.length; index += 2) {
    writeCentred(chains[index], re);
    if (index + 1 < chains.length) writeCentred(chains[index + 1], im);
    fft(re, im);
    for (let k = 0; k < size; k++) power[k] += re[k] * re[k] + im[k] * im[k];
    re.fill(0);
    im.fill(0);
  }
  fft(power, im, true);
  return power.subarray(0, length).map((sum) => sum / (length * chains.length));
}
