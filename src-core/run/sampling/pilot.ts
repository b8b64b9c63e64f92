import { unpackDraws } from '../../estimates/draws.ts';
import { mean } from '../../numerics/summary.ts';
import type { Plan } from '../planning/plan.ts';
import type { Execute } from '../tasks.ts';
import { startChain } from './chain.ts';

const PILOT_CHAINS = 2;

/**
 * At each share of the warm-up, the share of sites with a spike above which the data is dense. The
 * first look spares plainly dense data the wait. The last, with the floor 30 dB down, catches data
 * whose few strong events hid the rest below the floor.
 */
const LOOKS = [
  { at: 0.15, denseAbove: 0.35 },
  { at: 0.5, denseAbove: 0.2 },
  { at: 0.75, denseAbove: 0.3 },
];

/** Decides whether data is dense, by two short chains that anneal as if it were sparse. */
export async function isDense(sparsePlan: Plan, execute: Execute): Promise<boolean> {
  const plan = { ...sparsePlan, chains: PILOT_CHAINS };
  const { sites, weight, taps } = plan.model.observation;
  // Sites in a mute or a gap only repeat the prior.
  const inData = (site: number): boolean => weight[site + (taps >> 1)] === 1;
  const counted = Array.from({ length: sites }, (_, site) => site).filter(inData).length;
  let chains = Array.from({ length: PILOT_CHAINS }, (_, index) => startChain(plan, index));

  for (const { at, denseAbove } of LOOKS) {
    const until = Math.ceil(at * plan.schedule.warmUp);
    const round = await Promise.all(
      chains.map((chain) => execute('advance', { plan, chain, reference: null, until })),
    );
    chains = round.map(({ chain }) => chain);
    const shares = round
      .flatMap(({ chunk }) => unpackDraws(chunk))
      .filter((draw) => draw.iteration > 0.7 * until)
      .map((draw) => draw.sites.filter(inData).length / counted);
    if (mean(shares) > denseAbove) return true;
  }
  return false;
}
