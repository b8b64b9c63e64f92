import type { Random } from '../numerics/random.ts';
import { DelayedSeries, STEPS_A_SAMPLE } from './delayed-series.ts';
import type { AnalyticLog } from './matching.ts';

/** In samples: several periods, so that a piece keeps the log's spectrum and its lone strong beds. */
const PIECE = 48;
const HOP = PIECE / 2;

/** For each fraction of a sample's delay. The squares of two that overlap by half sum to 1. */
const TAPERS = Array.from({ length: STEPS_A_SAMPLE }, (_, step) =>
  Float64Array.from({ length: PIECE }, (_, n) =>
    Math.sin((Math.PI * (n + 1 - step / STEPS_A_SAMPLE)) / PIECE),
  ),
);

/**
 * A log of rock that is like this one's and yet unrelated: pieces from anywhere between samples `first`
 * and `stop`, each upside down, so that none can match its own beds, and turned to a random phase.
 */
export function shuffledLog(
  log: AnalyticLog,
  { first, stop }: { first: number; stop: number },
  random: Random,
): AnalyticLog {
  const { margin, paddedLength } = log.re;
  const [re, im] = [0, 1].map(() => TAPERS.map(() => new Float64Array(paddedLength)));
  for (let start = -random.below(HOP) - PIECE + HOP; start < paddedLength; start += HOP) {
    const from = first + random.below(stop - first) - PIECE / 2;
    const angle = 2 * Math.PI * random.uniform();
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    TAPERS.forEach((taper, step) => {
      // Reversing time turns a delay into an advance, and an analytic signal into its conjugate.
      const real = log.re.delayed(-step, from, from + PIECE);
      const imaginary = log.im.delayed(-step, from, from + PIECE);
      for (let n = Math.max(0, -start); n < Math.min(PIECE, paddedLength - start); n++) {
        const [a, b] = [taper[n] * real[PIECE - 1 - n], -taper[n] * imaginary[PIECE - 1 - n]];
        re[step][start + n] += cosine * a - sine * b;
        im[step][start + n] += sine * a + cosine * b;
      }
    });
  }
  return { re: new DelayedSeries(re, margin), im: new DelayedSeries(im, margin) };
}
