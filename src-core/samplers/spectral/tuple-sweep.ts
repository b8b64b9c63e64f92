import {
  LANES,
  reserveSingles,
  SINGLE_BYTES,
  wholeVectors,
  type Address,
  type DenseArena,
} from '../../kernels/dense.ts';
import type { State } from '../../model/state.ts';
import { laggedProduct } from '../../numerics/vectors.ts';
import { CLOSED, type Sweep } from './sweep.ts';

/** The singles in a node's rule: its base, gain, mean and sd, and then its shares. */
const RULE = 12;
/** Room for the longest tuple, in whole vectors. */
const TUPLE_ROOM = 8;

/**
 * The K-tuple step on four blocks of sites at once. Sites more than P apart are
 * independent given the rest, so it redraws the first half of every block, and then the second.
 */
export class TupleSweep implements Sweep {
  readonly x: Address;
  readonly projection: Address;
  readonly takesResidual = false;
  private readonly arena: DenseArena;
  private readonly k: number;
  /** P, made even. */
  private readonly reach: number;
  /** The sites in half a block. */
  private readonly stretch: number;
  private readonly gates: Address;
  private readonly overlaps: Address;
  private readonly rules: Address;
  private readonly scratch: Address;
  /** For each subset of a tuple, what is left of σε²·A among the sites before it. */
  private readonly remainders: Float64Array;

  constructor(arena: DenseArena, sites: number, taps: number, k: number) {
    this.arena = arena;
    this.k = k;
    this.reach = Math.max(2, taps - (taps % 2));
    const margin = wholeVectors(this.reach + TUPLE_ROOM) + TUPLE_ROOM;
    this.stretch = Math.max(margin, wholeVectors(sites / (2 * LANES)));
    const room = 2 * LANES * this.stretch + 2 * margin;
    this.x = reserveSingles(arena, margin + room) + margin * SINGLE_BYTES;
    this.projection = reserveSingles(arena, room);
    this.gates = reserveSingles(arena, room);
    this.setGates(0, room, CLOSED);
    this.overlaps = reserveSingles(arena, LANES * margin);
    this.rules = reserveSingles(arena, RULE << k);
    this.scratch = reserveSingles(arena, 5 * LANES * (this.stretch + 3 * margin));
    this.remainders = new Float64Array((k * k) << k);
  }

  open(first: number, count: number): void {
    this.setGates(first, count, 0);
  }

  prepare({ wavelet, noiseVariance, spikeVariance }: State): void {
    const { k, remainders } = this;
    const { singles } = this.arena;
    for (let lag = 0; lag < Math.max(k, wavelet.length); lag++) {
      const ridge = lag === 0 ? noiseVariance / spikeVariance : 0;
      const overlap = laggedProduct(wavelet, wavelet, lag) + ridge;
      const at = this.overlaps / SINGLE_BYTES + LANES * lag;
      singles[at] = singles[at + 1] = singles[at + 2] = singles[at + 3] = overlap;
      for (let row = lag; row < k; row++) remainders[row * k + row - lag] = overlap;
    }
  }

  run(state: State): void {
    this.writeRules(state);
    const { x, projection, gates, stretch, overlaps, reach, rules, k, scratch } = this;
    // Each stretch runs on into the next, so that tuples also straddle the joins.
    const sites = stretch + wholeVectors(k - 1);
    for (let half = 0; half < 2; half++) {
      const start = half * stretch * SINGLE_BYTES;
      this.arena.kernels.sweepTuples(
        x + start,
        projection + start,
        gates + start,
        2 * stretch,
        sites,
        overlaps,
        reach,
        rules,
        k,
        scratch,
      );
    }
  }

  /**
   * A node adds a spike to its parent's, at a site before them all. With that site's residual r and
   * pivot d, the log weight rises by log(λ/(1 − λ)) − ½ log(d·σx²/σε²) + r²/(2d·σε²), and the
   * amplitude is N(r/d, σε²/d). Its shares are how much of r each earlier site's residual loses.
   */
  private writeRules({ rate, noiseVariance, spikeVariance }: State): void {
    const { k, remainders } = this;
    const { singles } = this.arena;
    const odds = (rate / (1 - rate)) * Math.sqrt(noiseVariance / spikeVariance);
    for (let site = k - 1, parents = 1; site >= 0; site--, parents *= 2) {
      for (let parent = 0; parent < parents; parent++) {
        const from = parent * k * k;
        const to = (parent + parents) * k * k;
        const rule = this.rules / SINGLE_BYTES + (parent + parents) * RULE;
        const pivot = remainders[from + site * k + site];
        singles[rule] = Math.LOG2E * Math.log(odds / Math.sqrt(pivot));
        singles[rule + 1] = Math.LOG2E / (2 * pivot * noiseVariance);
        singles[rule + 2] = 1 / pivot;
        singles[rule + 3] = Math.sqrt(noiseVariance / pivot);
        for (let row = 0; row < site; row++) {
          const share = remainders[from + site * k + row] / pivot;
          singles[rule + 4 + row] = share;
          for (let column = 0; column <= row; column++) {
            remainders[to + row * k + column] =
              remainders[from + row * k + column] - share * remainders[from + site * k + column];
          }
        }
      }
    }
  }

  private setGates(first: number, count: number, gate: number): void {
    const start = this.gates / SINGLE_BYTES + first;
    this.arena.singles.fill(gate, start, start + count);
  }
}
