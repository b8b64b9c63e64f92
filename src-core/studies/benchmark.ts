import type { Model } from '../model/model.ts';
import { whiteNoise } from '../model/noise/white.ts';
import { observe } from '../model/observation.ts';
import { bernoulliGaussian } from '../model/reflectivity/bernoulli-gaussian.ts';
import type { State } from '../model/state.ts';
import { waveletPart } from '../model/wavelet/families.ts';
import { Random } from '../numerics/random.ts';
import { squaredNorm } from '../numerics/vectors.ts';
import { paperWavelet } from '../signal/wavelets.ts';
import { simulateTrace } from '../simulation/trace.ts';

export const BENCHMARK = { sites: 300, lambda: 0.1, snrDb: 12.8 } as const;

/** Simulated data under the paper preset's model, and the state that made it. */
export interface Problem {
  model: Model;
  truth: State;
  /** The seed, and the path of this problem's streams; a chain adds its own index. */
  stream: [number, ...number[]];
}

/** Scales the data to unit RMS, as a run does; the wavelet and the noise carry the change. */
export function paperProblem(
  { data, x, noiseSd }: { data: Float64Array; x: Float64Array; noiseSd: number },
  rate: number,
  stream: Problem['stream'],
): Problem {
  const rms = Math.sqrt(squaredNorm(data) / data.length);
  const wavelet = paperWavelet().amplitudes.map((tap) => tap / rms);
  const observation = observe(
    data.map((value) => Math.fround(value / rms)),
    wavelet.length,
    'zero',
  );
  const model = {
    observation,
    wavelet: waveletPart('free'),
    noise: whiteNoise.part({ offset: 0 }),
    reflectivity: bernoulliGaussian({ variance: 1 }),
  };
  const truth = {
    spikeVariance: 1,
    offset: 0,
    q: Uint8Array.from(x, (amplitude) => Number(amplitude !== 0)),
    x,
    wavelet,
    rate,
    noiseVariance: (noiseSd / rms) ** 2,
    waveletVariance: squaredNorm(wavelet) / wavelet.length,
  };
  return { model, truth, stream };
}

/** The paper does not list Mendel's sequence, so this draws one of its λ, wavelet and SNR. */
export function drawBenchmark(
  seed: number,
  draw: number,
  sites: number = BENCHMARK.sites,
): Problem {
  const scenario = { ...BENCHMARK, sites, wavelet: paperWavelet() };
  const trace = simulateTrace(scenario, Random.stream(seed, sites, draw));
  return paperProblem(trace, BENCHMARK.lambda, [seed, sites, draw]);
}

export function describeBenchmark(): string {
  return `λ = ${BENCHMARK.lambda}, the paper's wavelet, ${BENCHMARK.snrDb} dB`;
}
