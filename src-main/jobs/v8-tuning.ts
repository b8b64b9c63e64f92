/** Another V8 might refuse these flags, so they are for that of the Node that comes with Spikelet. */
import { setFlagsFromString } from 'node:v8';

const IS_TUNED_FOR = process.versions.v8.startsWith('13.6.');

/** Left to itself, V8 spends a sixth of a short run on optimising code that is only warm. */
const PATIENT_COMPILER = [
  '--invocation-count-for-turbofan=15000',
  '--invocation-count-for-osr=4000',
  '--max-inlined-bytecode-size-cumulative=150',
];
/** A worker's heap is small and its arrays are many, so V8 would search all of it after every few traces. */
const PATIENT_COLLECTOR = '--initial-old-space-size=64';
/** Over a long run V8 doubles the room for new objects again and again, which takes 100 MB and gains nothing. */
const SMALL_NURSERY = '--max-semi-space-size=16';

export const WORKER_FLAGS = IS_TUNED_FOR
  ? [...PATIENT_COMPILER, PATIENT_COLLECTOR, SMALL_NURSERY]
  : [];

/** The same for a process that has already started: that room stays as it is. */
export function keepNurserySmall(): void {
  if (IS_TUNED_FOR) setFlagsFromString('--semi-space-growth-factor=1');
}
