import { paperStart } from '../chains/start.ts';
import { alignTo, alignWavelet } from '../draws/alignment.ts';
import type { State } from '../model/model.ts';
import { Random } from '../numerics/random.ts';
import { paddedSlice } from '../numerics/vectors.ts';
import { createIteration } from '../samplers/iteration.ts';
import type { Iteration } from '../samplers/kernel.ts';
import type { Problem } from './benchmark.ts';
import type { Contender } from './contenders.ts';

/** The paper has no noise floor and no phase move. */
const PAPER_CONTROLS = { noiseFloor: 0, phaseStep: 0 };

/** One chain under the paper's conditions, from the paper's start unless given another. */
export class StudyChain {
  readonly state: State;
  private readonly random: Random;
  private readonly iteration: Iteration;

  constructor({ model, stream }: Problem, { recipe }: Contender, index: number, start?: State) {
    this.random = Random.stream(...stream, index);
    this.iteration = createIteration(model, recipe);
    this.state = start
      ? { ...start, q: start.q.slice(), x: start.x.slice(), wavelet: start.wavelet.slice() }
      : paperStart(model, this.random);
  }

  iterate(): void {
    this.iteration(this.state, PAPER_CONTROLS, this.random);
  }
}

/** A draw in the sign, shift and scale of the true wavelet. */
export function alignedDraw({ x, wavelet }: State, truth: State): Pick<State, 'x' | 'wavelet'> {
  const alignment = alignTo(truth.wavelet, wavelet);
  return {
    x: paddedSlice(x, -alignment.lag, x.length).map((amplitude) => amplitude / alignment.scale),
    wavelet: alignWavelet(wavelet, alignment),
  };
}

/** The sites of a draw's spikes, once it is shifted to match the true wavelet. */
export function alignedSites(
  { q, wavelet }: Pick<State, 'q' | 'wavelet'>,
  truth: State,
): Int32Array {
  const { lag } = alignTo(truth.wavelet, wavelet);
  const sites: number[] = [];
  const end = Math.min(q.length, q.length - lag);
  for (let site = Math.max(0, -lag); site < end; site++) if (q[site]) sites.push(site + lag);
  return Int32Array.from(sites);
}
