import * as z from 'zod';
import type { Chain } from '../../../src-core/chains/chain.ts';
import type { Checkpoint } from '../../../src-core/chains/checkpoint.ts';
import type { DrawChunk } from '../../../src-core/draws/chunk.ts';
import { LIMITS } from '../../../src-core/settings/schema.ts';
import { bytes, count, doubles, integers, singles, state, waveletDraw } from './fields.ts';
import { upgradeCheckpoint, upgradeChunk } from './format-1.ts';
import { chainRecord } from './record.ts';

const word = z.int();

const chain = z.strictObject({
  index: count,
  iteration: count,
  state,
  random: z.tuple([word, word, word, word]),
  phaseStep: z.number(),
  lateWavelets: z.array(waveletDraw),
  sums: z.strictObject({
    count,
    q: doubles,
    x: doubles,
    xSquared: doubles,
    fit: doubles,
    wavelet: doubles,
    waveletSquared: doubles,
  }),
});

export const CHAIN = chainRecord<Chain>(chain);

/** Format 1 kept the chains here. Since then each has a row of its own, which bounds a blob's size. */
export const CHECKPOINT = chainRecord<Checkpoint>(
  z.strictObject({
    chains: z.array(chain).max(LIMITS.chains),
    reference: waveletDraw.extend({ ignoreDelay: z.boolean() }).nullable(),
    notes: z.array(z.string()),
  }),
  upgradeCheckpoint,
);

export const CHUNK = chainRecord<DrawChunk>(
  z.strictObject({
    iterations: integers,
    scalars: doubles,
    wavelets: singles,
    rotations: doubles,
    readings: doubles,
    spikeBits: bytes,
    amplitudes: singles,
  }),
  upgradeChunk,
);
