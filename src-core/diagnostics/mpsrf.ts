import { pivotedCholesky, solveInRange } from '../numerics/pivoted-cholesky.ts';
import { symmetricEigenvalues } from '../numerics/symmetric-eigenvalues.ts';
import { commonLength } from './draws.ts';
import { countSpikePairs, countSpikes } from './spike-counts.ts';

/** m n (n − 1) V_intra = n Σ qqᵀ − Σⱼ cⱼcⱼᵀ from the counts c: whole numbers, so it is exact. */
function withinScatter(pairs: Float64Array, counts: Float64Array[], draws: number): Float64Array {
  const scatter = pairs.map((count) => draws * count);
  for (const count of counts) {
    const size = count.length;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) scatter[i * size + j] -= count[i] * count[j];
    }
  }
  return scatter;
}

/** m n times each chain's mean less the mean of all, again in whole numbers. */
function chainOffsets(counts: Float64Array[]): Float64Array[] {
  const totals = counts.reduce((sum, count) => sum.map((total, i) => total + count[i]));
  return counts.map((count) => count.map((own, i) => counts.length * own - totals[i]));
}

/** The largest eigenvalue of Σ yyᵀ, which is also that of the vectors' small Gram matrix. */
function largestSpread(vectors: Float64Array[]): number {
  const gram = vectors.flatMap((a) =>
    vectors.map((b) => a.reduce((sum, entry, k) => sum + entry * b[k], 0)),
  );
  return symmetricEigenvalues(Float64Array.from(gram), vectors.length)[vectors.length - 1];
}

/**
 * Brooks and Gelman's multivariate potential scale reduction factor of the spike indicators q, for
 * m chains of n draws: (n − 1)/n + (m + 1)/m · λmax(V_intra⁻¹ V_inter), with no square root.
 * `chains[j][t]` lists, ascending, the sites with a spike in draw t of chain j.
 *
 * V_intra is usually singular, so the eigenvalue is taken in its range. If the chains differ in a
 * direction along which none of them moves, the factor is Infinity. It is null for fewer than two
 * chains or two draws.
 */
export function mpsrf(chains: Int32Array[][], sites: number): number | null {
  const m = chains.length;
  const n = commonLength(chains);
  if (m < 2 || n < 2) return null;

  // A site that is the same in every draw adds nothing to either covariance.
  const allCounts = countSpikes(chains, sites);
  const varying = Int32Array.from({ length: sites }, (_, site) => site).filter(
    (site) =>
      allCounts.some((count) => count[site] > 0) && allCounts.some((count) => count[site] < n),
  );
  const counts = allCounts.map((count) => Float64Array.from(varying, (site) => count[site]));

  const scatter = withinScatter(countSpikePairs(chains, sites, varying), counts, n);
  const factor = pivotedCholesky(scatter, varying.length);
  const whitened: Float64Array[] = [];
  for (const offset of chainOffsets(counts)) {
    const solution = solveInRange(factor, offset);
    if (solution === null) return Infinity;
    whitened.push(solution);
  }
  // Undo the scales: m n (n − 1) on V_intra, and (m n)² (m − 1) on V_inter.
  const eigenvalue = (largestSpread(whitened) * (n - 1)) / (m * n * (m - 1));
  return (n - 1) / n + ((m + 1) / m) * eigenvalue;
}
