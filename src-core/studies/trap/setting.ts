import type { State } from '../../model/model.ts';
import { Random } from '../../numerics/random.ts';
import { convolve, squaredNorm } from '../../numerics/vectors.ts';
import { SpikeConditional } from '../../samplers/algebra/spike-conditional.ts';
import { SpikeFactor } from '../../samplers/algebra/spike-factor.ts';
import { paperWavelet } from '../../signal/wavelets.ts';
import { BENCHMARK, paperProblem, type Problem } from '../benchmark.ts';
import { alignedSites, type StudyChain } from '../study-chain.ts';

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
  if (wavelet === 'known') problem.model.fixed.wavelet = problem.truth.wavelet;

  const q = Uint8Array.from(x, (_, site) => Number(Math.abs(site - SPIKE) === 1));
  const start = { ...problem.truth, q, x: x.slice() };
  const conditional = new SpikeConditional(problem.model.observation);
  const factor = new SpikeFactor(SITES);
  conditional.update(start);
  factor.factor(conditional, q);
  factor.meanAmplitudes(start.x);
  return { wavelet, problem, start };
}

/** Iterations until q is the truth's, up to a shift; Infinity if not within the cap. */
export function firstVisit(chain: StudyChain, truth: State, cap: number): number {
  const { q } = chain.state;
  for (let iteration = 1; iteration <= cap; iteration++) {
    chain.iterate();
    const single = q.indexOf(1) === q.lastIndexOf(1);
    if (single && alignedSites(chain.state, truth)[0] === SPIKE) return iteration;
  }
  return Infinity;
}
