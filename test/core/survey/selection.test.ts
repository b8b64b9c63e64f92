import assert from 'node:assert/strict';
import { test } from 'node:test';
import { markMutes } from '../../../src-core/signal/mutes.ts';
import { withoutOutliers } from '../../../src-core/signal/outliers.ts';
import { readWindow, selectTraces, timesCovered } from '../../../src-core/survey/selection.ts';
import { suggestSelection } from '../../../src-core/survey/suggestion.ts';
import { fileOf, range } from '../../support/deconvolve.ts';
import { assertAllNear, refusal } from '../../support/runs/assertions.ts';

const ramp = Float64Array.from({ length: 100 }, (_, index) => index);
const file = fileOf([ramp, ramp, ramp, ramp, ramp], 1);
const cut = (start, end, more = {}, trace = 1) =>
  readWindow(file, trace, { window: { start, end }, ...more });

test('a window includes both its ends, and only samples within it', () => {
  assert.deepEqual([...cut(1.012, 1.02).samples], [3, 4, 5]);
  assert.deepEqual([...cut(1.013, 1.023).samples], [4, 5]);
  assert.equal(cut(1.013, 1.023).t0, 1.016);
  assert.equal(cut(1, 1.4).samples.length, 100);
});

test('a window outside the data is refused with the times that the trace has', () => {
  for (const [start, end] of [
    [0, 1.2],
    [1.2, 1.5],
    [7, 8],
  ]) {
    assert.throws(() => cut(start, end), refusal(/runs from 1 s to 1.396 s/));
  }
});

test('traces are counted from 1, with a step', () => {
  assert.deepEqual(selectTraces(file.info, range(2, 5, 2)), [2, 4]);
  assert.throws(() => selectTraces(file.info, range(6)), refusal(/Choose from 1 to 5/));
});

test('gain keeps the data before time 0, and is a power of time later on', () => {
  const ones = fileOf([new Float64Array(100).fill(1)], -0.1);
  const { samples } = readWindow(ones, 1, { gain: 2 });
  assertAllNear(
    [0, 25, 50, 75].map((n) => samples[n]),
    [0.01, 0.01, 0.01, 0.04],
    1e-12,
  );
});

test('gain is a power of time', () => {
  assertAllNear(cut(1.2, 1.204, { gain: 2 }).samples, [50 * 1.2 ** 2, 51 * 1.204 ** 2], 1e-12);
});

test('a window follows a horizon, between its picks and beyond them', () => {
  const horizon = { traces: [2, 4], times: [1.101, 1.2] };
  const windows = [1, 2, 3, 4, 5].map((trace) => cut(-0.008, 0.004, { horizon }, trace));
  assert.deepEqual(
    windows.map(({ samples }) => samples[2]),
    [25, 25, 38, 50, 50],
  );
  assert.ok(windows.every(({ samples }) => samples.length === 4));
  const { start, end } = timesCovered({ start: -0.1, end: 0.2 }, range(3, 5), horizon);
  assertAllNear([start, end], [1.0505, 1.4], 1e-12);
});

test('runs of zeros are mutes, unless they are what lies between clean events', () => {
  const zeros = (count) => Array(count).fill(0);
  const missing = (values) => [...markMutes(Float64Array.from(values))].filter(Number.isNaN).length;
  const live = [...ramp.slice(1, 41), 0, 7];
  assert.equal(missing([...zeros(5), ...live, ...zeros(9), ...live, 0]), 14);
  assert.equal(missing([...zeros(9), ...live, ...zeros(9), ...live, ...zeros(9)]), 0);
  assert.equal(missing([...zeros(50), ...live, ...zeros(50)]), 0);
});

test('an event far stronger than the rest is taken out, whatever its phase, and decay is not', () => {
  const wave = (n, phase) =>
    Math.cos(0.7 * n + phase) * (1 + 20 * Math.exp(-(((n - 700) / 6) ** 2)));
  for (const phase of [0, 1.5]) {
    const decaying = Float64Array.from(
      { length: 1500 },
      (_, n) => wave(n, phase) * Math.exp(-n / 400),
    );
    const kept = withoutOutliers(decaying, 12);
    // The envelope passes the limit 7.96 samples either side of the event, give or take the decay.
    assertAllNear(
      [kept.findIndex(Number.isNaN), kept.findLastIndex(Number.isNaN)],
      [680.5, 719.5],
      0.5,
    );
  }
});

test('the suggestion passes over dead traces and a deep mute', () => {
  const live = Float64Array.from({ length: 1500 }, (_, n) => (n < 600 ? 0 : Math.sin(n) / n));
  const dead = new Float64Array(1500);
  assert.deepEqual(suggestSelection(fileOf([dead, dead, live])), {
    trace: 3,
    window: { start: 2.4, end: 4.4 },
  });
});
