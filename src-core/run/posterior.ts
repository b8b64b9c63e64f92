import { alignDraw, unpackDraws, type Draw, type DrawChunk } from '../estimates/draws.ts';
import { envelopePeak } from '../estimates/phase.ts';
import { poolMeans, type RunningSums } from '../estimates/running-sums.ts';
import { sampleTime } from '../model/time.ts';
import { indexOfPeak } from '../numerics/vectors.ts';
import { alignmentOf, type Chain, type Decisions } from './chain.ts';
import type { Plan } from './plan.ts';
import { thinning } from './schedule.ts';

/** The chains at the end of a round, with what they have decided so far. */
export interface Checkpoint {
  chains: Chain[];
  decisions: Decisions;
}

/** Everything that a run has sampled. `chunks` has a list for each chain. */
export interface Sampled {
  plan: Plan;
  checkpoint: Checkpoint;
  chunks: DrawChunk[][];
}

/** The draws after the burn-in, aligned, in the sampler's units. */
export interface Posterior {
  plan: Plan;
  iterations: number;
  /** The kept draws of each chain. */
  draws: Draw[][];
  /** Means over every draw, kept or not. */
  means: RunningSums;
  /** The tap at time 0, and the sign that makes the wavelet's largest lobe positive. */
  origin: number;
  sign: number;
}

export function posteriorOf(sampled: Sampled): Posterior {
  const { plan, checkpoint } = sampled;
  const { burnIn } = plan.schedule;
  const iterations = checkpoint.chains[0].iteration;
  const stride = thinning(plan.schedule, iterations - burnIn);
  const means = poolMeans(checkpoint.chains.map((chain) => chain.sums));
  const known = plan.settings.wavelet;
  return {
    plan,
    iterations,
    draws: alignedDraws(sampled, (iteration) => iteration > burnIn && iteration % stride === 0),
    means,
    origin: known ? known.origin : envelopePeak(means.wavelet),
    sign: known || means.wavelet[indexOfPeak(means.wavelet)] > 0 ? 1 : -1,
  };
}

export function alignedDraws(
  { plan, checkpoint, chunks }: Sampled,
  wanted: (iteration: number) => boolean,
): Draw[][] {
  const { sites } = plan.model.observation;
  return chunks.map((chain) =>
    chain
      .filter((chunk) => chunk.iterations.some(wanted))
      .flatMap(unpackDraws)
      .filter((draw) => wanted(draw.iteration))
      .map((draw) => alignDraw(draw, alignmentOf(draw.wavelet, checkpoint.decisions), sites)),
  );
}

/** The site whose reflector lies on the window's first sample. It may be negative. */
export function firstSite({ plan, origin }: Posterior): number {
  return plan.model.observation.padding - origin;
}

export function siteTime(posterior: Posterior, site: number): number {
  const { t0, dt } = posterior.plan.window;
  return sampleTime(t0, dt, site - firstSite(posterior));
}
