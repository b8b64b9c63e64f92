/**
 * The chains of a line's whitened trace. They make the very draws that `Rounds` would, but leave them
 * as rows of singles: so short a run is never saved, and packing its draws would cost more than making them.
 */
import type { AlignedDraw } from '../draws/chunk.ts';
import { inTime } from '../draws/reference.ts';
import { addWavelet, emptySums, type RunningSums } from '../draws/running-sums.ts';
import { sumDraws } from '../draws/site-sums.ts';
import { reportedTaps } from '../model/model.ts';
import type { State } from '../model/state.ts';
import { Random } from '../numerics/random.ts';
import type { CarriedDraw, ChainPlan } from '../planning/chain-plan.ts';
import { isKept } from '../planning/schedule.ts';
import { createLaneDraw, runsInLanes, type LaneDraw } from '../samplers/whitened/trace.ts';
import { carriedDraw } from './carried.ts';
import { startingState } from './start.ts';

/** Draws are summed this many at a time, which is all of them up to the first stop. */
const BATCH = 96;
const NO_READINGS = new Float64Array(0);

interface LaneChain {
  index: number;
  random: Random;
  state: Omit<State, 'x'> & { x: Float32Array };
  sums: RunningSums;
  /** Those after the burn-in. */
  kept: AlignedDraw[];
}

/** Every trace of a line carries the same ones. */
const wavelets = new WeakMap<CarriedDraw, Float64Array>();

function waveletOf(carried: CarriedDraw): Float64Array {
  const wavelet = wavelets.get(carried) ?? inTime(carried);
  wavelets.set(carried, wavelet);
  return wavelet;
}

export class LaneChains {
  readonly chains: LaneChain[];
  /** Iterations a chain. */
  done = 0;
  private readonly plan: ChainPlan;
  private readonly carried: CarriedDraw[];
  private readonly draw: LaneDraw;
  private readonly sites: Int32Array;

  /** Undefined for a plan that needs `Rounds`. */
  static for(plan: ChainPlan): LaneChains | undefined {
    const { carried, model, recipe } = plan;
    return carried && model.whitened && runsInLanes(recipe)
      ? new LaneChains(plan, carried)
      : undefined;
  }

  private constructor(plan: ChainPlan, carried: CarriedDraw[]) {
    const { model } = plan;
    this.plan = plan;
    this.carried = carried;
    this.draw = createLaneDraw(model);
    this.sites = new Int32Array(model.observation.sites);
    for (let site = 0; site < this.sites.length; site++) this.sites[site] = site;
    this.chains = Array.from({ length: plan.chains }, (_, index) => {
      const random = Random.stream(...plan.stream, index);
      const start = startingState(plan, index, random);
      const state = { ...start, x: new Float32Array(start.x) };
      const sums = emptySums(model.observation, reportedTaps(model));
      return { index, random, state, sums, kept: [] };
    });
  }

  advanceHere(until: number): void {
    const { burnIn } = this.plan.schedule;
    while (this.done < until) {
      const end = Math.min(until, Math.max(this.done, burnIn) + BATCH);
      for (const chain of this.chains) this.advance(chain, end);
      this.done = end;
    }
  }

  private advance({ index, random, state, sums, kept }: LaneChain, until: number): void {
    const { plan, sites } = this;
    const { schedule } = plan;
    const first = Math.max(this.done, schedule.burnIn) + 1;
    const rows = new Float32Array(Math.max(0, until + 1 - first) * sites.length);
    const draws: AlignedDraw[] = [];
    for (let iteration = this.done + 1; iteration <= until; iteration++) {
      const held = carriedDraw(this.carried, plan.chains, { index, iteration });
      this.draw(Object.assign(state, held), random);
      if (iteration < first) continue;
      const { rate, noiseVariance, spikeVariance, waveletVariance, offset } = state;
      const row = draws.length * sites.length;
      rows.set(state.x, row);
      draws.push({
        iteration,
        rate,
        noiseVariance,
        spikeVariance,
        waveletVariance,
        offset,
        held,
        wavelet: waveletOf(held),
        readings: NO_READINGS,
        sites,
        amplitudes: rows.subarray(row, row + sites.length),
      });
    }

    const more = sumDraws(draws, 0, sites.length);
    for (const name of ['q', 'x', 'xSquared'] as const) {
      const [total, added] = [sums[name], more[name]];
      for (let site = 0; site < sites.length; site++) total[site] += added[site];
    }
    for (const { wavelet } of draws) addWavelet(sums, wavelet);
    const wanted = draws.filter(({ iteration }) => isKept(schedule, iteration));
    // A view would keep the rows of the draws that are thinned out.
    const copied = (draw: AlignedDraw): AlignedDraw => ({
      ...draw,
      amplitudes: draw.amplitudes.slice(),
    });
    kept.push(...(wanted.length === draws.length ? wanted : wanted.map(copied)));
  }
}
