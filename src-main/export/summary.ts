import { verdictText } from '../../src-core/diagnostics/verdict.ts';
import type { RunRecord } from '../store/catalogue.ts';
import { snakeCasedDeep } from './snake-case.ts';

/** summary.json. Nothing in it but `run` and `seconds` differs between repeats of a run. */
export function summaryJson(record: RunRecord): object {
  const { run, seconds, sourceName, release, settings, summary } = record;
  const { seed, storage = 'exact' } = settings;
  const described = { run, source: sourceName, release, seed, storage, settings };
  if (!summary) return snakeCasedDeep(described) as object;
  const { verdict, parameters, notes, ...figures } = summary;
  const judged = { converged: verdict.converged, verdict: verdictText(verdict) };
  return snakeCasedDeep({
    ...described,
    ...judged,
    ...figures,
    seconds,
    notes,
    parameters,
  }) as object;
}
