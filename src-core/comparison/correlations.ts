import { laggedProduct, sum } from '../numerics/vectors.ts';
import type { Matrix } from './comparison.ts';

/** Pearson's correlation between every two of some series, which arrive a piece at a time. */
export class Correlations {
  private count = 0;
  private readonly sums: number[];
  private readonly products: number[][];

  constructor(size: number) {
    this.sums = new Array(size).fill(0);
    this.products = this.sums.map(() => [...this.sums]);
  }

  /** One piece of each series, all of one length. */
  add(pieces: Float64Array[]): this {
    this.count += pieces[0].length;
    pieces.forEach((piece, i) => {
      this.sums[i] += sum(piece);
      for (let j = 0; j <= i; j++) this.products[i][j] += laggedProduct(piece, pieces[j], 0);
    });
    return this;
  }

  matrix(): Matrix {
    const { count, sums, products } = this;
    const scatter = (i: number, j: number): number =>
      products[Math.max(i, j)][Math.min(i, j)] - (sums[i] * sums[j]) / count;
    return sums.map((_, i) =>
      sums.map((_, j) => {
        const value = scatter(i, j) / Math.sqrt(scatter(i, i) * scatter(j, j));
        return Number.isFinite(value) ? Math.max(-1, Math.min(1, value)) : null;
      }),
    );
  }
}
