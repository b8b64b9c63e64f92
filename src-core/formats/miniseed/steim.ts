/**
 * Steim 1 and 2 compression, from appendix B of the SEED manual, version 2.4. Samples are stored as
 * first differences, in frames of sixteen 32-bit words. A frame's first word has a 2-bit code for
 * each word, which says how that is packed. Words 1 and 2 of the first frame are the first sample
 * and the last.
 */
import { viewOf } from '../byte-source.ts';

export type SteimLevel = 1 | 2;
type Packing = [differences: number, bits: number];

const WORD_BYTES = 4;
const FRAME_WORDS = 16;
const FRAME_BYTES = FRAME_WORDS * WORD_BYTES;
const [FIRST_SAMPLE, LAST_SAMPLE] = [1, 2];
const MOST_DIFFERENCES_A_WORD = 7;

/** By a word's code. Steim 2 shares the first two. */
// prettier-ignore
const STEIM_1: Packing[] = [[0, 0], [4, 8], [2, 16], [1, 32]];

/** For codes 2 and 3, by the word's own top two bits. The gaps are not allowed. */
// prettier-ignore
const STEIM_2: Record<number, (Packing | undefined)[]> = {
  2: [undefined, [1, 30], [2, 15], [3, 10]],
  3: [[5, 6], [6, 5], [7, 4], undefined],
};

/** The first `count` samples, or undefined if the frames are damaged or hold fewer. */
export function decodeSteim(
  data: Uint8Array,
  level: SteimLevel,
  count: number,
  little: boolean,
): { samples: Int32Array; verified: boolean } | undefined {
  const words = FRAME_WORDS * Math.floor(data.length / FRAME_BYTES);
  if (words === 0 || count > words * MOST_DIFFERENCES_A_WORD) return undefined;
  const view = viewOf(data);
  const wordAt = (index: number): number => view.getInt32(WORD_BYTES * index, little);
  const samples = new Int32Array(count);
  let filled = 0;
  for (let index = LAST_SAMPLE + 1; index < words && filled < count; index++) {
    const place = index % FRAME_WORDS;
    if (place === 0) continue;
    const code = (wordAt(index - place) >>> (30 - 2 * place)) & 3;
    const word = wordAt(index);
    const packing = level === 2 && code >= 2 ? STEIM_2[code][word >>> 30] : STEIM_1[code];
    if (packing === undefined) return undefined;
    const [differences, bits] = packing;
    // Differences of whole bytes keep their order in the file, so a little-endian word has the
    // earliest in its low bits. All others start from the high bits.
    const lowFirst = little && bits % 8 === 0;
    for (let k = 0; k < differences && filled < count; k++, filled++) {
      const top = bits * (lowFirst ? k + 1 : differences - k);
      const difference = (word << (32 - top)) >> (32 - bits);
      // The first difference is from the record before, which the first sample makes needless.
      samples[filled] = filled === 0 ? wordAt(FIRST_SAMPLE) : samples[filled - 1] + difference;
    }
  }
  if (filled < count) return undefined;
  return { samples, verified: samples[count - 1] === wordAt(LAST_SAMPLE) };
}
