/** What keeps a long window's memory down. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deserialize, serialize } from 'node:v8';
import { csvRowsInPieces } from '../../../src-core/formats/csv-writer.ts';
import { observe } from '../../../src-core/model/observation.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { VaryingConvolution } from '../../../src-core/samplers/whitened/operator.ts';
import { executeHere } from '../../../src-core/tasks.ts';
import { deconvolveHere, simulate } from '../../support/deconvolve.ts';
import { assertAllNear } from '../../support/runs/assertions.ts';

test("kept draws hold on to none of a worker's reply", async () => {
  const arrays = [];
  await deconvolveHere(
    [simulate().data],
    { iterations: 20 },
    {
      execute: async (name, input) => deserialize(serialize(await executeHere(name, input))),
      saveRound: (_, chunks) => arrays.push(...chunks.flatMap(Object.values)),
    },
  );
  assert.ok(arrays.some(({ length }) => length > 0));
  for (const { buffer, byteLength } of arrays) assert.equal(buffer.byteLength, byteLength);
});

test('a varying convolution made in stretches is the one written out in full', () => {
  const random = Random.stream(3);
  const noise = (length) => Float64Array.from({ length }, () => random.normal());
  const [length, taps] = [40_000, 5];
  const samples = noise(length).fill(NaN, 16_380, 16_383);
  const observation = observe(samples, taps, 'open');
  const { sites, padding, weight, data } = observation;
  const [early, late] = [noise(taps), noise(taps)];
  const reach = (site, sample) => {
    const tap = sample - site;
    const share = Math.max(0, Math.min(1, (site + 2 - padding) / length));
    return tap < 0 ? 0 : weight[sample] * ((1 - share) * early[tap] + share * late[tap]);
  };
  const over = (site, value) => early.reduce((total, _, tap) => total + value(site + tap), 0);

  const operator = new VaryingConvolution(observation, { step: length, rows: [early, late] });
  assertAllNear(
    operator.adjoint(data),
    Array.from({ length: sites }, (_, site) => over(site, (n) => reach(site, n) * data[n])),
    1e-12,
  );
  assertAllNear(
    operator.gram,
    Array.from({ length: sites * taps }, (_, at) => {
      const [site, lag] = [Math.floor(at / taps), at % taps];
      return site + lag < sites ? over(site, (n) => reach(site, n) * reach(site + lag, n)) : 0;
    }),
    1e-12,
  );
});

test('a long table comes in pieces of whole rows', () => {
  const column = Array.from({ length: 10_000 }, (_, row) => row);
  const pieces = [...csvRowsInPieces([column, column])];
  assert.ok(pieces.length > 1 && pieces.every((piece) => piece.endsWith('\n')));
  assert.equal(pieces.join(''), column.map((row) => `${row},${row}\n`).join(''));
});
