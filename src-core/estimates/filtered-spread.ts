import { Circle, circleLength } from '../kernels/circle.ts';
import { reserveSingles, singlesAt, takeDenseArena } from '../kernels/dense.ts';
import { paddedLength, tiltedGain, type Band, type Filtered } from './band.ts';
import type { Draw } from './draws.ts';

/**
 * The sd of what `filterInBand` gives, over draws with this mean. Neighbouring sites are strongly
 * correlated, so each draw has to be filtered; single precision is ample for that.
 */
export function filteredSpread(
  draws: Pick<Draw, 'sites' | 'amplitudes'>[],
  mean: Float64Array,
  band: Band,
  blueness: number,
): Filtered {
  const arena = takeDenseArena(filteredSpread);
  const circle = new Circle(arena, circleLength(paddedLength(band, mean.length)));
  const { length, half } = circle;
  const reserve = (): number => reserveSingles(arena, length);
  const [spectrum, filtered] = [reserve(), reserve()];
  const outputs = [0, 1].map(() => ({ gains: reserve(), squares: new Float64Array(mean.length) }));
  const [bandGains, sumGains] = outputs.map(({ gains }) => singlesAt(arena, gains, length));
  singlesAt(arena, circle.frequencies, length / 2).forEach((frequency, bin) => {
    bandGains[bin] = tiltedGain(band, blueness, frequency);
    sumGains[length / 2 + bin] = bandGains[bin] && -bandGains[bin] / Math.tan(Math.PI * frequency);
  });

  const [deviation, values] = [spectrum, filtered].map((at) => singlesAt(arena, at, length));
  for (const { sites, amplitudes } of draws) {
    deviation.fill(0, mean.length).set(mean);
    for (let k = 0; k < sites.length; k++) deviation[sites[k]] -= amplitudes[k];
    circle.forward(spectrum, spectrum);
    for (const { gains, squares } of outputs) {
      arena.kernels.multiply(spectrum, gains, filtered, half, false);
      circle.inverse(filtered);
      for (let site = 0; site < squares.length; site++)
        squares[site] += values[site] * values[site];
    }
  }
  const [bandlimited, impedance] = outputs.map(({ squares }) =>
    squares.map((total) => Math.sqrt(total / draws.length)),
  );
  return { bandlimited, impedance };
}
