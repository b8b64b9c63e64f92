import { THRESHOLDS, type Verdict } from './verdict.ts';
import type { SiteVariances } from './site-rhat.ts';

/** Sites are pooled over a stretch about a wavelet long, so that one stuck spike still shows. */
const STRETCH = 25;

/**
 * The verdict on one trace of a line, whose chains are too short for an R-hat at each site. The
 * variances within and between half-chains are summed over sites before their ratio is taken.
 */
export function judgeTrace(
  { within, between, length }: SiteVariances,
  chains: number,
  describeSite: (site: number) => string,
): Verdict {
  if (chains < THRESHOLDS.chains || 2 * length < THRESHOLDS.drawsPerChain) {
    return {
      converged: false,
      reason: `It takes two chains of ${THRESHOLDS.drawsPerChain} draws to show that they agree.`,
      advice: 'Leave the chains and the iterations unset.',
    };
  }
  const pooledRhat = (from: number, to: number): number => {
    let [withinSum, betweenSum] = [0, 0];
    for (let site = from; site < Math.min(to, within.length); site++) {
      withinSum += within[site];
      betweenSum += between[site];
    }
    return betweenSum === 0 ? 1 : Math.sqrt((length - 1) / length + betweenSum / withinSum);
  };
  const advice = 'Treat this trace as provisional, or run it alone with more iterations.';
  const whole = pooledRhat(0, within.length);
  if (!(whole <= THRESHOLDS.rhat)) {
    return { converged: false, reason: `Its chains disagree (R-hat ${whole.toFixed(3)}).`, advice };
  }
  for (let from = 0; from < within.length; from += STRETCH) {
    const local = pooledRhat(from, from + STRETCH);
    if (local <= THRESHOLDS.worstSiteRhat) continue;
    const reason = `Its chains disagree just after ${describeSite(from)} (R-hat ${local.toFixed(2)}).`;
    return { converged: false, reason, advice };
  }
  return { converged: true, reason: `Its chains agree (R-hat ${whole.toFixed(3)}).`, advice: '' };
}
