import { counted } from '../../src-core/formats/findings.ts';
import type { TraceFileInfo } from '../../src-core/formats/trace-file.ts';
import { short } from './numbers.ts';

export function shapeText({ traces, samples, longest, dt }: TraceFileInfo): string {
  const length = longest === undefined ? samples : `up to ${longest}`;
  const interval = dt === null ? 'interval unknown' : `${short(dt * 1000, 6)} ms`;
  return `${counted(traces, 'trace')} × ${length} samples, ${interval}`;
}
