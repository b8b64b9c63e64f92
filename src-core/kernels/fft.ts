import { remembering } from '../numerics/remembering.ts';
import {
  LANES,
  reserveSingles,
  SINGLE_BYTES,
  singlesAt,
  type Address,
  type DenseArena,
} from './dense.ts';

const SMALLEST = 32;

/** The least 32·2ᵃ·3ᵇ that holds this many samples. */
export function fftLength(samples: number): number {
  let best = Infinity;
  for (let odd = SMALLEST; odd < 3 * Math.max(samples, SMALLEST); odd *= 3) {
    let length = odd;
    while (length < samples) length *= 2;
    best = Math.min(best, length);
  }
  return best;
}

interface Tables {
  /** For each pass but the last: its radix, the distance between its legs in values, and its twiddles. */
  passes: { radix: number; span: number; twiddles: Float32Array }[];
  twist: Float32Array;
  untwist: Float32Array;
  frequencies: Float32Array;
}

/**
 * The Fourier transform of n real samples on a circle that changes sign each time round. Its
 * frequencies are the odd multiples of 1/2n, so it has no bin at DC or Nyquist, which no rotation could
 * change. With the second half of the samples as imaginary parts, it is a twist and a complex FFT of
 * n/2 points. The bins stay in the order in which that leaves them, which `frequencies` gives.
 */
export class KernelFft {
  readonly length: number;
  readonly bytes: number;
  readonly half: number;
  /** In cycles a sample. Each bin stands for itself and for its conjugate, at the other sign. */
  readonly frequencies: Address;
  private readonly arena: DenseArena;
  private readonly passes: { radix: number; span: number; twiddles: Address }[];
  private readonly twist: Address;
  private readonly untwist: Address;

  static frequenciesOf(length: number): Float32Array {
    return tablesFor(length).frequencies;
  }

  constructor(arena: DenseArena, length: number) {
    const copy = (values: Float32Array): Address => {
      const address = reserveSingles(arena, values.length);
      singlesAt(arena, address, values.length).set(values);
      return address;
    };
    const tables = tablesFor(length);
    this.arena = arena;
    this.length = length;
    this.bytes = length * SINGLE_BYTES;
    this.half = this.bytes / 2;
    this.frequencies = copy(tables.frequencies);
    this.twist = copy(tables.twist);
    this.untwist = copy(tables.untwist);
    this.passes = tables.passes.map(({ radix, span, twiddles }) => ({
      radix,
      span: span * SINGLE_BYTES,
      twiddles: copy(twiddles),
    }));
  }

  forward(samples: Address, spectrum: Address): void {
    const { kernels } = this.arena;
    const { passes, half } = this;
    kernels.multiply(samples, this.twist, spectrum, half, false);
    for (let pass = 0; pass < passes.length; pass++) {
      const { radix, span, twiddles } = passes[pass];
      kernels.butterflies(spectrum, half, radix, span, twiddles, false);
    }
    kernels.lastButterflies(spectrum, half, false);
  }

  /** In place. */
  inverse(values: Address): void {
    const { kernels } = this.arena;
    const { passes, half } = this;
    kernels.lastButterflies(values, half, true);
    for (let pass = passes.length - 1; pass >= 0; pass--) {
      const { radix, span, twiddles } = passes[pass];
      kernels.butterflies(values, half, radix, span, twiddles, true);
    }
    kernels.multiply(values, this.untwist, values, half, true);
  }
}

const tablesFor = remembering(makeTables);

function makeTables(length: number): Tables {
  const points = length / 2;
  const passes: Tables['passes'] = [];
  // Which bin of the complex FFT each block of values will begin with.
  let bins = [0];
  for (let block = points; block > LANES;) {
    const radix = [4, 3, 2].find((one) => block % (one * LANES) === 0) ?? 2;
    const step = points / block;
    block /= radix;
    passes.push({ radix, span: block, twiddles: twiddlesFor(radix, block, radix * block) });
    bins = bins.flatMap((bin) => Array.from({ length: radix }, (_, leg) => bin + leg * step));
  }
  // The last butterflies lie within vectors, so they are done on four vectors transposed.
  const frequencies = new Float32Array(points).map((_, at) => {
    const block = LANES * Math.floor(at / 16) + (at % LANES);
    const bin = bins[block] + ((Math.floor(at / LANES) % 4) * points) / 4;
    const frequency = (4 * bin - 1) / (2 * length);
    return frequency - Math.round(frequency);
  });
  const twist = new Float32Array(length).map((_, at) =>
    (at < points ? Math.cos : Math.sin)((Math.PI * (at % points)) / length),
  );
  return { passes, frequencies, twist, untwist: twist.map((value) => value / points) };
}

/** For each vector of butterflies and each leg but the first, four cosines and then four sines. */
function twiddlesFor(radix: number, span: number, period: number): Float32Array {
  const twiddles = new Float32Array(2 * (radix - 1) * span);
  for (let at = 0; at < span; at++) {
    for (let leg = 1; leg < radix; leg++) {
      const place = 2 * LANES * (Math.floor(at / LANES) * (radix - 1) + leg - 1) + (at % LANES);
      const angle = (-2 * Math.PI * leg * at) / period;
      twiddles[place] = Math.cos(angle);
      twiddles[place + LANES] = Math.sin(angle);
    }
  }
  return twiddles;
}
