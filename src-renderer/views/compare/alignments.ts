import type { Comparison, RunAlignment } from '../../../src-core/comparison/comparison.ts';

/** The alignments alone, as the main process takes them back. */
export function alignmentsOf({ runs }: Comparison): RunAlignment[] {
  return runs.map(({ run, sign, shift, scale }) => ({ run, sign, shift, scale }));
}

export function labelsOf({ runs }: Comparison): string[] {
  return runs.map(({ run }) => `#${run}`);
}
