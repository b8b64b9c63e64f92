/** What radar formats share: records of one size, and a time window in nanoseconds. */
import { InputError } from '../../errors.ts';
import { UNITS_IN_A_SECOND } from '../../units/time.ts';
import type { Findings } from '../findings.ts';

/** The records of `stride` bytes that `size` bytes hold. There is at least one. */
export function wholeRecords(size: number, stride: number, findings: Findings): number {
  const count = Math.floor(size / stride);
  if (count < 1) throw new InputError('It ends before its first whole trace. Copy it again.');
  findings.warnOfLeftover(size - count * stride, count);
  return count;
}

/** The sample interval in seconds; null if the window is no length of time. */
export function intervalOf(nanoseconds: number, samples: number): number | null {
  if (!(nanoseconds > 0 && nanoseconds < Infinity)) return null;
  return Number((nanoseconds / samples / UNITS_IN_A_SECOND.ns).toPrecision(12));
}
