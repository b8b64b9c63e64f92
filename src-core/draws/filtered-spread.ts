import {
  borrowDenseArena,
  doublesAt,
  reserveSingles,
  SINGLE_BYTES,
  singlesAt,
  wholeVectors,
} from '../kernels/dense.ts';
import { KernelFft, fftLength } from '../kernels/fft.ts';
import { remembering } from '../numerics/remembering.ts';
import { paddedLength, tiltedGain, type Band, type Filtered } from '../signal/band.ts';
import { writeSpikes, type Spikes } from './chunk.ts';

/** The spectra of the band's filter, and of that with the running sum. A line's traces share a few. */
const filtersFor = remembering((length: number, blueing: number, ...band: Band) => {
  const [filter, summing] = [new Float32Array(length), new Float32Array(length)];
  KernelFft.frequenciesOf(length).forEach((frequency, bin) => {
    filter[bin] = tiltedGain(band, blueing, frequency);
    summing[length / 2 + bin] = filter[bin] && -filter[bin] / Math.tan(Math.PI * frequency);
  });
  return [filter, summing];
});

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
  return borrowDenseArena((arena) => {
    const fft = new KernelFft(arena, fftLength(paddedLength(band, mean.length)));
    const { length, half } = fft;
    const bytes = wholeVectors(mean.length) * SINGLE_BYTES;
    const holding = (values: ArrayLike<number> = []): number => {
      const address = reserveSingles(arena, length);
      singlesAt(arena, address, length).set(values);
      return address;
    };
    const [centre, deviation, spectrum, filtered] = [
      holding(mean),
      holding(),
      holding(),
      holding(),
    ];
    const outputs = filtersFor(length, blueing, ...band).map((filter) => ({
      filter: holding(filter),
      squares: reserveSingles(arena, 2 * length),
    }));

    const values = singlesAt(arena, deviation, mean.length);
    for (const draw of draws) {
      writeSpikes(draw, first, values);
      arena.kernels.subtract(deviation, bytes, centre);
      fft.forward(deviation, spectrum);
      for (const { filter, squares } of outputs) {
        arena.kernels.multiply(spectrum, filter, filtered, half, false);
        fft.inverse(filtered);
        arena.kernels.addSquares(filtered, bytes, squares);
      }
    }
    const [bandlimited, impedance] = outputs.map(({ squares }) => {
      const sds = doublesAt(arena, squares, mean.length);
      for (let site = 0; site < sds.length; site++) sds[site] = Math.sqrt(sds[site] / draws.length);
      return sds;
    });
    return { bandlimited, impedance };
  });
}
