import { laggedProduct, sum } from '../numerics/vectors.ts';
import type { Matrix } from './comparison.ts';

/** What Pearson's correlation between every two of some series needs. Those of their pieces add up. */
export interface ProductSums {
  count: number;
  sums: number[];
  /** Of each series with itself and those before it. */
  products: number[][];
}

/** The series are all of one length. */
export function productSums(series: Float64Array[]): ProductSums {
  return {
    count: series[0].length,
    sums: series.map((one) => sum(one)),
    products: series.map((one, i) =>
      series.slice(0, i + 1).map((other) => laggedProduct(one, other, 0)),
    ),
  };
}

export function addSums(total: ProductSums, piece: ProductSums): void {
  total.count += piece.count;
  piece.products.forEach((row, i) => {
    total.sums[i] += piece.sums[i];
    row.forEach((product, j) => (total.products[i][j] += product));
  });
}

export function correlations({ count, sums, products }: ProductSums): Matrix {
  const scatter = (i: number, j: number): number =>
    products[Math.max(i, j)][Math.min(i, j)] - (sums[i] * sums[j]) / count;
  return sums.map((_, i) =>
    sums.map((_, j) => {
      const value = scatter(i, j) / Math.sqrt(scatter(i, i) * scatter(j, j));
      return Number.isFinite(value) ? Math.max(-1, Math.min(1, value)) : null;
    }),
  );
}
