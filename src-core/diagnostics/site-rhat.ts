import type { Draw } from '../estimates/draws.ts';

/**
 * For each site, the larger of the split R-hat of its indicator and of its amplitude, from sparse
 * sums. (Ranks would not change an indicator's R-hat.) It is 1 where nothing ever varies, and
 * infinite where each half-chain is constant but they differ.
 */
export function siteRhat(chains: Draw[][], siteCount: number): Float64Array {
  const length = Math.floor(chains[0].length / 2);
  const halves = chains.flatMap((draws) => [draws.slice(0, length), draws.slice(-length)]);
  const sums = halves.map((draws) => {
    const [q, x, xSquared] = [0, 1, 2].map(() => new Float64Array(siteCount));
    for (const { sites, amplitudes } of draws) {
      for (let k = 0; k < sites.length; k++) {
        q[sites[k]]++;
        x[sites[k]] += amplitudes[k];
        xSquared[sites[k]] += amplitudes[k] * amplitudes[k];
      }
    }
    return { q, x, xSquared };
  });
  return Float64Array.from({ length: siteCount }, (_, site) => {
    const indicators = sums.map(({ q }) => q[site]);
    const amplitudes = sums.map(({ x }) => x[site]);
    const squares = sums.map(({ xSquared }) => xSquared[site]);
    return Math.max(
      rhatFromSums(indicators, indicators, length),
      rhatFromSums(amplitudes, squares, length),
    );
  });
}

function rhatFromSums(totals: number[], squares: number[], length: number): number {
  const count = totals.length;
  const grandMean = totals.reduce((a, b) => a + b) / (count * length);
  let within = 0;
  let between = 0;
  totals.forEach((total, i) => {
    within += (squares[i] - (total * total) / length) / ((length - 1) * count);
    between += (total / length - grandMean) ** 2 / (count - 1);
  });
  if (within <= 0) return between > 0 ? Infinity : 1;
  return Math.sqrt((length - 1) / length + between / within);
}
