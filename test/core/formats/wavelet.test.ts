import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readWavelet } from '../../../src-core/formats/side-files/wavelet.ts';
import { writeNpy } from '../../../src-core/formats/npy/writer.ts';
import { segyBytes } from '../../support/formats/segy.ts';
import { assertRefused, joined, sourceOf } from '../../support/formats/traces.ts';

const read = (text, options = {}) => readWavelet(sourceOf(text), 0.004, options);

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
    const wavelet = read(text);
    assert.deepEqual([wavelet.amplitudes, wavelet.origin, wavelet.notes], [amplitudes, 1, []]);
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

test("other programs' wavelets keep their time 0", () => {
  const values = [-1, -3, 8, -2, 1];
  const petrel = values.map((value, i) => `  ${4 * i}.00  ${value}.0`).join('\n');
  const files = [
    `WAVELET-NAME  w 1\nWAVELET-TFS   -8.0000\nSAMPLE-RATE   4.0000\nWAVELET-DESC  a\n 20 30\nEOH\n${petrel}\nEOD\n`,
    `Well 7\n#STRATA_WPARAMS\n~SR 4\n~TZ 3\n~NS 5\n~PR 0\n${values.join('\n')}\n`,
    segyBytes([values], { header: () => ({ '109:i2': -8 }) }),
    joined(writeNpy({ traces: [{ samples: values }], count: 1, samples: 5 })),
  ];
  for (const file of files) {
    const { amplitudes, origin } = read(file);
    assert.deepEqual([amplitudes, origin], [values, 2]);
    assert.equal(read(file, { t0: -0.004 }).origin, 1);
  }
  assertRefused(() => read(files[1].replace('NS 5', 'NS 6')), /promises 6/);
});

test('amplitudes alone need an interval, and a row count gives none', () => {
  const counted = 'Nr.,a\n1,-1\n2,3\n3,-1\n';
  assertRefused(() => read(counted), /--wavelet-dt/);
  const { amplitudes, origin } = read(counted, { dt: 0.004 });
  assert.deepEqual([amplitudes, origin], [[-1, 3, -1], 1]);
});

test('a centred wavelet that starts at time 0 draws a note', () => {
  const rows = Array.from({ length: 25 }, (_, i) => `${4 * i},${ricker((i - 12) * 0.004)}`);
  assert.match(read(`t (ms),a\n${rows.join('\n')}`).notes.join(), /--wavelet-t0 -48ms/);
});

test('advice names only flags that reach the wavelet', () => {
  assertRefused(() => read('t;a\n0;1,5\n4;2.5\n8;1\n', { decimal: 'point' }), /^"1,5"/);
  assertRefused(() => read('t,a\n0,1\n4,x\n8,1\n12,1\n'), /--wavelet-header-rows/);
  assertRefused(
    () => read('time (min),a\n0,1\n4,2\n8,1\n'),
    /^(?!.*--label-columns).*--wavelet-time-unit/,
  );
});

test('what is no wavelet is refused', () => {
  assertRefused(() => read('1\n2\n1\n'), /two columns/);
  assertRefused(() => read('t,a\n0,0\n4,0\n'), /all zeros/);
  assertRefused(() => read('t,a\n0,1\n4,\n8,1\n'), /line 3/);
  assertRefused(() => read('t,a\n0,1\n4,2\n8,1\n16,1\n'), /uneven at line 5/);
  assertRefused(() => read('t_s,a\n1e9,1\n2e9,2\n'), /limit/);
  assertRefused(() => read('t_us,a\n-4,1\n0,2\n4,1\n'), /shorter than one sample/);
});
