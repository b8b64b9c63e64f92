import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fft, nextPowerOfTwo } from '../../../src-core/numerics/fft.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { assertClose, sample } from '../../support/statistics.ts';

function noise(length) {
  const random = Random.stream(1, length);
  return [0, 1].map(() => sample(length, () => random.normal()));
}

function transformed([re, im], inverse) {
  const copy = [re.slice(), im.slice()];
  fft(...copy, inverse);
  return copy;
}

function transformByDefinition([re, im]) {
  const length = re.length;
  const result = [new Float64Array(length), new Float64Array(length)];
  for (let k = 0; k < length; k++) {
    for (let j = 0; j < length; j++) {
      const angle = (-2 * Math.PI * ((j * k) % length)) / length;
      result[0][k] += re[j] * Math.cos(angle) - im[j] * Math.sin(angle);
      result[1][k] += re[j] * Math.sin(angle) + im[j] * Math.cos(angle);
    }
  }
  return result;
}

function assertSameSignal(actual, expected) {
  expected.forEach((part, which) =>
    part.forEach((value, k) => assertClose(actual[which][k], value, 1e-12, `entry ${k}`, 1)),
  );
}

test('the transform equals its definition', () => {
  for (const length of [1, 2, 4, 256, 8, 64]) {
    const signal = noise(length);
    assertSameSignal(transformed(signal), transformByDefinition(signal));
  }
});

test('the inverse undoes it', () => {
  for (const length of [1, 2, 1024]) {
    const signal = noise(length);
    assertSameSignal(transformed(transformed(signal), true), signal);
  }
});

test('a longer transform in between changes no bit of the result', () => {
  const before = transformed(noise(128));
  transformed(noise(16_384));
  assert.deepEqual(transformed(noise(128)), before);
});

test('other lengths are refused', () => {
  assert.throws(() => fft(new Float64Array(6), new Float64Array(6)), /power-of-two/);
  assert.throws(() => fft(new Float64Array(8), new Float64Array(4)), /power-of-two/);
});

test('nextPowerOfTwo rounds up', () => {
  assert.deepEqual([0, 1, 2, 3, 1024, 1025].map(nextPowerOfTwo), [1, 1, 2, 4, 1024, 2048]);
});
