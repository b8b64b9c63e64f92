import { fft, nextPowerOfTwo } from '../numerics/fft.ts';
import { paddedSlice } from '../numerics/vectors.ts';
import { bandGain, type Band } from './band.ts';

/** A zero-phase trapezoid, padded so that nothing wraps round. */
export function bandPass(band: Band): (values: Float64Array) => Float64Array {
  return (values) => {
    const size = nextPowerOfTwo(2 * values.length);
    const [re, im] = [paddedSlice(values, 0, size), new Float64Array(size)];
    fft(re, im);
    for (let bin = 0; bin < size; bin++) {
      const gain = bandGain(band, Math.min(bin, size - bin) / size);
      re[bin] *= gain;
      im[bin] *= gain;
    }
    fft(re, im, true);
    return re.slice(0, values.length);
  };
}
