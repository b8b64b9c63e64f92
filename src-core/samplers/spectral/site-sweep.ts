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

const RULE = 8;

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
  private readonly shares: Address;
  private readonly rule: Address;
  private readonly scratch: Address;
  /** A spike's log odds where the data says nothing for it, less those of its prior. */
  private penalty = 0;

  constructor(arena: DenseArena, sites: number, taps: number) {
    this.arena = arena;
    this.reach = wholeVectors(taps - 1);
    this.block = Math.max(2 * this.reach, wholeVectors(sites / LANES));
    const room = LANES * this.block;
    this.x = reserveSingles(arena, room);
    this.projection = reserveSingles(arena, room);
    this.gates = reserveSingles(arena, room);
    this.shares = reserveSingles(arena, LANES * (this.reach + 4));
    this.rule = reserveSingles(arena, RULE);
    this.scratch = reserveSingles(arena, 5 * room + LANES * this.reach);
    singlesAt(arena, this.gates, room).fill(CLOSED);
  }

  open(first: number, count: number): void {
    const gates = singlesAt(this.arena, this.gates, LANES * this.block);
    for (let site = first; site < first + count; site++) {
      gates[LANES * (site % this.block) + Math.floor(site / this.block)] = 0;
    }
  }

  /** With the pivot d = ‖h‖² + σε²/σx², a spike's amplitude is N(hᵀr/d, σε²/d). */
  prepare({ wavelet, noiseVariance, spikeVariance }: State): void {
    const { singles } = this.arena;
    const energy = squaredNorm(wavelet);
    const pivot = energy + noiseVariance / spikeVariance;
    const variance = noiseVariance / pivot;
    for (let lag = 1; lag < wavelet.length; lag++) {
      const at = this.shares / SINGLE_BYTES + LANES * lag;
      const share = laggedProduct(wavelet, wavelet, lag) / pivot;
      singles[at] = singles[at + 1] = singles[at + 2] = singles[at + 3] = share;
    }
    const rule = this.rule / SINGLE_BYTES;
    singles[rule + 1] = 2 * variance;
    singles[rule + 2] = Math.sqrt(variance);
    singles[rule + 3] = FRESH * Math.sqrt(variance);
    singles[rule + 4] = OVERSHOOT;
    singles[rule + 5] = 1 / pivot;
    singles[rule + 6] = energy / pivot;
    this.penalty = Math.log(variance / spikeVariance) / 2;
  }

  run({ rate }: State): void {
    const { arena, x, projection, gates, block, shares, reach, rule, scratch } = this;
    arena.singles[rule / SINGLE_BYTES] = Math.log(rate / (1 - rate)) + this.penalty;
    arena.kernels.sweepSites(x, projection, gates, block, shares, reach, rule, scratch);
  }
}
