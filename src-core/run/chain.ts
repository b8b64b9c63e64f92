import { alignTo, IN_PLACE, type Alignment } from '../estimates/alignment.ts';
import { ChunkBuilder, type DrawChunk } from '../estimates/draws.ts';
import { addDraw, emptySums, type RunningSums } from '../estimates/running-sums.ts';
import type { State } from '../model/model.ts';
import { Random, type RandomState } from '../numerics/random.ts';
import { sum } from '../numerics/vectors.ts';
import { createIteration } from '../samplers/iteration.ts';
import type { Plan } from './plan.ts';
import { isKept } from './schedule.ts';
import { dispersedStart, paperStart } from './start.ts';
import { decisionSpan, noiseFloor } from './warm-up.ts';

const FIRST_PHASE_STEP = 0.1;
const PHASE_ACCEPTANCE = 0.4;
const PHASE_TUNING_RATE = 0.05;
const REFERENCE_DRAWS = 40;

/** A chain's checkpoint: going on from it gives what never stopping would have given. */
export interface Chain {
  /** Iterations done. */
  iteration: number;
  state: State;
  random: RandomState;
  phaseStep: number;
  /** The mean share of sites with a spike, over the warm-up's decision span. */
  spikeShare: number;
  /** Draws from the last third of the burn-in, from which the reference wavelet is made. */
  lateWavelets: Float64Array[];
  sums: RunningSums;
}

/** What the chains decide together, between rounds. */
export interface Decisions {
  keepFloor: boolean;
  /** What draws are aligned to; null for a known wavelet, and until the burn-in ends. */
  reference: Float64Array | null;
}

export function startChain(plan: Plan, index: number): Chain {
  const { model, settings } = plan;
  const random = Random.stream(settings.seed, plan.window.trace, index);
  const state =
    settings.preset === 'paper'
      ? paperStart(model, random)
      : dispersedStart(model, index, plan.chains);
  return {
    iteration: 0,
    state,
    random: random.save(),
    phaseStep: FIRST_PHASE_STEP,
    spikeShare: 0,
    lateWavelets: [],
    sums: emptySums(model.observation),
  };
}

export function alignmentOf(wavelet: Float64Array, { reference }: Decisions): Alignment {
  return reference ? alignTo(reference, wavelet) : IN_PLACE;
}

/** The one chain loop: advances a chain, in place, to iteration `until`. */
export function advanceChain(
  plan: Plan,
  chain: Chain,
  decisions: Decisions,
  until: number,
): DrawChunk {
  const { schedule } = plan;
  const { state } = chain;
  const iterate = createIteration(plan.model, plan.recipe);
  const random = new Random(chain.random);
  const draws = new ChunkBuilder();

  while (chain.iteration < until) {
    const iteration = ++chain.iteration;
    const controls = {
      noiseFloor: noiseFloor(iteration, schedule.warmUp, decisions.keepFloor),
      phaseStep: chain.phaseStep,
    };
    const { signal, phaseAccepted } = iterate(state, controls, random);
    if (iteration <= schedule.burnIn) learnFromBurnIn(plan, chain, phaseAccepted);
    else addDraw(chain.sums, state, signal, alignmentOf(state.wavelet, decisions));
    if (isKept(schedule, iteration)) draws.add(iteration, state);
  }
  chain.random = random.save();
  return draws.finish();
}

function learnFromBurnIn({ schedule }: Plan, chain: Chain, phaseAccepted: boolean): void {
  const { iteration, state } = chain;
  const adjustment = Math.exp(PHASE_TUNING_RATE * (Number(phaseAccepted) - PHASE_ACCEPTANCE));
  chain.phaseStep = Math.min(Math.PI / 2, chain.phaseStep * adjustment);

  const { from, to } = decisionSpan(schedule.warmUp);
  if (iteration > from && iteration <= to) {
    chain.spikeShare += sum(state.q) / state.q.length / (to - from);
  }

  const remaining = schedule.burnIn - iteration;
  const spacing = Math.ceil(schedule.burnIn / 3 / REFERENCE_DRAWS);
  if (remaining < schedule.burnIn / 3 && remaining % spacing === 0) {
    chain.lateWavelets.push(state.wavelet.slice());
  }
}
