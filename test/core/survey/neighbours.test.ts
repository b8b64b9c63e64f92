import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  fileSurroundings,
  gatherOf,
  neighbourFinder,
} from '../../../src-core/survey/neighbours.ts';

const fileAt = (places, t0 = () => 0) => ({
  info: { traces: places.length, samples: 4, dt: 0.004, t0: 0 },
  readTrace: (index) => ({
    samples: Float64Array.of(1, 2, 3, 4),
    t0: t0(index),
    position: { inline: places[index][0], crossline: places[index][1] },
  }),
});

const grid = (inlines, crosslines) =>
  inlines.flatMap((inline) => crosslines.map((crossline) => [inline, crossline]));
const REGULAR = grid([10, 12, 14, 16], [5, 6, 7, 8, 9]);

for (const [name, places, steps] of [
  [
    'a regular volume',
    REGULAR,
    [
      [0, 1],
      [2, 0],
    ],
  ],
  [
    'one with holes and a ragged edge',
    REGULAR.filter((_, i) => ![4, 7, 10, 18].includes(i)),
    [
      [0, 1],
      [2, 0],
    ],
  ],
  [
    'one stored backwards',
    REGULAR.toReversed(),
    [
      [0, -1],
      [-2, 0],
    ],
  ],
  [
    'one stored by crossline',
    REGULAR.map(([a, b]) => [b, a]),
    [
      [1, 0],
      [0, 2],
    ],
  ],
]) {
  test(`in ${name}, the neighbours are those that a search of every trace finds`, () => {
    const find = neighbourFinder(fileAt(places), 2);
    places.forEach(([inline, crossline], index) => {
      const expected = steps.map(([along, across]) =>
        [-2, -1, 0, 1, 2].map(
          (k) =>
            1 +
            places.findIndex(([i, c]) => i === inline + k * along && c === crossline + k * across),
        ),
      );
      assert.deepEqual(find(index + 1), expected);
    });
  });
}

test('a crooked line, and one with no line numbers, is taken in the order of its file', () => {
  for (const places of [
    [
      [1, 1],
      [1, 2],
      [2, 3],
      [2, 4],
      [3, 4],
    ],
    Array(5).fill([]),
    grid([7], [1, 2, 3, 4, 5]),
  ]) {
    assert.deepEqual(neighbourFinder(fileAt(places), 2)(2), [[0, 1, 2, 3, 4]]);
  }
});

test("a neighbour that starts at another time is laid on the trace's own axis", () => {
  const around = fileSurroundings(
    fileAt(Array(3).fill([]), (index) => 0.004 * index),
    { neighbours: 1 },
  );
  const { lines } = gatherOf(around.window(2), around, {});
  assert.deepEqual(
    lines[0].map((samples) => samples && [...samples]),
    [null, [2, 3, 4, NaN], [1, 2, 3, 4], [NaN, 1, 2, 3], null],
  );
});
