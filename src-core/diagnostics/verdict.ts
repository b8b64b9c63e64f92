/** What "converged" means. The manual gives the reasons for these numbers. */
export const THRESHOLDS = {
  rhat: 1.05,
  essBulk: 100,
  essTail: 50,
  /** Among hundreds of sites a few pass `rhat` by chance; none may pass `worstSiteRhat`. */
  siteShare: 0.05,
  worstSiteRhat: 1.2,
  chains: 2,
  drawsPerChain: 50,
} as const;

/** A null is a statistic that the draws could not give. */
export interface Mixing {
  rhat: number | null;
  essBulk: number | null;
  essTail: number | null;
}

export interface Evidence {
  chains: number;
  drawsPerChain: number;
  /** Every quantity that was sampled, under a name fit for a sentence. */
  quantities: (Mixing & { label: string })[];
  siteRhat: Float64Array;
  /** Names a site for a sentence, by its time. */
  describeSite: (site: number) => string;
}

export interface Verdict {
  converged: boolean;
  /** Why, in plain words. */
  reason: string;
  /** What to do next. */
  advice: string;
}

export function verdictText({ converged, reason, advice }: Verdict): string {
  return `${converged ? 'Converged' : 'Not converged'}. ${reason} ${advice}`.trim();
}

export function judge(evidence: Evidence, iterations: number): Verdict {
  const { chains, drawsPerChain, quantities } = evidence;
  if (drawsPerChain < THRESHOLDS.drawsPerChain) {
    return {
      converged: false,
      reason:
        `${drawsPerChain} draws a chain cannot show whether the chains have mixed; ` +
        `that takes at least ${THRESHOLDS.drawsPerChain}.`,
      advice: 'Run longer, or leave the iterations unset so that the run stops by itself.',
    };
  }
  if (chains < THRESHOLDS.chains) {
    return {
      converged: false,
      reason: 'One chain cannot show whether another would find the same answer.',
      advice: 'Run four chains.',
    };
  }
  const faults = findFaults(evidence);
  if (faults.length > 0) {
    return {
      converged: false,
      reason: faults.join(' '),
      advice:
        `Treat the estimates as provisional. Try ${4 * iterations} iterations; if that fails ` +
        'too, the data allows several answers, so try a longer window or hold what you know.',
    };
  }
  const rhat = Math.max(1, ...quantities.map((quantity) => quantity.rhat ?? 1));
  const ess = Math.min(...quantities.map((quantity) => quantity.essBulk ?? Infinity));
  const figures = `, with R-hat at most ${rhat.toFixed(2)} and at least ${Math.floor(ess)} effective draws`;
  return {
    converged: true,
    reason: `The ${chains} chains agree${quantities.length > 0 ? figures : ' on the spikes'}.`,
    advice: '',
  };
}

/** The worst failure of each kind, as sentences. */
export function findFaults({ quantities, siteRhat, describeSite }: Evidence): string[] {
  const faults: string[] = [];
  const worstBy = (badness: (mixing: Mixing) => number): Evidence['quantities'][number] | null =>
    quantities.filter((one) => badness(one) > 1).sort((a, b) => badness(b) - badness(a))[0] ?? null;

  const apart = worstBy(({ rhat }) => (rhat ?? Infinity) / THRESHOLDS.rhat);
  const slow = worstBy(({ essBulk }) => THRESHOLDS.essBulk / (essBulk ?? 0));
  const thinTails = worstBy(({ essTail }) => THRESHOLDS.essTail / (essTail ?? Infinity));
  if (apart) {
    faults.push(
      `The chains disagree on ${apart.label} (${rhatText(apart.rhat, THRESHOLDS.rhat)}).`,
    );
  } else if (slow) {
    faults.push(`There are ${essText(slow.essBulk, THRESHOLDS.essBulk, slow.label)}.`);
  } else if (thinTails) {
    const label = `the tails of ${thinTails.label}`;
    faults.push(`There are ${essText(thinTails.essTail, THRESHOLDS.essTail, label)}.`);
  }

  const worst = siteRhat.reduce((best, value, site) => (value > siteRhat[best] ? site : best), 0);
  const high = siteRhat.filter((value) => value > THRESHOLDS.rhat).length;
  if (siteRhat[worst] > THRESHOLDS.worstSiteRhat) {
    const figure = rhatText(siteRhat[worst], THRESHOLDS.worstSiteRhat);
    faults.push(`The chains disagree on the spike at ${describeSite(worst)} (${figure}).`);
  } else if (high > THRESHOLDS.siteShare * siteRhat.length) {
    faults.push(
      `The chains differ at ${high} of ${siteRhat.length} samples (R-hat above ${THRESHOLDS.rhat}).`,
    );
  }
  return faults;
}

function rhatText(rhat: number | null, limit: number): string {
  if (rhat === null || rhat === Infinity) return 'they are stuck';
  return `R-hat ${rhat.toFixed(rhat < limit + 0.01 ? 3 : 2)}, above ${limit}`;
}

function essText(ess: number | null, needed: number, label: string): string {
  return `only ${Math.floor(ess ?? 0)} effective draws of ${label}, of the ${needed} needed`;
}
