import { judgeModel } from '../checks/check.ts';
import { checkFit, type FitFigures } from '../checks/fit.ts';
import type { RunSummary } from './result.ts';

/** Adds the checks of the fit to those of the first stage, and gives the verdict its second part. */
export function judgedSummary(summary: RunSummary, fit: FitFigures | undefined): RunSummary {
  const checks = [...(fit ? checkFit(fit) : []), ...(summary.checks ?? [])];
  const { usable, advice } = judgeModel(checks, summary.verdict);
  const doubts = checks.filter(({ passed }) => !passed).map(({ message }) => message);
  return {
    ...summary,
    verdict: { ...summary.verdict, advice },
    usable,
    checks,
    explained: fit && Math.round(fit.explained) / 1000,
    notes: [...doubts, ...summary.notes],
  };
}
