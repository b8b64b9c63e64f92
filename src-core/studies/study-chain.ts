import { Rounds } from '../chains/rounds.ts';
import { alignTo, alignWavelet } from '../draws/alignment.ts';
import { alignSpikes, unpackDraws, type Draw } from '../draws/chunk.ts';
import type { State } from '../model/state.ts';
import { LIMITS } from '../settings/schema.ts';
import type { Problem } from './benchmark.ts';
import type { Contender } from './contenders.ts';

/** The paper has no warm-up, and a study chooses its own draws: so all is burn-in, and all is kept. */
const EVERY_DRAW = {
  warmUp: 0,
  burnIn: LIMITS.iterations,
  stops: [LIMITS.iterations],
  keptDraws: LIMITS.iterations,
};

/** Chains under the paper's conditions, from the paper's start unless given another. */
export class StudyChains {
  private readonly rounds: Rounds;

  constructor({ model, stream }: Problem, { recipe }: Contender, chains: number, start?: State) {
    this.rounds = new Rounds({
      model,
      recipe,
      schedule: EVERY_DRAW,
      chains,
      stream,
      start: start ?? 'paper',
      restarts: 'none',
      peak: 'as-found',
      target: 'trace',
    });
  }

  /** Iterations a chain. */
  get done(): number {
    return this.rounds.done;
  }

  advance(iterations: number): void {
    this.rounds.advanceHere(this.done + iterations);
  }

  /** Each chain's draws since they were last taken. */
  takeDraws(): Draw[][] {
    return this.rounds.chunks.map((chunks) => chunks.splice(0).flatMap(unpackDraws));
  }
}

/** A draw in the sign, shift and scale of the true wavelet. */
export function alignedDraw(draw: Draw, truth: State): Pick<State, 'x' | 'wavelet'> {
  const alignment = alignTo(truth.wavelet, draw.wavelet);
  const { sites, amplitudes } = alignSpikes(draw, alignment, truth.x.length);
  const x = new Float64Array(truth.x.length);
  sites.forEach((site, k) => (x[site] = amplitudes[k]));
  return { x, wavelet: alignWavelet(draw.wavelet, alignment) };
}

/** The sites of a draw's spikes, once it is shifted to match the true wavelet. */
export function alignedSites(draw: Draw, truth: State): Int32Array {
  return alignSpikes(draw, alignTo(truth.wavelet, draw.wavelet), truth.x.length).sites;
}
