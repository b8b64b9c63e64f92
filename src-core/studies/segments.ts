import { mpsrf } from '../diagnostics/mpsrf.ts';
import { firstFrom } from '../numerics/search.ts';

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
