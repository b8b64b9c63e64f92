import { essBulk, essTail } from '../diagnostics/ess.ts';
import { rhat } from '../diagnostics/rhat.ts';
import { siteRhat } from '../diagnostics/site-rhat.ts';
import { findFaults, judge, type Evidence, type Verdict } from '../diagnostics/verdict.ts';
import { mean, quantileOfSorted, standardDeviation } from '../numerics/summary.ts';
import { instant } from '../units/figures.ts';
import { siteTime, type Posterior } from './posterior.ts';
import { scalarQuantities, shapeQuantities, sortedDraws, type Quantity } from './quantities.ts';
import type { ParameterSummary } from './result.ts';

export interface Assessment {
  verdict: Verdict;
  /** Whether more iterations could mend nothing. One chain can be settled, though not converged. */
  settled: boolean;
  parameters: Record<string, ParameterSummary>;
}

export function assess(posterior: Posterior): Assessment {
  const { plan, draws } = posterior;
  const scalars = scalarQuantities(posterior).map((one) => ({ ...one, summary: summarise(one) }));
  // Sites outside the window are no part of the result, nor are any in a line's first stage.
  const first = Math.max(0, posterior.firstSite);
  const end = plan.target === 'wavelet' ? first : posterior.firstSite + plan.axis.length;
  const evidence: Evidence = {
    chains: draws.length,
    drawsPerChain: draws[0].length,
    quantities: [
      ...scalars.filter(({ fixed }) => !fixed).map(({ label, summary }) => ({ label, ...summary })),
      // The worst tail among dozens of taps would be low by chance, so theirs are not judged.
      ...shapeQuantities(posterior).map(({ label, chains }) => ({
        label,
        rhat: rhat(chains),
        essBulk: essBulk(chains),
        essTail: null,
      })),
    ],
    siteRhat: siteRhat(draws, first, end),
    describeSite: (site) =>
      instant(siteTime(posterior, first + site), { dt: plan.axis.dt, digits: 7 }),
  };
  return {
    verdict: judge(evidence, posterior.iterations),
    settled: findFaults(evidence).length === 0,
    parameters: Object.fromEntries(scalars.map(({ name, summary }) => [name, summary])),
  };
}

function summarise(quantity: Quantity): ParameterSummary {
  const { chains, fixed } = quantity;
  if (fixed) {
    const value = chains[0][0];
    const unavailable = { rhat: null, essBulk: null, essTail: null };
    return { mean: value, sd: 0, q05: value, q95: value, ...unavailable, fixed };
  }
  const sorted = sortedDraws(quantity);
  return {
    mean: mean(sorted),
    sd: sorted.length > 1 ? standardDeviation(sorted) : 0,
    q05: quantileOfSorted(sorted, 0.05),
    q95: quantileOfSorted(sorted, 0.95),
    rhat: rhat(chains),
    essBulk: essBulk(chains),
    essTail: essTail(chains),
    fixed,
  };
}
