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

/** The number of set bits in each of the word's four bytes. */
function countBitsByByte(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return (nibbles + (nibbles >>> 4)) & 0x0f0f0f0f;
}

function countSharedBits(a: Int32Array, b: Int32Array): number {
  let count = 0;
  for (let word = 0; word < a.length; word++) {
    // The product gathers the four bytes' sum in its top byte.
    count += Math.imul(countBitsByByte(a[word] & b[word]), 0x01010101) >>> 24;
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
  const words = Math.ceil((chains.length * commonLength(chains)) / 32);
  const bits = new Int32Array(sites * words);
  chains.flat().forEach((spikes, draw) => {
    const word = draw >>> 5;
    const bit = 1 << (draw & 31);
    for (let k = 0; k < spikes.length; k++) bits[spikes[k] * words + word] |= bit;
  });

  const histories = Array.from(chosen, (site) => bits.subarray(site * words, (site + 1) * words));
  const size = chosen.length;
  const pairs = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      pairs[i * size + j] = pairs[j * size + i] = countSharedBits(histories[i], histories[j]);
    }
  }
  return pairs;
}
