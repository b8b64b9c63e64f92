import { ChunkBuilder, type DrawChunk } from '../draws/chunk.ts';
import { alignWaveletDraw, type Reference } from '../draws/reference.ts';
import { addDraw, emptySums, type RunningSums } from '../draws/running-sums.ts';
import { reportedTaps, waveletDimension } from '../model/model.ts';
import { noiseFloor } from '../model/noise/floor.ts';
import type { State } from '../model/state.ts';
import type { WaveletDraw } from '../model/wavelet/family.ts';
import { Random, type RandomState } from '../numerics/random.ts';
import type { ChainPlan } from '../planning/chain-plan.ts';
import { isKept } from '../planning/schedule.ts';
import { createIteration } from '../samplers/create-iteration.ts';
import { carriedDraw } from './carried.ts';
import { startingState } from './start.ts';

/** In radians: about where tuning settles on field data. */
const FIRST_PHASE_STEP = 0.1;
/** Near the best rate for a random walk in one dimension. */
const PHASE_ACCEPTANCE = 0.4;
/** It lets the step change tenfold in a hundred iterations. */
const PHASE_TUNING_RATE = 0.05;
/** From each chain: enough for a mean that is steadier than any draw. */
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

export function startChain(plan: ChainPlan, index: number): Chain {
  const { model } = plan;
  const random = Random.stream(...plan.stream, index);
  const state = startingState(plan, index, random);
  return {
    index,
    iteration: 0,
    state,
    random: random.save(),
    phaseStep: FIRST_PHASE_STEP,
    lateWavelets: [],
    sums: emptySums(plan.target === 'trace' ? model.observation : null, reportedTaps(model)),
  };
}

/** One chain's share of a round. */
export interface Leg {
  plan: ChainPlan;
  chain: Chain;
  reference: Reference | null;
  until: number;
}

export interface Advanced {
  chain: Chain;
  chunk: DrawChunk;
}

/** The one chain loop: advances a chain, in place, to iteration `until`. */
export function advance({ plan, chain, reference, until }: Leg): Advanced {
  const { schedule, model } = plan;
  const blind = waveletDimension(model) > 0;
  const { state } = chain;
  const iterate = createIteration(model, plan.recipe);
  const random = new Random(chain.random);
  let kept = 0;
  for (let next = chain.iteration + 1; next <= until; next++)
    kept += Number(isKept(schedule, next));
  const draws = new ChunkBuilder(kept, state, plan.target === 'trace');

  while (chain.iteration < until) {
    const iteration = ++chain.iteration;
    if (plan.carried) Object.assign(state, carriedDraw(plan.carried, plan.chains, chain));
    const controls = {
      noiseFloor: noiseFloor(iteration, schedule.warmUp, model.noise.floorDb),
      phaseStep: chain.phaseStep,
    };
    const { signal, phaseAccepted } = iterate(state, controls, random);
    if (iteration > schedule.burnIn) {
      addDraw(chain.sums, state, signal, alignWaveletDraw(state, reference));
    } else if (blind) learnFromBurnIn(plan, chain, phaseAccepted);
    if (isKept(schedule, iteration)) draws.add(iteration, state);
  }
  chain.random = random.save();
  return { chain, chunk: draws.finish() };
}

function learnFromBurnIn({ schedule }: ChainPlan, chain: Chain, phaseAccepted: boolean): void {
  const adjustment = Math.exp(PHASE_TUNING_RATE * (Number(phaseAccepted) - PHASE_ACCEPTANCE));
  chain.phaseStep = Math.min(Math.PI / 2, chain.phaseStep * adjustment);

  const remaining = schedule.burnIn - chain.iteration;
  const span = schedule.burnIn / 2;
  if (remaining < span && remaining % Math.ceil(span / REFERENCE_DRAWS) === 0) {
    const { wavelet, rotation } = chain.state;
    chain.lateWavelets.push({ wavelet: wavelet.slice(), rotation: rotation && { ...rotation } });
  }
}
