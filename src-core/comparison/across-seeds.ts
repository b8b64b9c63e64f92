import { pooled } from '../diagnostics/draws.ts';
import { essBulk, essTail } from '../diagnostics/ess.ts';
import { mpsrf } from '../diagnostics/mpsrf.ts';
import { rhat } from '../diagnostics/rhat.ts';
import { siteRhat } from '../diagnostics/site-rhat.ts';
import { judge, type Mixing } from '../diagnostics/verdict.ts';
import { evenSpread } from '../numerics/spread.ts';
import { mean } from '../numerics/summary.ts';
import { MOST_MPSRF_SITES } from '../results/conclusion.ts';
import type { Quantity } from '../results/quantities.ts';
import { nearestPhase } from '../signal/phase.ts';
import { sampleTime } from '../units/time.ts';
import type { AlignedChains } from './aligned-chains.ts';
import type { ChainDiagnosis } from './comparison.ts';

type Judged = Mixing & { name: string; label: string; mean: number };

/**
 * Judges the chains of runs that differ only in seed as if they were one run's. Runs that stopped
 * later are thinned to the shortest. Heavy: a task for a worker.
 */
export function diagnoseAcrossSeeds(runs: AlignedChains[]): ChainDiagnosis {
  const lengths = runs.flatMap((run) => run.lengths);
  const drawsPerChain = Math.min(...lengths);
  const scalars = judgeQuantities(runs, 'scalars', drawsPerChain);
  const taps = judgeQuantities(runs, 'taps', drawsPerChain);

  const spikes = runs.flatMap((run) => run.spikes ?? []).map((c) => evenSpread(c, drawsPerChain));
  const first = Math.max(...runs.map(({ sites }) => sites[0]));
  const end = Math.min(...runs.map(({ sites }) => sites[1]));
  const { t0, dt, length } = runs[0].axis ?? { t0: 0, dt: 0, length: 0 };
  const from = Math.max(0, first);
  const sites = length > 0 ? siteRhat(spikes, from, Math.min(length, end)) : new Float64Array();
  const supports = (): Int32Array[][] =>
    spikes.map((chain) =>
      chain.map((draw) => draw.sites.filter((s) => s >= first && s < end).map((s) => s - first)),
    );
  const affordable = spikes.length > 0 && end - first <= MOST_MPSRF_SITES;
  const factor = affordable ? mpsrf(supports(), end - first) : null;

  const evidence = {
    chains: lengths.length,
    drawsPerChain,
    quantities: [...scalars, ...taps],
    siteRhat: sites,
    describeSite: (site: number) => `${sampleTime(t0, dt, from + site)} s`,
  };
  return {
    chains: lengths.length,
    drawsPerChain,
    verdict: judge(evidence, Math.max(...runs.map((run) => run.iterations))),
    mpsrf: Number.isFinite(factor) ? factor : null,
    parameters: Object.fromEntries(
      scalars.map(({ name, mean, rhat, essBulk, essTail }) => [
        name,
        { mean, rhat, essBulk, essTail },
      ]),
    ),
    waveletRhat: worst(taps.flatMap((tap) => tap.rhat ?? [])),
    siteRhat: worst([...sites]),
  };
}

/** The quantities that all the runs have, each over all their chains. */
function judgeQuantities(runs: AlignedChains[], kind: 'scalars' | 'taps', draws: number): Judged[] {
  return runs[0][kind].flatMap(({ name, label }) => {
    const each = runs.flatMap((run) => run[kind].filter((quantity) => quantity.name === name));
    if (each.length < runs.length) return [];
    const chains = joinChains(each).map((all) => Float64Array.from(evenSpread([...all], draws)));
    const mixing = { rhat: rhat(chains), essBulk: essBulk(chains), essTail: essTail(chains) };
    return [{ name, label, mean: mean(pooled(chains)), ...mixing }];
  });
}

/** Runs of opposite polarity report phases 180° apart, which are one phase. */
function joinChains(each: Quantity[]): Float64Array[] {
  const chains = each.flatMap((quantity) => quantity.chains);
  if (each[0].name !== 'phase_deg') return chains;
  const centre = mean(pooled(each[0].chains));
  return chains.map((chain) => chain.map((angle) => nearestPhase(angle, centre)));
}

function worst(values: number[]): number | null {
  return values.length === 0 ? null : values.reduce((a, b) => Math.max(a, b));
}
