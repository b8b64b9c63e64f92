import { essBulk, essTail } from '../../diagnostics/ess.ts';
import { rhat } from '../../diagnostics/rhat.ts';
import { siteRhat } from '../../diagnostics/site-rhat.ts';
import {
  findFaults,
  judge,
  SHARED_THRESHOLDS,
  THRESHOLDS,
  type Evidence,
  type Verdict,
} from '../../diagnostics/verdict.ts';
import { mean, quantileOfSorted, standardDeviation } from '../../numerics/summary.ts';
import { SHARED } from '../planning/plan.ts';
import { siteTime, type Posterior } from './posterior.ts';
import { scalarQuantities, waveletQuantities, type Quantity } from './quantities.ts';
import type { ParameterSummary } from '../result.ts';

export interface Assessment {
  verdict: Verdict;
  /** Whether more iterations could mend anything. One chain can be settled, though not converged. */
  settled: boolean;
  parameters: Record<string, ParameterSummary>;
  taps: ParameterSummary[];
}

export function assess(posterior: Posterior): Assessment {
  const { plan, draws } = posterior;
  const scalars = scalarQuantities(posterior).map(summarise);
  const taps = waveletQuantities(posterior).map(summarise);
  // Sites outside the window are no part of the result, nor are any in a line's first stage.
  const first = Math.max(0, posterior.firstSite);
  const end = plan.trace === SHARED ? first : posterior.firstSite + plan.axis.length;
  const evidence: Evidence = {
    chains: draws.length,
    drawsPerChain: draws[0].length,
    quantities: [...scalars, ...taps]
      .filter(({ summary }) => !summary.fixed)
      .map(({ label, summary }) => ({ label, ...summary })),
    thresholds: plan.trace === SHARED ? SHARED_THRESHOLDS : THRESHOLDS,
    siteRhat: siteRhat(draws, first, end),
    describeSite: (site) => `${siteTime(posterior, first + site)} s`,
  };
  return {
    verdict: judge(evidence, posterior.iterations),
    settled: findFaults(evidence).length === 0,
    parameters: Object.fromEntries(scalars.map(({ name, summary }) => [name, summary])),
    taps: taps.map(({ summary }) => summary),
  };
}

function summarise(quantity: Quantity): Quantity & { summary: ParameterSummary } {
  const { chains, fixed } = quantity;
  if (fixed) {
    const value = chains[0][0];
    const unavailable = { rhat: null, essBulk: null, essTail: null };
    return {
      ...quantity,
      summary: { mean: value, sd: 0, q05: value, q95: value, ...unavailable, fixed },
    };
  }
  const sorted = new Float64Array(chains.length * chains[0].length);
  chains.forEach((chain, index) => sorted.set(chain, index * chain.length));
  sorted.sort();
  const summary = {
    mean: mean(sorted),
    sd: sorted.length > 1 ? standardDeviation(sorted) : 0,
    q05: quantileOfSorted(sorted, 0.05),
    q95: quantileOfSorted(sorted, 0.95),
    rhat: rhat(chains),
    essBulk: essBulk(chains),
    essTail: essTail(chains),
    fixed,
  };
  return { ...quantity, summary };
}
