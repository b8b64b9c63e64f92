import { mpsrf } from '../diagnostics/mpsrf.ts';

/** The index of the first of the ascending sites that is at least `site`. */
function firstFrom(sites: Int32Array, site: number): number {
  let [low, high] = [0, sites.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sites[middle] < site) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The MPSRF of q over the sites from `start`, `length` of them. */
export function segmentMpsrf(chains: Int32Array[][], start: number, length: number): number {
  const cut = (sites: Int32Array): Int32Array =>
    sites
      .subarray(firstFrom(sites, start), firstFrom(sites, start + length))
      .map((site) => site - start);
  return (
    mpsrf(
      chains.map((chain) => chain.map(cut)),
      length,
    ) ?? Infinity
  );
}
