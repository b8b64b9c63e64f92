import { bell, LAYER_WIDTHS, LAYERS, TAIL_START } from './ziggurat.ts';

/** The four words of a generator, saved in checkpoints. */
export type RandomState = [number, number, number, number];

const GOLDEN_RATIO = 0x9e3779b9;

/** MurmurHash3's finaliser: a bijection on 32-bit words that spreads every input bit. */
function mix(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

function rotateLeft(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

/** Blackman and Vigna's xoshiro128** generator. */
export class Random {
  /** The state. A WebAssembly kernel copies it in, draws, and copies it back. */
  readonly words: Int32Array;

  constructor(state: RandomState) {
    this.words = Int32Array.from(state);
  }

  /** The stream that a seed and a path of whole numbers (a trace and a chain, say) name. */
  static stream(seed: number, ...path: number[]): Random {
    const keys = [seed >>> 0, Math.floor(seed / 2 ** 32), path.length, ...path];
    const word = (lane: number): number =>
      keys.reduce((hash, key) => mix(hash + mix(key + GOLDEN_RATIO)), mix(lane * GOLDEN_RATIO));
    // The all-zero state is the generator's one fixed point.
    return new Random([word(1) | 1, word(2), word(3), word(4)]);
  }

  save(): RandomState {
    const [a, b, c, d] = this.words;
    return [a, b, c, d];
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    const words = this.words;
    const result = Math.imul(rotateLeft(Math.imul(words[1], 5), 7), 9);
    const shifted = words[1] << 9;
    words[2] ^= words[0];
    words[3] ^= words[1];
    words[1] ^= words[2];
    words[0] ^= words[3];
    words[2] ^= shifted;
    words[3] = rotateLeft(words[3], 11);
    return result;
  }

  /** Uniform on the open interval (0, 1), so that its logarithm is finite. */
  uniform(): number {
    return ((this.bits() >>> 6) * 2 ** 26 + (this.bits() >>> 6) + 0.5) * 2 ** -52;
  }

  /** Uniform on 0, 1, …, count − 1. */
  below(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  /** Standard normal: a point in a layer of the ziggurat, which is nearly always under the curve. */
  normal(): number {
    for (;;) {
      const word = this.bits();
      const layer = word & (LAYERS - 1);
      const width = LAYER_WIDTHS[layer];
      const z = ((word >> 7) * 2 ** 26 + (this.bits() >>> 6) + 0.5) * 2 ** -50 * width;
      const inner = LAYER_WIDTHS[layer + 1];
      if (Math.abs(z) < inner) return z;
      if (layer === 0) return Math.sign(z) * this.normalTail();
      if (bell(width) + this.uniform() * (bell(inner) - bell(width)) < bell(z)) return z;
    }
  }

  /** Marsaglia's rejection from an exponential (Technometrics 6, 1964). */
  private normalTail(): number {
    for (;;) {
      const excess = -Math.log(this.uniform()) / TAIL_START;
      if (excess * excess < -2 * Math.log(this.uniform())) return TAIL_START + excess;
    }
  }
}
