import { describe, test } from 'node:test';
import {
  factorInPlace,
  logDeterminant,
  solveLower,
  solveTransposed,
} from '../../../src-core/numerics/cholesky.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { dot, matrixOf } from '../../support/dense.ts';
import { assertVectorClose } from '../../support/samplers/assertions.ts';
import { assertClose, sample } from '../../support/statistics.ts';

for (const size of [1, 2, 7, 30]) {
  describe(`a matrix of size ${size}, made from a known factor`, () => {
    const random = Random.stream(1, size);
    const root = matrixOf(size, (i, j) =>
      i === j ? 2 + random.uniform() : j < i ? random.normal() / 2 : 0,
    );
    const vector = sample(size, () => random.normal());
    // The upper triangle must never be read.
    const product = matrixOf(size, (i, j) => (j <= i ? dot(root[i], root[j]) : NaN));
    const factor = Float64Array.from(product.flatMap((row) => [...row]));
    factorInPlace(factor, size);

    test('gives that factor back', () => {
      root.forEach((row, i) =>
        assertVectorClose(factor.slice(i * size, i * size + i + 1), row.slice(0, i + 1), 1e-12),
      );
    });

    test('solveLower undoes R, and solveTransposed Rᵀ', () => {
      const transposed = matrixOf(size, (i, j) => root[j][i]);
      for (const [matrix, solve] of [
        [root, solveLower],
        [transposed, solveTransposed],
      ]) {
        const values = Float64Array.from(matrix, (row) => dot(row, vector));
        solve(factor, size, values);
        assertVectorClose(values, vector, 1e-12, solve.name);
      }
    });

    test('has its determinant', () => {
      const determinant = root.reduce((total, row, i) => total * row[i], 1);
      assertClose(logDeterminant(factor, size), Math.log(determinant), 1e-12);
    });
  });
}
