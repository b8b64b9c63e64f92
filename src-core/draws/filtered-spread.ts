import { reserveSingles, singlesAt, takeDenseArena } from '../kernels/dense.ts';
import { KernelFft, fftLength } from '../kernels/fft.ts';
import { firstFrom } from '../numerics/search.ts';
import { paddedLength, tiltedGain, type Band, type Filtered } from '../signal/band.ts';
import type { Spikes } from './chunk.ts';

/**
 * The sd of what `filterInBand` gives, over draws with this mean from site `first` on. Neighbouring sites are strongly
 * correlated, so each draw has to be filtered; single precision is ample for that.
 */
export function filteredSpread(
  draws: Spikes[],
  mean: Float64Array,
  band: Band,
  blueing: number,
  first = 0,
): Filtered {
  const arena = takeDenseArena(filteredSpread);
  const fft = new KernelFft(arena, fftLength(paddedLength(band, mean.length)));
  const { length, half } = fft;
  const reserve = (): number => reserveSingles(arena, length);
  const [spectrum, filtered] = [reserve(), reserve()];
  const outputs = [0, 1].map(() => ({ gains: reserve(), squares: new Float64Array(mean.length) }));
  const [bandGains, sumGains] = outputs.map(({ gains }) => singlesAt(arena, gains, length));
  singlesAt(arena, fft.frequencies, length / 2).forEach((frequency, bin) => {
    bandGains[bin] = tiltedGain(band, blueing, frequency);
    sumGains[length / 2 + bin] = bandGains[bin] && -bandGains[bin] / Math.tan(Math.PI * frequency);
  });

  const [deviation, values] = [spectrum, filtered].map((at) => singlesAt(arena, at, length));
  for (const { sites, amplitudes } of draws) {
    deviation.fill(0, mean.length).set(mean);
    for (let k = firstFrom(sites, first); sites[k] < first + mean.length; k++) {
      deviation[sites[k] - first] -= amplitudes[k];
    }
    fft.forward(spectrum, spectrum);
    for (const { gains, squares } of outputs) {
      arena.kernels.multiply(spectrum, gains, filtered, half, false);
      fft.inverse(filtered);
      for (let site = 0; site < squares.length; site++)
        squares[site] += values[site] * values[site];
    }
  }
  const [bandlimited, impedance] = outputs.map(({ squares }) =>
    squares.map((total) => Math.sqrt(total / draws.length)),
  );
  return { bandlimited, impedance };
}
