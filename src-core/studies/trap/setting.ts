import type { Draw } from '../../draws/chunk.ts';
import type { State } from '../../model/state.ts';
import { Random } from '../../numerics/random.ts';
import { convolve, squaredNorm } from '../../numerics/vectors.ts';
import { SpikeConditional } from '../../samplers/algebra/spike-conditional.ts';
import { SpikeFactor } from '../../samplers/algebra/spike-factor.ts';
import { paperWavelet } from '../../signal/wavelets.ts';
import { BENCHMARK, paperProblem, type Problem } from '../benchmark.ts';
import type { Contender } from '../contenders.ts';
import { alignedSites, StudyChains } from '../study-chain.ts';

/** It bounds the draws that are held at once. */
const LONGEST_STRETCH = 1000;

export const SITES = 30;
/** The paper's position 10, counted from 0. */
export const SPIKE = 9;

export interface Trap {
  wavelet: 'blind' | 'known';
  problem: Problem;
  start: State;
}

/** The start is the truth, but for the spike's two neighbours, at their best fit, in its place. */
export function setTrap(seed: number, wavelet: Trap['wavelet']): Trap {
  const x = new Float64Array(SITES);
  x[SPIKE] = 1;
  const signal = convolve(x, paperWavelet().amplitudes);
  const noiseSd = Math.sqrt(squaredNorm(signal) / signal.length / 10 ** (BENCHMARK.snrDb / 10));
  const random = Random.stream(seed);
  const data = signal.map((value) => value + noiseSd * random.normal());
  const problem = paperProblem({ data, x, noiseSd }, 1 / SITES, [seed]);
  if (wavelet === 'known') problem.model.wavelet.held = problem.truth.wavelet;

  const q = Uint8Array.from(x, (_, site) => Number(Math.abs(site - SPIKE) === 1));
  const start = { ...problem.truth, q, x: x.slice() };
  const conditional = new SpikeConditional(problem.model.observation);
  const factor = new SpikeFactor(SITES);
  conditional.update(start);
  factor.factor(conditional, q);
  factor.meanAmplitudes(start.x);
  return { wavelet, problem, start };
}

/** For each of some chains, the iterations until q is the truth's, up to a shift; Infinity past the cap. */
export function firstVisits(
  { problem, start }: Trap,
  contender: Contender,
  count: number,
  cap: number,
): number[] {
  const chains = new StudyChains(problem, contender, count, start);
  const isTruth = (draw: Draw): boolean =>
    draw.sites.length === 1 && alignedSites(draw, problem.truth)[0] === SPIKE;
  let visits: number[] = new Array(count).fill(Infinity);
  while (chains.done < cap && visits.includes(Infinity)) {
    // The best samplers escape at once, so the stretches start short and double.
    chains.advance(Math.min(chains.done + 1, LONGEST_STRETCH, cap - chains.done));
    visits = chains
      .takeDraws()
      .map((draws, index) => Math.min(visits[index], draws.find(isTruth)?.iteration ?? Infinity));
  }
  return visits;
}
