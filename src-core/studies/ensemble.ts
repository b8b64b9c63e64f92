import { sum } from '../numerics/vectors.ts';
import type { Problem } from './benchmark.ts';
import type { Contender } from './contenders.ts';
import { alignedSites, StudyChain } from './study-chain.ts';
import { range, type StudyContext } from './study.ts';

/** The paper's b: the MPSRF is taken after every so many iterations. */
export const BATCH = 100;
/** Brooks and Gelman's threshold. */
export const CONVERGED_MPSRF = 1.2;

/** Several chains of one sampler on one problem, advanced a batch at a time and timed. */
export class Ensemble {
  /** Of each chain, in whole batches. */
  iterations = 0;
  /** Of sampling alone, over all the chains. */
  seconds = 0;
  /** The counted work, as a mean over the chains. */
  private work = 0;

  private readonly problem: Problem;
  private readonly contender: Contender;
  private readonly clock: StudyContext['clock'];
  private readonly chains: StudyChain[];
  /** For each chain, the aligned sites of the draws in its second half. */
  readonly secondHalves: Int32Array[][];
  /** Draws wait here, so that aligning them is not timed. */
  private readonly batch: { q: Uint8Array; wavelet: Float64Array }[];

  constructor(
    problem: Problem,
    contender: Contender,
    chains: number,
    clock: StudyContext['clock'],
  ) {
    this.problem = problem;
    this.contender = contender;
    this.clock = clock;
    this.chains = range(chains).map((index) => new StudyChain(problem, contender, index));
    this.secondHalves = this.chains.map(() => []);
    const { q, wavelet } = problem.truth;
    this.batch = range(BATCH).map(() => ({ q: q.slice(), wavelet: wavelet.slice() }));
  }

  /** Runs a batch of every chain. If the work passes `cap` first, it stops there and is spent. */
  advance(cap = Infinity): boolean {
    for (const [index, chain] of this.chains.entries()) {
      const start = this.clock();
      for (const draw of this.batch) {
        if (this.work > cap) break;
        chain.iterate();
        draw.q.set(chain.state.q);
        draw.wavelet.set(chain.state.wavelet);
        this.work += this.contender.work(sum(draw.q)) / this.chains.length;
      }
      this.seconds += this.clock() - start;
      if (this.work > cap) return false;
      const kept = this.secondHalves[index];
      kept.push(...this.batch.map((draw) => alignedSites(draw, this.problem.truth)));
      kept.splice(0, BATCH / 2);
    }
    this.iterations += BATCH;
    return true;
  }
}
