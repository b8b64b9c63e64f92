import { truncateSync, writeFileSync } from 'node:fs';
import { writeNpy } from '../../src-core/formats/npy/writer.ts';

/** One trace of each length. The files are holes, and take no room. */
export function writeLongTraces(cli) {
  for (const samples of [900_000, 60_000_000, 200_000_000]) {
    const [header] = writeNpy({ traces: [], count: 1, samples });
    writeFileSync(cli.path(`${samples}.npy`), header);
    truncateSync(cli.path(`${samples}.npy`), header.length + 8 * samples);
  }
}

export const PAST_LIMITS = [
  ['run 200000000.npy --dt 1ms', /samples in a trace are more than the limit/],
  ['run 60000000.npy --dt 1ms', /samples in a window are more than the limit of 1,000,000/],
  ['run 60000000.npy --dt 1ms --window 0s:5000s', /samples in a window/],
  ['run 900000.npy --dt 1ms --chains 64', /samples over all the chains.*fewer chains/],
  ['run 900000.npy --dt 1ms --chains 1000000', /from 1 to 64/],
  ['run 900000.npy --dt 1ms --iterations 1e12', /from 1 to 10000000/],
  ['run 900000.npy --dt 1ms --wavelet-length 100000', /from 1 to 501/],
  ['run 900000.npy --dt 1ms --traces 1:2000000000', /no trace 2000000000/],
  ['simulate --sites 1e10', /at most|from 1 to/],
  ['cluster plan 900000.npy --dt 1ms --dir job --shards 1e9', /from 1 to 100000/],
];
