import { commonLength } from './draws.ts';

/** For each chain, the number of its draws that have a spike at each site. */
export function countSpikes(chains: Int32Array[][], sites: number): Int32Array[] {
  return chains.map((chain) => {
    const counts = new Int32Array(sites);
    for (const spikes of chain) {
      if (spikes[0] < 0 || spikes[spikes.length - 1] >= sites) {
        throw new RangeError(`A draw has a spike outside its ${sites} sites.`);
      }
      for (let k = 0; k < spikes.length; k++) counts[spikes[k]]++;
    }
    return counts;
  });
}

/** The number of set bits in each of the word's eight nibbles. */
function countBitsByNibble(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  return (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
}

/** The counts of three words, at most 12 a nibble, can be added before they are gathered. */
const WORDS_AT_ONCE = 3;

/** The number of bits set in both of two runs of `words` words, which start at `a` and `b`. */
function countSharedBits(bits: Int32Array, a: number, b: number, words: number): number {
  let count = 0;
  for (const end = a + words; a < end; a += WORDS_AT_ONCE, b += WORDS_AT_ONCE) {
    const nibbles =
      countBitsByNibble(bits[a] & bits[b]) +
      countBitsByNibble(bits[a + 1] & bits[b + 1]) +
      countBitsByNibble(bits[a + 2] & bits[b + 2]);
    const bytes = (nibbles & 0x0f0f0f0f) + ((nibbles >>> 4) & 0x0f0f0f0f);
    // The product gathers the four bytes' sum in its top byte.
    count += Math.imul(bytes, 0x01010101) >>> 24;
  }
  return count;
}

/**
 * The number of draws, over all chains, with spikes at both of two sites: a square matrix over the
 * `chosen` sites. Each site's history is a bit set, so 32 draws are counted at once.
 */
export function countSpikePairs(
  chains: Int32Array[][],
  sites: number,
  chosen: Int32Array,
): Float64Array {
  const draws = chains.length * commonLength(chains);
  const words = WORDS_AT_ONCE * Math.ceil(draws / (32 * WORDS_AT_ONCE));
  const bits = new Int32Array(sites * words);
  chains.flat().forEach((spikes, draw) => {
    const word = draw >>> 5;
    const bit = 1 << (draw & 31);
    for (let k = 0; k < spikes.length; k++) bits[spikes[k] * words + word] |= bit;
  });

  const size = chosen.length;
  const pairs = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const shared = countSharedBits(bits, chosen[i] * words, chosen[j] * words, words);
      pairs[i * size + j] = pairs[j * size + i] = shared;
    }
  }
  return pairs;
}
