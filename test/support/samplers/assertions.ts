import assert from 'node:assert/strict';
import { assertClose } from '../statistics.ts';

/** Asserts that two vectors agree, to `tolerance` times the expected one's largest entry. */
export function assertVectorClose(actual, expected, tolerance, label = 'vector') {
  assert.equal(actual.length, expected.length, `the length of ${label}`);
  const scale = expected.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  expected.forEach((value, i) => assertClose(actual[i], value, tolerance, `${label}[${i}]`, scale));
}

export function assertMatrixClose(actual, expected, tolerance, label = 'matrix') {
  const entries = (matrix) => matrix.flatMap((row) => [...row]);
  assertVectorClose(entries(actual), entries(expected), tolerance, label);
}

export function assertSameGaussian(actual, expected, tolerance) {
  assertVectorClose(actual.mean, expected.mean, tolerance, 'mean');
  assertMatrixClose(actual.covariance, expected.covariance, tolerance, 'covariance');
}
