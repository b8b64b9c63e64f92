/** The number of draws that every chain has; 0 if there are no chains. */
export function commonLength(chains: ArrayLike<unknown>[]): number {
  const length = chains.length > 0 ? chains[0].length : 0;
  if (chains.some((chain) => chain.length !== length)) {
    throw new RangeError('Chains that are diagnosed together must be of one length.');
  }
  return length;
}

/** Whether the draws are all finite and not all equal, without which no diagnostic is defined. */
export function isDiagnosable(chains: Float64Array[]): boolean {
  let varies = false;
  for (const chain of chains) {
    for (let t = 0; t < chain.length; t++) {
      if (!Number.isFinite(chain[t])) return false;
      if (chain[t] !== chains[0][0]) varies = true;
    }
  }
  return varies;
}

/** A new array of all the draws, chain after chain. */
export function pooled(chains: Float64Array[]): Float64Array {
  const length = commonLength(chains);
  const draws = new Float64Array(chains.length * length);
  chains.forEach((chain, index) => draws.set(chain, index * length));
  return draws;
}
