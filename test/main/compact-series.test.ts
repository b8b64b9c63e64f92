/** The codec of compact storage, on any values at all. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Random } from '../../src-core/numerics/random.ts';
import { tracesInABlock, withStorage } from '../../src-core/settings/storage.ts';
import { Layout } from '../../src-main/store/compact/layout.ts';
import { loneTraceFromBlob, loneTraceToBlob } from '../../src-main/store/compact/lone-trace.ts';
import { roundedSeries, Series, wholeSeries } from '../../src-main/store/compact/series.ts';
import {
  checksummed,
  DamagedRecord,
  fromBlob,
  toBlob,
  verified,
} from '../../src-main/store/stored.ts';

const SEEDED = { seed: 1, numRuns: 60 };
const numbered = (series) => series.map((_, index) => 3 + 2 * index);
const layoutOf = (series) =>
  Layout.of(numbered(series).map((trace, index) => ({ trace, samples: series[index] })));
/** Writes some series, and opens them again. */
const reopened = (write, series, ...more) => {
  const tiles = write(layoutOf(series), series, ...more);
  return new Series(Layout.fromBlob(layoutOf(series).toBlob()), (tile) => tiles[tile]);
};
const someSeries = (values) =>
  fc.array(fc.float64Array({ ...values, maxLength: 300, size: 'max' }), {
    minLength: 1,
    maxLength: 30,
  });

test('whole series of any lengths come back to the bit, as singles or as doubles', () => {
  fc.assert(
    fc.property(someSeries({}), fc.boolean(), (doubles, narrow) => {
      const series = narrow ? doubles.map((one) => one.map(Math.fround)) : doubles;
      const stored = reopened(wholeSeries, series);
      assert.deepEqual(
        numbered(series).map((trace) => [...stored.whole(trace)]),
        series.map((one) => [...one]),
      );
      const blob = loneTraceToBlob({ trace: 7, samples: series[0] });
      assert.deepEqual([...loneTraceFromBlob(blob, 7)], [...series[0]]);
    }),
    SEEDED,
  );
});

test('a rounded value is within its tolerance in any units, with or without a guess, and 0 stays 0', () => {
  const cases = [
    someSeries({ min: -1e3, max: 1e3, noNaN: true }),
    fc.integer({ min: -30, max: 30 }),
    fc.constantFrom(4, 5.4, 7, 20),
  ];
  fc.assert(
    fc.property(...cases, fc.constantFrom(0, 1e-3, 1, 1e12), (plain, exponent, decades, miss) => {
      const [random, unit] = [Random.stream(plain.length), 10 ** exponent];
      const series = plain.map((one) => one.map((value) => value * unit));
      const allowances = series.map((one) => ({
        tolerance: one.map(() => unit * 10 ** (-decades * random.uniform())),
        guess: miss ? one.map((value) => value + miss * unit * random.normal()) : undefined,
      }));
      const rounded = series.map((one) => one.slice());
      const stored = reopened(roundedSeries, rounded, allowances);
      numbered(series).forEach((trace, index) => {
        const { tolerance, guess } = allowances[index];
        const guessAt = (stretch) => guess.subarray(128 * stretch);
        const read = stored.whole(trace, guessAt);
        assert.deepEqual(read, rounded[index]);
        assert.deepEqual(
          read.map((_, n) => stored.sample(trace, n, guessAt)),
          read,
        );
        series[index].forEach((value, n) =>
          assert.ok(Math.abs(read[n] - value) <= (value === 0 ? 0 : tolerance[n])),
        );
      });
    }),
    SEEDED,
  );
});

test('a series that steps cannot count is kept in singles, or in doubles where those are too coarse', () => {
  const read = (values, tolerance) => {
    const allowance = { tolerance: Float64Array.from(tolerance) };
    return [...reopened(roundedSeries, [Float64Array.from(values)], [allowance]).whole(3)];
  };
  assert.deepEqual(read([0.1, NaN, Infinity], [1, 1, 1]), [Math.fround(0.1), NaN, Infinity]);
  // A site that had one tiny spike in all its draws, beside a strong reflector.
  assert.deepEqual(read([3.9e-9, 2.6], [7e-10, 1e-3]), [3.9e-9, 2.6].map(Math.fround));
  assert.deepEqual(read([0.1, 2.6], [0, 1e-9]), [0.1, 2.6]);
});

test('one sample is read from one tile alone', () => {
  const series = Array.from({ length: 64 }, () => Float64Array.from({ length: 500 }, (_, n) => n));
  const tiles = wholeSeries(layoutOf(series), series);
  const asked = [];
  const stored = new Series(layoutOf(series), (tile) => (asked.push(tile), tiles[tile]));
  assert.deepEqual(
    numbered(series).map((trace) => stored.sample(trace, 300)),
    series.map(() => 300),
  );
  assert.deepEqual(asked, [2]);
});

test('a series with a sound checksum but unsound contents is reported as damaged', () => {
  const values = Float64Array.from({ length: 200 }, (_, n) => Math.sin(n));
  const layout = layoutOf([values]);
  const [tile] = roundedSeries(layout, [values], [{ tolerance: values.map(() => 0.01) }]);
  const sound = fromBlob({ parse() {} }, layout.toBlob());
  const read = (change, bytes) => () =>
    new Series(Layout.fromBlob(toBlob({ ...sound, ...change })), () => bytes).whole(3);
  assert.deepEqual(read({}, tile)(), values);
  for (const change of [
    { lengths: Int32Array.of(2 ** 30) },
    { lengths: Int32Array.of(100) },
    { traces: Int32Array.of(2) },
    { traces: Int32Array.of(), lengths: Int32Array.of() },
  ]) {
    assert.throws(read(change, tile), DamagedRecord);
  }
  const plain = verified(tile);
  for (const bytes of [
    checksummed(plain.subarray(0, -9)),
    checksummed(Uint8Array.of(9, ...plain.subarray(1))),
    undefined,
  ]) {
    assert.throws(read({}, bytes), DamagedRecord);
  }
});

test("a run's size chooses its storage, unless the user has", () => {
  const chosen = (storage, samples) => withStorage({ storage }, samples).storage ?? 'exact';
  assert.deepEqual(
    [
      chosen(undefined, 5e6),
      chosen(undefined, 5e6 + 1),
      chosen('exact', 1e9),
      chosen('compact', 1),
    ],
    ['exact', 'compact', 'exact', 'compact'],
  );
  assert.deepEqual(
    [50, 1000, 1e6].map((samples) => tracesInABlock({ storage: 'compact' }, samples)),
    [128, 33, 1],
  );
});
