/**
 * Once, late in the burn-in, a blind chain that is plainly caught in a poor mode takes over the
 * state of a better one. It keeps its own random stream, and the user is told.
 */
import { unpackDraws, type Draw, type DrawChunk } from '../draws/chunk.ts';
import { copyState } from '../model/state.ts';
import { mean } from '../numerics/summary.ts';
import type { ChainPlan } from '../planning/chain-plan.ts';
import type { Chain } from './chain.ts';

/** In a shorter burn-in, a chain that lags may only be slow. */
const FEWEST_BURN_IN = 200;
/** The rest of the burn-in lets a restarted chain part from its leader. */
const RESCUE_AT = 0.7;
/** Chains are compared on the iterations after this share of those done. */
const RECENT = 0.85;
/** Sound chains differ by a tenth in their spikes; a wavelet folded into them adds half or more. */
const EXCESS_SPIKES = 1.4;
/** A noise variance this much smaller earns the extra spikes. */
const BETTER_FIT = 0.85;

interface Rescue {
  straggler: number;
  leader: number;
  note: string;
}

/** The iteration at which stragglers are looked for; null if they never are. */
export function rescueIteration({ restarts, schedule }: ChainPlan): number | null {
  if (restarts === 'none' || schedule.burnIn < FEWEST_BURN_IN) return null;
  return Math.ceil(RESCUE_AT * schedule.burnIn);
}

export function rescueStragglers(
  chains: Chain[],
  chunks: DrawChunk[][],
): { chains: Chain[]; notes: string[] } {
  const recent = chunks.map((chain) =>
    chain.flatMap(unpackDraws).filter((draw) => draw.iteration > RECENT * chains[0].iteration),
  );
  const rescues = wastefulOfSpikes(recent);
  return {
    chains: chains.map((chain, index) => {
      const rescue = rescues.find(({ straggler }) => straggler === index);
      if (!rescue) return chain;
      const { state, lateWavelets } = chains[rescue.leader];
      return { ...chain, state: copyState(state), lateWavelets: [...lateWavelets] };
    }),
    notes: rescues.map(({ note }) => note),
  };
}

/** Far more spikes for no better fit: part of the wavelet has been folded into the reflectivity. */
function wastefulOfSpikes(recent: Draw[][]): Rescue[] {
  const spikes = recent.map((draws) => mean(draws.map((draw) => draw.sites.length)));
  const noise = recent.map((draws) => mean(draws.map((draw) => draw.noiseVariance)));
  const leader = spikes.indexOf(Math.min(...spikes));
  return [...spikes.keys()]
    .filter((chain) => spikes[chain] > EXCESS_SPIKES * spikes[leader] + 1)
    .filter((chain) => noise[chain] > BETTER_FIT * noise[leader])
    .map((straggler) => ({
      straggler,
      leader,
      note:
        `Chain ${straggler + 1} was restarted from chain ${leader + 1} in the burn-in: it used ` +
        `${Math.round(spikes[straggler])} spikes where ${Math.round(spikes[leader])} fitted as well.`,
    }));
}
