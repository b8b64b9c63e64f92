/**
 * The one driver of chains: for the pilot, the wavelet, each trace and the studies. Chains advance
 * apart within a round, and what they decide together is decided between rounds, in chain order. So
 * no result depends on who runs the rounds, on where they are cut, or on stopping after any of them.
 */
import { copyChunk, type DrawChunk } from '../draws/chunk.ts';
import { makeReference } from '../draws/reference.ts';
import { waveletDimension } from '../model/model.ts';
import type { ChainPlan } from '../planning/chain-plan.ts';
import { advance, startChain, type Advanced, type Leg } from './chain.ts';
import type { Checkpoint, Progressed } from './checkpoint.ts';
import { rescueIteration, rescueStragglers } from './stragglers.ts';

export class Rounds<P extends ChainPlan = ChainPlan> {
  readonly plan: P;
  checkpoint: Checkpoint;
  /** The kept draws of each chain. */
  readonly chunks: DrawChunk[][];

  constructor(plan: P, from?: Progressed) {
    this.plan = plan;
    if (from) {
      this.checkpoint = from.checkpoint;
      this.chunks = from.chunks.map((chain) => [...chain]);
      return;
    }
    const chains = Array.from({ length: plan.chains }, (_, index) => startChain(plan, index));
    this.chunks = chains.map(() => []);
    this.checkpoint = this.decide({ chains, reference: null, notes: [] });
  }

  /** Iterations a chain. */
  get done(): number {
    return this.checkpoint.chains[0].iteration;
  }

  /** Goes on to an iteration, on this thread. */
  advanceHere(until: number): void {
    while (this.done < until) this.finishRound(this.legs(until).map(advance));
  }

  /** One round, which ends at `until` or at the chains' next meeting. It gives each one's new draws. */
  async roundOn(run: (leg: Leg) => Promise<Advanced>, until: number): Promise<DrawChunk[]> {
    const running = this.legs(until).map(run);
    // A long window's chains are large, so each is let go as soon as its successor is in.
    this.checkpoint = { ...this.checkpoint, chains: [] };
    const round = await Promise.all(running);
    // A worker's arrays are views of its whole reply, which a kept chunk would keep in memory.
    return this.finishRound(round.map(({ chain, chunk }) => ({ chain, chunk: copyChunk(chunk) })));
  }

  /** Lets go of the burn-in's draws once it is over, for a caller that has saved them. */
  forgetBurnIn(): void {
    const { burnIn } = this.plan.schedule;
    if (this.done < burnIn) return;
    this.chunks.forEach((chain, index) => {
      this.chunks[index] = chain.filter(({ iterations }) => iterations[0] > burnIn);
    });
  }

  private legs(limit: number): Leg[] {
    const { plan, done } = this;
    const { chains, reference } = this.checkpoint;
    const meetings = [rescueIteration(plan) ?? 0, plan.schedule.burnIn, limit];
    const until = Math.min(...meetings.filter((iteration) => iteration > done));
    return chains.map((chain) => ({ plan, chain, reference, until }));
  }

  private finishRound(round: Advanced[]): DrawChunk[] {
    const added = round.map(({ chunk }) => chunk);
    if (added[0].iterations.length > 0) added.forEach((chunk, i) => this.chunks[i].push(chunk));
    this.checkpoint = this.decide({ ...this.checkpoint, chains: round.map(({ chain }) => chain) });
    return added;
  }

  private decide(checkpoint: Checkpoint): Checkpoint {
    const { plan } = this;
    const { chains } = checkpoint;
    const [{ iteration }] = chains;
    if (iteration === rescueIteration(plan)) {
      return { ...checkpoint, ...rescueStragglers(chains, this.chunks) };
    }
    if (iteration !== plan.schedule.burnIn || waveletDimension(plan.model) === 0) return checkpoint;
    const draws = chains.flatMap((chain) => [...chain.lateWavelets, chain.state]);
    return {
      ...checkpoint,
      chains: chains.map((chain) => ({ ...chain, lateWavelets: [] })),
      reference: makeReference(draws, plan.peak === 'on-a-sample'),
    };
  }
}
