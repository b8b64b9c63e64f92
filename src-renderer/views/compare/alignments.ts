import type { Comparison, RunAlignment } from '../../../src-core/comparison/comparison.ts';
import { rangeAround } from '../../../src-core/settings/ranges.ts';
import type { SectionExtent, SectionOf } from '../../../src-main/workbench/api.ts';
import { call } from '../../bridge/calls.svelte.ts';

/** The alignments alone, as the main process takes them back. */
export function alignmentsOf({ runs }: Comparison): RunAlignment[] {
  return runs.map(({ run, sign, shift, scale }) => ({ run, sign, shift, scale }));
}

export function labelsOf({ runs }: Comparison): string[] {
  return runs.map(({ run }) => `#${run}`);
}

/** A section's own scale, over the traces and times that are compared. */
export async function commonExtent(
  { traces, start, end }: Comparison,
  of: SectionOf,
): Promise<SectionExtent> {
  return { ...(await call('sectionExtent', { of })), traces: rangeAround(traces), start, end };
}
