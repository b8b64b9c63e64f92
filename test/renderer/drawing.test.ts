import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { likelySpikes } from '../../src-core/layers/derivations.ts';
import { rickerWavelet } from '../../src-core/signal/wavelets.ts';
import { timeAxis, visiblePoints } from '../../src-renderer/charts/plot.ts';
import { keyed, panned, zoomed } from '../../src-renderer/charts/ranges.ts';
import { ticks } from '../../src-renderer/section/axes.ts';
import { covers, Frame, gridFor, wholeOf } from '../../src-renderer/section/frame.ts';
import { readout } from '../../src-renderer/section/readout.ts';
import { probabilityPlot } from '../../src-renderer/views/results/trace-plots.ts';
import { spectrumOf } from '../../src-renderer/views/results/wavelet-plots.ts';

const SIZE = { width: 1064, height: 638 };
const LINE = { traces: { first: 5, last: 30_005, step: 3 }, start: 1, end: 7, dt: 0.004, clip: 1 };

test('a long series is thinned without losing its extremes, and is whole once zoomed in', () => {
  const x = timeAxis(0, 1, 100_000);
  const y = x.map((at) => ({ 777: 9, 50_001: -4 })[at] ?? 0);
  const thinned = visiblePoints(x, y, [0, 1e5], 100);
  assert.ok(thinned.length <= 200);
  assert.deepEqual(
    thinned.filter((point) => point.y !== 0),
    [
      { x: 777, y: 9 },
      { x: 50_001, y: -4 },
    ],
  );
  assert.deepEqual(
    visiblePoints(x, y, [776.5, 778.5], 100).map((point) => point.x),
    [776, 777, 778, 779],
  );
});

test('a zoom keeps its pivot, and neither it nor a pan leaves the limits', () => {
  assert.deepEqual(zoomed([0, 100], 0.5, 0.2, [0, 100]), [10, 60]);
  assert.deepEqual(zoomed([10, 60], 9, 0.2, [0, 100]), [0, 100]);
  assert.deepEqual(zoomed([10, 20], 0.01, 0.5, [0, 100], 4), [13, 17]);
  assert.deepEqual(panned([10, 60], 70, [0, 100]), [50, 100]);
  assert.deepEqual(keyed('b', ['a', 'b'], [10, 60], [0, 100]), [20, 70]);
  assert.equal(keyed('Tab', ['a', 'b'], [10, 60], [0, 100]), undefined);
});

test('any view loads a bounded grid of real traces and samples, which spans it', () => {
  const share = fc.double({ min: 0.001, max: 1, noNaN: true });
  const whole = wholeOf(LINE);
  const property = fc.property(share, share, (factor, about) => {
    const view = {
      x: zoomed(whole.x, factor, about, whole.x),
      y: zoomed(whole.y, factor, about, whole.y),
    };
    const frame = new Frame(view, SIZE);
    const grid = gridFor(frame, LINE);
    const { first, last, step } = grid.traces;
    assert.ok(first >= 5 && last <= 30_005 && (first - 5) % 3 === 0 && step % 3 === 0);
    assert.ok(first - step <= view.x[0] && last + 1.5 * step >= view.x[1]);
    assert.ok(
      grid.start - grid.step <= view.y[0] &&
        grid.start + (grid.rows + 0.5) * grid.step >= view.y[1],
    );
    assert.ok((last - first) / step < 1.5 * frame.width && grid.rows < 1.5 * frame.height);
    assert.ok(covers(grid, gridFor(frame, LINE, 0)));
  });
  fc.assert(property, { seed: 1 });
});

test('a pixel gives the nearest trace and sample, with time downwards', () => {
  const frame = new Frame(wholeOf(LINE), SIZE);
  assert.deepEqual(frame.placeAt(frame.x(302.9), frame.y(2.0011), LINE), { trace: 302, time: 2 });
  assert.deepEqual(frame.placeAt(1e4, -50, LINE), { trace: 30_005, time: 1 });
});

test('the readout names the trace, its place, the time and the value', () => {
  const grid = { traces: { first: 10, last: 12, step: 2 }, start: 1, step: 0.004, rows: 2 };
  const tile = { ...grid, values: Float32Array.of(1, 2, 3, -4.5), positions: [{}, { cdp: 112 }] };
  const read = (trace, time, dt) => readout(tile, { trace, time }, dt, { x: 'Trace', unit: ' s' });
  assert.equal(read(12, 1.004, 0.004), 'trace 12 · CDP 112 · 1.004 s · -4.5');
  // Beyond the tile, between its traces, and finer than its rows.
  assert.deepEqual(
    new Set([read(40, 1, 0.004), read(11, 1, 0.004), read(12, 1, 0.002)]),
    new Set([undefined]),
  );
});

test("the spikes that are counted at a half are those of the CSV's column", () => {
  const q = Float64Array.of(0.2, 0.5, 0.51, 1);
  const view = { window: { t0: 0, dt: 1, samples: q }, estimate: { spikeProbability: q } };
  const count = likelySpikes({ means: { q } }).filter(Boolean).length;
  assert.equal(probabilityPlot(view, 0.5).series[0].label, `${count} above 0.5`);
});

test('ticks are round, and whole where they count traces', () => {
  assert.deepEqual(ticks([0.95, 1.62], 4), [1, 1.2, 1.4, 1.6]);
  assert.deepEqual(ticks([0.5, 2.5], 10, 1), [1, 2]);
});

test("a turned Ricker wavelet's spectrum has its frequency and its phase", () => {
  const { amplitudes, origin } = rickerWavelet(30, 0.004, 60, 61);
  const { frequency, decibels, degrees } = spectrumOf({
    time: timeAxis(-origin * 0.004, 0.004, 61),
    amplitude: amplitudes,
  });
  const peak = decibels.indexOf(0);
  assert.ok(Math.abs(frequency[peak] - 30) < 1 && Math.abs(degrees[peak] - 60) < 1);
  assert.ok(Number.isNaN(degrees.at(-1)));
});
