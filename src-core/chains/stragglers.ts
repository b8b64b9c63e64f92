/**
 * Once, late in the burn-in, a blind chain that is plainly caught in a poor mode takes over the
 * state of a better one. It keeps its own random stream, and the user is told.
 */
import { unpackDraws, type Draw, type DrawChunk } from '../draws/chunk.ts';
import { copyState } from '../model/model.ts';
import { mean } from '../numerics/summary.ts';
import { SHARED, type Plan } from '../planning/plan.ts';
import { circularMean, DEGREES, nearestPhase } from '../signal/phase.ts';
import type { Chain } from './chain.ts';

const FEWEST_BURN_IN = 200;
const EXCESS_SPIKES = 1.4;
const BETTER_FIT = 0.85;
const FAR_DEGREES = 45;
const NEAR_DEGREES = 20;

interface Rescue {
  straggler: number;
  leader: number;
  note: string;
}

/** The iteration at which stragglers are looked for; null if they never are. */
export function rescueIteration({ settings, model, schedule }: Plan): number | null {
  if (settings.preset === 'paper' || model.fixed.wavelet) return null;
  return schedule.burnIn < FEWEST_BURN_IN ? null : Math.ceil(0.7 * schedule.burnIn);
}

export function rescueStragglers(
  plan: Plan,
  chains: Chain[],
  chunks: DrawChunk[][],
): { chains: Chain[]; notes: string[] } {
  const recent = chunks.map((chain) =>
    chain.flatMap(unpackDraws).filter((draw) => draw.iteration > 0.85 * chains[0].iteration),
  );
  const rescues = plan.dense ? farInPhase(plan, recent) : wastefulOfSpikes(recent);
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

/** One chain far from three or more that agree. Only many traces make a phase that narrow. */
function farInPhase({ trace, model }: Plan, recent: Draw[][]): Rescue[] {
  if (trace !== SHARED || !model.constantPhase || recent.length < 4) return [];
  const phases = recent.map((draws) =>
    circularMean(
      draws.map((draw) => (draw.turn?.angle ?? 0) * DEGREES),
      180,
    ),
  );
  return phases.flatMap((phase, straggler) => {
    const others = phases.filter((_, chain) => chain !== straggler);
    const centre = circularMean(others, 180);
    const distance = (angle: number): number => Math.abs(nearestPhase(angle - centre));
    if (distance(phase) < FAR_DEGREES || others.some((one) => distance(one) > NEAR_DEGREES))
      return [];
    const note =
      `Chain ${straggler + 1} was restarted in the burn-in: it lay near ${Math.round(phase)}° ` +
      `while the others agreed on ${Math.round(centre)}°. The phase may have a second mode there.`;
    return [{ straggler, leader: (straggler + 1) % phases.length, note }];
  });
}
