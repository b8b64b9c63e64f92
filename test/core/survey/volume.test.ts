import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { memorySource } from '../../../src-core/formats/byte-source.ts';
import { openTraceFile } from '../../../src-core/formats/open.ts';
import { writeSegy } from '../../../src-core/formats/segy/writer.ts';
import { prepareJob } from '../../../src-core/planning/job.ts';
import { isInRange, numbersIn, rangeAround, rangesOf } from '../../../src-core/settings/ranges.ts';
import { simulateLine } from '../../../src-core/simulation/line.ts';
import { selectedTraces } from '../../../src-core/survey/selection.ts';

const range = (first, last = first, step = 1) => ({ first, last, step });
const [{ data }] = simulateLine({ sites: 60, seed: 1 }).traces;

/** A SEG-Y file with a trace at each position. */
function survey(positions, isDead = () => false) {
  const traces = positions.map((position) => ({
    samples: isDead(position) ? data.map(() => 0) : data,
    t0: 0,
    position,
  }));
  const section = { traces, count: traces.length, samples: data.length, dt: 0.004 };
  return openTraceFile(
    memorySource(Buffer.concat([...writeSegy({ ...section, description: [] })])),
  );
}

const grid = (inlines, crosslines) =>
  numbersIn(inlines).flatMap((inline) =>
    numbersIn(crosslines).map((crossline) => ({ inline, crossline })),
  );

test('ranges hold exactly the numbers that they were made from', () => {
  const rising = fc.uniqueArray(fc.integer({ min: -40, max: 40 }), { minLength: 1 });
  const property = fc.property(rising, (numbers) => {
    numbers.sort((a, b) => a - b);
    assert.deepEqual(rangesOf(numbers).flatMap(numbersIn), [...numbers]);
    assert.ok(numbers.every((number) => isInRange(number, rangeAround(numbers))));
  });
  fc.assert(property, { seed: 1 });
  assert.deepEqual(rangeAround([4, 10, 19]), range(4, 19, 3));
});

test('inlines, crosslines and traces select together, in any order of the file', () => {
  const positions = grid(range(-2, 10, 2), range(100, 108)).filter((_, i) => i % 7 !== 3);
  for (const order of [positions, positions.toSorted((a, b) => b.crossline - a.crossline)]) {
    const settings = {
      traces: range(3, 50),
      inlines: range(-2, 7, 4),
      crosslines: range(102, 105),
    };
    const expected = order.flatMap(({ inline, crossline }, i) =>
      i >= 2 && i < 50 && [-2, 2, 6].includes(inline) && crossline >= 102 && crossline <= 105
        ? [i + 1]
        : [],
    );
    assert.deepEqual(selectedTraces(survey(order), settings), expected);
  }
});

test('lines that a file lacks are refused, with those that it has', () => {
  const volume = survey(grid(range(5, 8), range(1, 3)));
  assert.throws(() => selectedTraces(volume, { inlines: range(9) }), /has inlines 5 to 8/);
  assert.throws(
    () => selectedTraces(survey([{}, {}]), { crosslines: range(1) }),
    /--crossline-byte/,
  );
});

test("the wavelet's traces cover the live area, where even steps would keep to one crossline", () => {
  const positions = grid(range(1, 48), range(1, 60));
  const file = survey(positions, ({ crossline }) => crossline > 40);
  const chosen = prepareJob(file, { seed: 1 }).waveletWindows.map(({ position }) => position);
  assert.equal(chosen.length, 12);
  assert.ok(chosen.every(({ crossline }) => crossline <= 40));
  // Twelve equal squares would reach 9 lines from their middles, and one crossline 20 or more.
  for (const { inline, crossline } of positions.filter((one) => one.crossline <= 40)) {
    const distances = chosen.map((to) => Math.hypot(to.inline - inline, to.crossline - crossline));
    assert.ok(Math.min(...distances) < 13, `${inline}, ${crossline}`);
  }
});

test('a simulated volume has the same layers on every trace, bent, under noise of its own', () => {
  const { traces } = simulateLine({ inlines: 5, crosslines: 7, sites: 200, seed: 2 });
  assert.equal(traces.length, 35);
  const marker = traces[0].x.find((value, site) => site > 50 && value !== 0);
  const depths = traces.map(({ x }) => x.indexOf(marker));
  assert.ok(Math.min(...depths) > 0 && depths[17] < depths[0] - 5);
  assert.equal(new Set(traces.map(({ data, signal }) => data[0] - signal[0])).size, 35);
  assert.throws(() => simulateLine({ inlines: 2, traces: 3, seed: 1 }), /fix the number of traces/);
});
