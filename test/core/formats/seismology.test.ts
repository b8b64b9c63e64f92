import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import {
  miniseed2,
  miniseed3,
  npyBytes,
  sacBytes,
  sacText,
} from '../../support/formats/seismology.ts';
import {
  assertRefused,
  assertWarning,
  open,
  samplesOf,
  tracesOf,
  wholeTraces,
} from '../../support/formats/traces.ts';

const [A, B, C] = wholeTraces(3, 10, 30_000);

describe('SAC', () => {
  const forms = {
    'little-endian': sacBytes,
    'big-endian': (samples, options) => sacBytes(samples, { ...options, little: false }),
    alphanumeric: sacText,
  };
  for (const [name, build] of Object.entries(forms)) {
    test(name, () => {
      const file = open(build(A, { floats: { 5: 9.46 } }));
      assert.deepEqual(samplesOf(file), [A]);
      assert.deepEqual([file.info.format, file.info.dt, file.info.t0], ['sac', 0.01, 9.46]);
      assertWarning(file.info);
    });

    test(`${name}: spectra and uneven series are refused by name`, () => {
      assertRefused(() => open(build(A, { integers: { 15: 3 } })), /spectrum/);
      assertRefused(() => open(build(A, { integers: { 35: 0 } })), /unevenly sampled/);
    });

    test(`${name}: a cut-off file gives what it has`, () => {
      const file = open(build(A, { integers: { 9: 25 } }));
      assert.deepEqual(samplesOf(file), [A]);
      assertWarning(file.info, /10 of its 25/);
    });
  }

  test('a float32 interval is the round time or rate that it stands for, and no rounder', () => {
    const interval = (delta) => open(sacBytes(A, { floats: { 0: delta } })).info.dt;
    assert.deepEqual([0.040000003, 1 / 60, 0.0100001, -12345].map(interval), [
      0.04,
      1 / 60,
      0.0100001,
      null,
    ]);
  });

  test("version 7's doubles refine the header's floats", () => {
    const footer = [0.0100000001, 2.50000001, ...Array(20).fill(-12345)];
    const { info } = open(sacBytes(A, { integers: { 6: 7 }, footer }));
    assert.deepEqual(
      [info.samples, info.dt, info.t0, info.warnings],
      [10, 0.0100000001, 2.50000001, []],
    );
  });

  test('a huge count is refused before anything is allocated', () => {
    assertRefused(() => open(sacBytes(A, { integers: { 9: 2 ** 31 - 1 } })), /limit/);
  });
});

describe('miniSEED', () => {
  const openRecords = (records, options = {}) => open(Buffer.concat(records), options);

  test('every encoding, in both byte orders and both versions', () => {
    for (const encoding of [1, 2, 3, 4, 5, 10, 11]) {
      const little = (samples, options) => miniseed2(samples, { ...options, little: true });
      for (const build of [miniseed2, little, miniseed3]) {
        const file = openRecords([build(A, { encoding }), build(B, { encoding, second: 1 })]);
        assert.deepEqual(samplesOf(file), [[...A, ...B]]);
        assert.equal(file.readTrace(0).name, 'XX.STA..BHZ 2020-01-01T00:00:00.000000Z');
        assert.deepEqual(
          [file.info.format, file.info.dt, file.info.warnings],
          ['miniseed', 0.1, []],
        );
      }
    }
  });

  test('records are sorted by channel and time, and parted at gaps', () => {
    const file = openRecords([
      miniseed2(C, { second: 5 }),
      miniseed2(B, { second: 1 }),
      miniseed2(C, { channel: 'BHE' }),
      miniseed2(A),
    ]);
    assert.deepEqual(samplesOf(file), [C, [...A, ...B], C]);
    assert.equal(file.info.longest, 20);
    assertWarning(file.info, /1 gap/);
  });

  test('a time correction counts unless it has been applied', () => {
    const late = (flags) => miniseed2(B, { fields: { '36:i1': flags, '40:i4': 10_000 } });
    assert.equal(openRecords([miniseed2(A), late(0)]).info.traces, 1);
    assert.equal(openRecords([miniseed2(A), late(2)]).info.traces, 2);
  });

  test('negative rates are periods', () => {
    assert.equal(open(miniseed2(A, { rate: -10, fields: { '34:i2': -2 } })).info.dt, 20);
    assert.equal(open(miniseed3(A, { rate: -10 })).info.dt, 10);
  });

  test('a channel at another rate is never given the wrong interval', () => {
    const records = [miniseed2(A), miniseed2(B, { channel: 'LHZ', rate: 1 })];
    assert.deepEqual(samplesOf(openRecords(records)), [A]);
    assertWarning(openRecords(records).info, /XX.STA..LHZ.*--channel/);
    const slow = openRecords(records, { channel: 'lhz' });
    assert.deepEqual([samplesOf(slow), slow.info.dt], [[B], 1]);
  });

  test('damage is reported, and the sound records are kept', () => {
    const flipped = (record, at) => record.map((byte, i) => (i === at ? byte ^ 4 : byte));
    const checked = openRecords([flipped(miniseed3(A), 70), miniseed3(B, { second: 1 })]);
    assert.deepEqual(samplesOf(checked), [B]);
    assertWarning(checked.info, /damaged: 1 record/);
    assertWarning(open(flipped(miniseed2(A, { encoding: 11 }), 83)).info, /Steim check/);
    const parted = openRecords([
      miniseed2(A),
      Buffer.alloc(77, 1),
      miniseed2(B, { second: 1 }),
      miniseed2(C).subarray(0, 99),
    ]);
    assert.deepEqual(samplesOf(parted), [[...A, ...B]]);
    assertWarning(parted.info, /176 bytes/);
  });

  test('an obsolete encoding is refused by number', () => {
    assertRefused(() => open(miniseed2(A, { encoding: 30 })), /encoding 30/);
  });
});

describe('NumPy', () => {
  const byTime = A.flatMap((value, i) => [value, B[i]]);
  const arrays = {
    'traces × samples': npyBytes([...A, ...B], [2, 10]),
    'big-endian float32': npyBytes([...A, ...B], [2, 10], { descr: '>f4' }),
    'int16, version 2': npyBytes([...A, ...B], [2, 10], { descr: '<i2', version: 2 }),
    'Fortran order': npyBytes(byTime, [2, 10], { fortran: true }),
    'samples × two traces': npyBytes(byTime, [10, 2]),
    'a cube': npyBytes([...A, ...B], [2, 1, 10]),
    'a cube in Fortran order': npyBytes(byTime, [1, 2, 10], { fortran: true }),
  };
  for (const [name, bytes] of Object.entries(arrays)) {
    test(name, () => {
      const file = open(bytes);
      assert.deepEqual([samplesOf(file), file.info.dt, file.info.warnings], [[A, B], null, []]);
    });
  }

  test('one dimension is one trace, with the timing given', () => {
    const file = open(npyBytes(A, [10]), { dt: 0.002, t0: 1 });
    assert.deepEqual([samplesOf(file), file.info.dt, tracesOf(file)[0].t0], [[A], 0.002, 1]);
  });

  test('half floats', () => {
    const bytes = npyBytes([0x3c00, 0xc100, 0x0001, 0x7c00], [4], { descr: '<u2' });
    bytes.write('f', bytes.indexOf('u2'));
    assert.deepEqual(samplesOf(open(bytes)), [[1, -2.5, 2 ** -24, NaN]]);
  });

  test('other contents and impossible shapes are refused', () => {
    assertRefused(() => open(npyBytes([], [4], { descr: '<c16' })), /"c16", not real/);
    assertRefused(() => open(npyBytes([], [0, 4])), /shape \(0, 4\)/);
    assertRefused(() => open(npyBytes(A, [1e15])), /limit/);
    assertWarning(open(npyBytes(A, [1e12, 10])).info, /1 whole trace of/);
  });
});

test('files of other kinds are refused with what to do instead', () => {
  assertRefused(() => open('PK\x03\x04....'), /save the sheet as CSV/);
  assertRefused(() => open(Buffer.from([0x1f, 0x8b, 8, 0])), /gzip/);
  assertRefused(() => open('~Version\nVERS. 2.0 :\n'), /LAS well log/);
  assertRefused(() => open(Buffer.alloc(9000)), /--input-format/);
  assertRefused(() => open(''), /empty/);
});
