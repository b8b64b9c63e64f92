import { verdictText } from '../../src-core/diagnostics/verdict.ts';
import type { RunRecord } from '../workbench/api.ts';

function snakeCased(fields: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(fields).map(([key, value]) => [
      key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
      value,
    ]),
  );
}

/** summary.json. Nothing in it but `run` and `seconds` differs between repeats of a run. */
export function summaryJson(record: RunRecord): Record<string, unknown> {
  const { run, seconds, sourceName, release, settings, summary } = record;
  const described = {
    run,
    source: sourceName,
    release,
    seed: settings.seed,
    settings: snakeCased(settings),
  };
  if (!summary) return described;
  const { verdict, parameters, notes, ...figures } = summary;
  return {
    ...described,
    converged: verdict.converged,
    verdict: verdictText(verdict),
    ...snakeCased(figures),
    seconds,
    notes,
    parameters: Object.fromEntries(
      Object.entries(parameters).map(([name, parameter]) => [name, snakeCased(parameter)]),
    ),
  };
}
