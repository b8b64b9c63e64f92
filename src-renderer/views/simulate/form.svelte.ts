import { logLineSchema, simulationSchema } from '../../../src-core/simulation/settings.ts';
import type { ChosenFile } from '../../../src-main/workbench/api.ts';
import { initialTexts } from './fields.ts';

export const KINDS = ['sparse spikes', 'a well log'] as const;

/** What is typed in the Simulate view. It is kept while other views are shown. */
export const form = $state({
  kind: KINDS[0] as string,
  spikes: initialTexts(simulationSchema),
  line: initialTexts(logLineSchema),
  log: undefined as ChosenFile | undefined,
  /** How to read the log, by flag. */
  overrides: {} as Record<string, string>,
  curves: { sonic: '', density: '', sonicOnly: false },
});
