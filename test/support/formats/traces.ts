import assert from 'node:assert/strict';
import { memorySource } from '../../../src-core/formats/byte-source.ts';
import { openTraceFile } from '../../../src-core/formats/open.ts';
import { Random } from '../../../src-core/numerics/random.ts';

/** Traces of whole numbers up to `size`, which every sample format holds exactly. */
export function wholeTraces(count, samples, size = 100, seed = 1) {
  const random = Random.stream(seed);
  return Array.from({ length: count }, () =>
    Array.from({ length: samples }, () => random.below(2 * size + 1) - size),
  );
}

export function sourceOf(content) {
  return memorySource(typeof content === 'string' ? Buffer.from(content) : content);
}

export function open(content, options = {}) {
  return openTraceFile(sourceOf(content), options);
}

export function tracesOf(file) {
  return Array.from({ length: file.info.traces }, (_, index) => file.readTrace(index));
}

export function samplesOf(file) {
  return tracesOf(file).map((trace) => [...trace.samples]);
}

export function joined(pieces) {
  return Buffer.concat([...pieces].map((piece) => Buffer.from(piece)));
}

export function assertRefused(work, message) {
  assert.throws(work, { name: 'InputError', message });
}

/** Asserts one warning that matches, or none at all if no pattern is given. */
export function assertWarning({ warnings }, pattern?) {
  if (pattern === undefined) assert.deepEqual(warnings, []);
  else assert.match(warnings.join('\n'), pattern);
}
