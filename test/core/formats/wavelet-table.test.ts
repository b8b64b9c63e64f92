import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readWavelet } from '../../../src-core/formats/wavelet-table.ts';
import { assertRefused, sourceOf } from '../../support/formats/traces.ts';

const read = (text, dt = 0.004) => readWavelet(sourceOf(text), dt);

function ricker(time, frequency = 25) {
  const square = (Math.PI * frequency * time) ** 2;
  return (1 - 2 * square) * Math.exp(-square);
}

function sampled(shape, start, step) {
  const times = Array.from(
    { length: Math.round((-2 * start) / step) + 1 },
    (_, i) => start + i * step,
  );
  return `time_s,amplitude\n${times.map((time) => `${time.toFixed(6)},${shape(time)}`).join('\n')}`;
}

test("on the data's grid the values are kept exactly, at any scale", () => {
  for (const scale of [1e-12, 1, 1e12]) {
    const amplitudes = [-0.3, 1, 0.1 + 0.2, -0.25].map((value) => value * scale);
    const rows = amplitudes.map((value, i) => `${(i - 1) * 0.004},${value},0.5`);
    const text = `time_s,amplitude,amplitude_sd\n${rows.join('\n')}\n`;
    assert.deepEqual(read(text), { amplitudes, origin: 1, notes: [] });
  }
});

test('bare milliseconds are read, with a note', () => {
  const { amplitudes, origin, notes } = read('-4 -0.5\n0 1\n4 -0.5\n');
  assert.deepEqual([amplitudes, origin], [[-0.5, 1, -0.5], 1]);
  assert.match(notes[0], /taken as ms/);
});

test('one or two rows are enough', () => {
  assert.deepEqual(read('time_s,amplitude\n0,2\n').amplitudes, [2]);
  assert.deepEqual(read('0 1\n0.004 -0.5\n').amplitudes, [1, -0.5]);
});

test('a wavelet that misses time 0 is padded to reach it', () => {
  const shape = (text) => Object.values(read(text)).slice(0, 2);
  assert.deepEqual(shape('t_ms,a\n8,1\n12,2\n'), [[0, 0, 1, 2], 0]);
  assert.deepEqual(shape('t_ms,a\n-12,1\n-8,2\n'), [[1, 2, 0, 0], 3]);
});

test('another interval or offset is resampled to the true curve', () => {
  for (const [start, step] of [
    [-0.1, 0.001],
    [-0.1, 0.0025],
    [-0.102, 0.004],
    [-0.1, 0.005],
  ]) {
    const { amplitudes, origin, notes } = read(sampled(ricker, start, step));
    const errors = amplitudes.map((value, i) => Math.abs(value - ricker((i - origin) * 0.004)));
    assert.ok(Math.max(...errors) < 1e-4, `${start}, ${step}: ${Math.max(...errors)}`);
    assert.match(notes.join(), /resampled/);
  }
});

test('what the coarser grid cannot hold is removed, not aliased, and reported', () => {
  const whine = (time) => Math.cos(2 * Math.PI * 220 * time) * Math.exp(-((time / 0.03) ** 2));
  const { amplitudes, origin, notes } = read(sampled((t) => ricker(t) + whine(t), -0.1, 0.001));
  amplitudes.forEach((value, i) =>
    assert.ok(Math.abs(value - ricker((i - origin) * 0.004)) < 1e-3),
  );
  assert.match(notes.join(), /% of its energy/);
});

test('what is no wavelet is refused', () => {
  assertRefused(() => read('1\n2\n1\n'), /two columns/);
  assertRefused(() => read('t,a\n0,0\n4,0\n'), /all zeros/);
  assertRefused(() => read('t,a\n0,1\n4,\n8,1\n'), /line 3/);
  assertRefused(() => read('t,a\n0,1\n4,2\n8,1\n16,1\n'), /uneven at line 5/);
  assertRefused(() => read('t_s,a\n1e9,1\n2e9,2\n'), /limit/);
  assertRefused(() => read('t_us,a\n-4,1\n0,2\n4,1\n'), /shorter than one sample/);
});
