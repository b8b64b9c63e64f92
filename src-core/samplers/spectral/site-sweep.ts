import {
  LANES,
  reserveSingles,
  SINGLE_BYTES,
  singlesAt,
  wholeVectors,
  type Address,
  type DenseArena,
} from '../../kernels/dense.ts';
import type { State } from '../../model/state.ts';
import { laggedProduct, squaredNorm } from '../../numerics/vectors.ts';
import { FRESH, OVERSHOOT } from './overrelaxation.ts';
import { CLOSED, type Sweep } from './sweep.ts';

const RULE = 12;

type Prior = Pick<State, 'rate' | 'spikeVariance'>;

/** Cheng's single-site step with its amplitudes overrelaxed, on four blocks of sites at once. */
export class SiteSweep implements Sweep {
  readonly x: Address;
  readonly projection: Address;
  readonly takesResidual = true;
  private readonly arena: DenseArena;
  /** P, and the sites in a block, both in whole vectors. */
  private readonly reach: number;
  private readonly block: number;
  /** These have a vector for each place in a block, and for each lag. */
  private readonly gates: Address;
  private readonly backwardGates: Address;
  private readonly shares: Address;
  private readonly rule: Address;
  private readonly scratch: Address;
  /** The amplitudes that `tryUnder` drew, and whether they are in reverse. */
  private readonly tried: Address;
  private backward = false;
  private energy = 0;
  private noiseVariance = 0;

  constructor(arena: DenseArena, sites: number, taps: number) {
    this.arena = arena;
    this.reach = wholeVectors(taps - 1);
    this.block = Math.max(2 * this.reach, wholeVectors(sites / LANES));
    const room = LANES * this.block;
    this.x = reserveSingles(arena, room);
    this.projection = reserveSingles(arena, room);
    this.tried = reserveSingles(arena, room);
    this.gates = reserveSingles(arena, 2 * room);
    this.backwardGates = this.gates + room * SINGLE_BYTES;
    this.shares = reserveSingles(arena, LANES * (this.reach + 4));
    this.rule = reserveSingles(arena, RULE);
    this.scratch = reserveSingles(arena, 5 * room + LANES * this.reach);
    singlesAt(arena, this.gates, 2 * room).fill(CLOSED);
  }

  open(first: number, count: number): void {
    const gates = singlesAt(this.arena, this.gates, 2 * LANES * this.block);
    for (let site = first; site < first + count; site++) {
      const place = LANES * (site % this.block) + Math.floor(site / this.block);
      gates[place] = gates[gates.length - 1 - place] = 0;
    }
  }

  prepare(state: State): void {
    this.prepareFrom(state, state);
  }

  run(state: State): void {
    this.sweep(this.x, this.gates, state);
  }

  /**
   * Sweeps a copy of the spikes from one prior to another, and uses up the projection. It gives the rise in
   * Σ log(1 + odds), with each site's odds as they stood at its turn. `run` must be prepared for afresh.
   */
  tryUnder(state: State, from: Prior, backward: boolean): number {
    const { arena, x, tried, projection, block, rule, scratch } = this;
    const { kernels, singles } = arena;
    const bytes = LANES * block * SINGLE_BYTES;
    const gates = backward ? this.backwardGates : this.gates;
    this.backward = backward;
    arena.bytes.copyWithin(tried, x, x + bytes);
    if (backward) for (const values of [tried, projection]) kernels.reverse(values, bytes);
    this.prepareFrom(from, state);
    this.sweep(tried, gates, state);
    const [before, after] = [this.varianceUnder(from), this.varianceUnder(state)];
    singles[rule / SINGLE_BYTES + 8] = this.baseUnder(from);
    singles[rule / SINGLE_BYTES + 9] = before / after;
    return kernels.riseInEvidence(scratch, block, gates, rule);
  }

  keepTried(): void {
    const { arena, x, tried } = this;
    const bytes = LANES * this.block * SINGLE_BYTES;
    if (this.backward) arena.kernels.reverse(tried, bytes);
    arena.bytes.copyWithin(x, tried, tried + bytes);
  }

  /** With the pivot d = ‖h‖² + σε²/σx², a spike's amplitude is N(hᵀr/d, σε²/d). */
  private varianceUnder({ spikeVariance }: Prior): number {
    return this.noiseVariance / (this.energy + this.noiseVariance / spikeVariance);
  }

  /** A spike's log odds where the data says nothing for it. */
  private baseUnder(prior: Prior): number {
    const { rate, spikeVariance } = prior;
    return Math.log(rate / (1 - rate)) + Math.log(this.varianceUnder(prior) / spikeVariance) / 2;
  }

  /** An old amplitude is overrelaxed from its place in the law that it had `from` some prior. */
  private prepareFrom(from: Prior, state: State): void {
    const { wavelet, noiseVariance, spikeVariance } = state;
    const { singles } = this.arena;
    this.energy = squaredNorm(wavelet);
    this.noiseVariance = noiseVariance;
    const pivot = this.energy + noiseVariance / spikeVariance;
    const variance = this.varianceUnder(state);
    const widening = Math.sqrt(variance / this.varianceUnder(from));
    for (let lag = 1; lag < wavelet.length; lag++) {
      const at = this.shares / SINGLE_BYTES + LANES * lag;
      const share = laggedProduct(wavelet, wavelet, lag) / pivot;
      singles[at] = singles[at + 1] = singles[at + 2] = singles[at + 3] = share;
    }
    const rule = this.rule / SINGLE_BYTES;
    singles[rule + 1] = 2 * variance;
    singles[rule + 2] = Math.sqrt(variance);
    singles[rule + 3] = FRESH * Math.sqrt(variance);
    singles[rule + 4] = OVERSHOOT * widening;
    singles[rule + 5] = 1 / pivot;
    singles[rule + 6] = this.energy / pivot;
    singles[rule + 7] = OVERSHOOT / widening;
  }

  private sweep(x: Address, gates: Address, prior: Prior): void {
    const { arena, projection, block, shares, reach, rule, scratch } = this;
    arena.singles[rule / SINGLE_BYTES] = this.baseUnder(prior);
    arena.kernels.sweepSites(x, projection, gates, block, shares, reach, rule, scratch);
  }
}
