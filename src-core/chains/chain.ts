import { ChunkBuilder, type DrawChunk } from '../draws/chunk.ts';
import { alignWaveletDraw, type Reference, type WaveletDraw } from '../draws/reference.ts';
import { addDraw, emptySums, type RunningSums } from '../draws/running-sums.ts';
import type { State } from '../model/model.ts';
import { Random, type RandomState } from '../numerics/random.ts';
import { keepsFloor, reportedTaps, SHARED, type Plan } from '../planning/plan.ts';
import { isKept } from '../planning/schedule.ts';
import { createIteration } from '../samplers/iteration.ts';
import { dispersedStart, paperStart } from './start.ts';
import { noiseFloor } from './warm-up.ts';

const FIRST_PHASE_STEP = 0.1;
const PHASE_ACCEPTANCE = 0.4;
const PHASE_TUNING_RATE = 0.05;
const REFERENCE_DRAWS = 40;

/** A chain's checkpoint: going on from it gives what never stopping would have given. */
export interface Chain {
  index: number;
  /** Iterations done. */
  iteration: number;
  state: State;
  random: RandomState;
  phaseStep: number;
  /** Draws from the second half of the burn-in, from which the reference is made. */
  lateWavelets: WaveletDraw[];
  sums: RunningSums;
}

export function startChain(plan: Plan, index: number): Chain {
  const { model, settings } = plan;
  const random = Random.stream(settings.seed, plan.trace, index);
  const state =
    settings.preset === 'paper' && !model.constantPhase
      ? paperStart(model, random)
      : dispersedStart(model, index, plan.chains);
  return {
    index,
    iteration: 0,
    state,
    random: random.save(),
    phaseStep: FIRST_PHASE_STEP,
    lateWavelets: [],
    sums: emptySums(model.observation, reportedTaps(model)),
  };
}

/** The one chain loop: advances a chain, in place, to iteration `until`. */
export function advanceChain(
  plan: Plan,
  chain: Chain,
  reference: Reference | null,
  until: number,
): DrawChunk {
  const { schedule } = plan;
  const { state } = chain;
  const iterate = createIteration(plan.model, plan.recipe);
  const random = new Random(chain.random);
  let kept = 0;
  for (let next = chain.iteration + 1; next <= until; next++)
    kept += Number(isKept(schedule, next));
  const draws = new ChunkBuilder(kept, state, plan.trace !== SHARED);

  while (chain.iteration < until) {
    const iteration = ++chain.iteration;
    if (plan.carried) Object.assign(state, carriedDraw(plan.carried, plan, chain));
    const controls = {
      noiseFloor: noiseFloor(iteration, schedule.warmUp, keepsFloor(plan)),
      phaseStep: chain.phaseStep,
    };
    const { signal, phaseAccepted } = iterate(state, controls, random);
    if (iteration > schedule.burnIn) {
      addDraw(chain.sums, state, signal, alignWaveletDraw(state, reference));
    } else if (!plan.model.fixed.wavelet) learnFromBurnIn(plan, chain, phaseAccepted);
    if (isKept(schedule, iteration)) draws.add(iteration, state);
  }
  chain.random = random.save();
  return draws.finish();
}

/**
 * The carried draws are in order of phase. A chain walks up and down them, so that its wavelet
 * changes little from one iteration to the next and its spikes can keep up.
 */
function carriedDraw<T>(draws: T[], { chains }: Plan, { index, iteration }: Chain): T {
  const period = 2 * draws.length;
  const step = (iteration + Math.floor((index * period) / chains)) % period;
  return draws[Math.min(step, period - 1 - step)];
}

function learnFromBurnIn({ schedule }: Plan, chain: Chain, phaseAccepted: boolean): void {
  const adjustment = Math.exp(PHASE_TUNING_RATE * (Number(phaseAccepted) - PHASE_ACCEPTANCE));
  chain.phaseStep = Math.min(Math.PI / 2, chain.phaseStep * adjustment);

  const remaining = schedule.burnIn - chain.iteration;
  const span = schedule.burnIn / 2;
  if (remaining < span && remaining % Math.ceil(span / REFERENCE_DRAWS) === 0) {
    const { wavelet, turn } = chain.state;
    chain.lateWavelets.push({ wavelet: wavelet.slice(), turn: turn && { ...turn } });
  }
}
