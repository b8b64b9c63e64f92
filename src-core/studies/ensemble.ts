import { mean } from '../numerics/summary.ts';
import { sum } from '../numerics/vectors.ts';
import type { Problem } from './benchmark.ts';
import type { Contender } from './contenders.ts';
import { alignedSites, StudyChains } from './study-chain.ts';
import type { StudyContext } from './study.ts';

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
  /** That of an iteration, as last seen. */
  private lastWork: number;

  private readonly problem: Problem;
  private readonly contender: Contender;
  private readonly clock: StudyContext['clock'];
  private readonly chains: StudyChains;
  /** For each chain, the aligned sites of the draws in its second half. */
  readonly secondHalves: Int32Array[][];

  constructor(
    problem: Problem,
    contender: Contender,
    chains: number,
    clock: StudyContext['clock'],
  ) {
    this.problem = problem;
    this.contender = contender;
    this.clock = clock;
    this.chains = new StudyChains(problem, contender, chains);
    this.secondHalves = Array.from({ length: chains }, () => []);
    this.lastWork = contender.work(sum(problem.truth.q));
  }

  /** Runs a batch of every chain. If the work passes `cap` first, it stops there and is spent. */
  advance(cap = Infinity): boolean {
    const { chains, contender, problem } = this;
    const end = this.iterations + BATCH;
    while (chains.done < end) {
      // One batch of a costly sampler can be many times the cap.
      const affordable = Math.floor((cap - this.work) / this.lastWork) + 1;
      const iterations = Math.min(affordable, end - chains.done);
      const start = this.clock();
      chains.advance(iterations);
      this.seconds += this.clock() - start;
      const draws = chains.takeDraws();
      this.lastWork = mean(draws.flat().map(({ sites }) => contender.work(sites.length)));
      this.work += iterations * this.lastWork;
      if (this.work > cap) return false;
      draws.forEach((chain, index) =>
        this.secondHalves[index].push(...chain.map((draw) => alignedSites(draw, problem.truth))),
      );
    }
    for (const kept of this.secondHalves) kept.splice(0, BATCH / 2);
    this.iterations = end;
    return true;
  }
}
