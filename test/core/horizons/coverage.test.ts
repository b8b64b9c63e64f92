import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkPlaceable, timesOnTraces } from '../../../src-core/horizons/coverage.ts';
import { areaOf } from '../../../src-core/horizons/layout.ts';

const columns = (places) =>
  Object.fromEntries(Object.entries(places).map(([name, one]) => [name, Float64Array.from(one)]));
const horizon = (places, times) => ({
  name: 'h',
  matching: {},
  picks: { places: columns(places), times: Float64Array.from(times), lines: [] },
});
const lay = (places, times, layout) => [
  ...timesOnTraces(horizon(places, times), columns(layout)).times,
];
const upTo = (count, of = (i) => i + 1) => Array.from({ length: count }, (_, i) => of(i));

test('a few picks are joined, but not carried past the last', () => {
  assert.deepEqual(lay({ trace: [2, 4, 8] }, [1, 2, 6], { trace: upTo(9) }), [
    NaN,
    1,
    1.5,
    2,
    3,
    4,
    5,
    6,
    NaN,
  ]);
  assert.deepEqual(lay({ cdp: [100, 200] }, [1, 2], { trace: [7], cdp: [125] }), [1.25]);
  assert.deepEqual(lay({ trace: [1] }, [2], { trace: [5, 6] }), [2, 2]);
});

test('a hole in a horizon that was picked on every trace stays one', () => {
  const trace = [1, 2, 3, 4, 7, 8, 9];
  assert.deepEqual(lay({ trace }, trace, { trace: upTo(9) }), [1, 2, 3, 4, NaN, NaN, 7, 8, 9]);
});

test('a coarse grid of picks gives a plane on the traces inside it, by lines or by coordinates', () => {
  const [inline, crossline] = [upTo(30, (i) => Math.floor(i / 6)), upTo(30, (i) => i % 6)];
  const metres = (lines) => lines.map((line) => 25 * line);
  const layout = { trace: upTo(30), inline, crossline, x: metres(inline), y: metres(crossline) };
  const expected = upTo(30, (i) => (crossline[i] > 4 ? NaN : inline[i] + crossline[i] / 2));
  const corners = { inline: [0, 0, 4, 4], crossline: [0, 4, 0, 4] };
  const times = [0, 2, 4, 6];
  assert.deepEqual(lay(corners, times, layout), expected);
  assert.deepEqual(
    lay({ x: metres(corners.inline), y: metres(corners.crossline) }, times, layout),
    expected,
  );
});

test('a crooked line is no area', () => {
  assert.equal(
    areaOf(columns({ inline: upTo(40, (i) => i >> 1), crossline: upTo(40) })),
    undefined,
  );
});

test('picks off the data, or two at one place, are refused', () => {
  assert.throws(
    () => lay({ cdp: [1, 2] }, [1, 1], { trace: [1], cdp: [9] }),
    /No pick lies on the data/,
  );
  assert.throws(() => checkPlaceable(horizon({ cdp: [1, 1] }, [1, 2])), /two times at CDP 1/);
});
