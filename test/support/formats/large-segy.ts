import { closeSync, ftruncateSync, openSync, writeSync } from 'node:fs';
import { block, segyBytes } from './segy.ts';

export const LARGE_SAMPLES = 30_000;
const STRIDE = 240 + 4 * LARGE_SAMPLES;

/** A SEG-Y file of about `size` bytes, sparse on disk: each trace is its own number, then zeros. */
export function writeLargeSegy(path, size) {
  const traces = Math.ceil(size / STRIDE);
  const descriptor = openSync(path, 'w');
  writeSync(descriptor, segyBytes([[]], { binary: { '3221:i2': LARGE_SAMPLES } }), 0, 3600, 0);
  for (let index = 0; index < traces; index++) {
    const fields = {
      '21:i4': index + 1,
      '115:i2': LARGE_SAMPLES,
      '117:i2': 4000,
      '241:f4': index + 1,
    };
    writeSync(descriptor, block(244, fields), 0, 244, 3600 + index * STRIDE);
  }
  ftruncateSync(descriptor, 3600 + traces * STRIDE);
  closeSync(descriptor);
  return traces;
}
