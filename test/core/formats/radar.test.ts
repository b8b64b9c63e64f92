import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { convertTraces } from '../../../src-core/formats/convert.ts';
import { openTraceFile } from '../../../src-core/formats/open.ts';
import { duration, frequency, instant, timeSpan } from '../../../src-core/units/figures.ts';
import { formatTimes, parseTime } from '../../../src-core/units/time.ts';
import { dt1Bytes, dztBytes } from '../../support/formats/radar.ts';
import { segyBytes, textBlock } from '../../support/formats/segy.ts';
import {
  assertRefused,
  assertWarning,
  joined,
  open,
  samplesOf,
  sourceOf,
  wholeTraces,
} from '../../support/formats/traces.ts';

const TRACES = wholeTraces(3, 50);
const HD =
  'NUMBER OF TRACES = 3 \r\nNUMBER OF PTS/TRC  = 50 \r\nTIMEZERO AT POINT = 6.2\r\nTOTAL TIME WINDOW = 20.000\r\n';
const withHd = (bytes, hd = HD) =>
  openTraceFile({ ...sourceOf(bytes), sibling: () => sourceOf(hd) });

test('times are typed and shown at every scale', () => {
  assert.deepEqual(
    ['0.5ns', '20us', '20 µs', '20μs', '4MS'].map((text) => parseTime(text, 'dt')),
    [5e-10, 2e-5, 2e-5, 2e-5, 0.004],
  );
  assert.deepEqual(
    [0.004, 0.00025, 62.5e-6, 8e-10].map((dt) => duration(dt)),
    ['4 ms', '0.25 ms', '62.5 µs', '0.8 ns'],
  );
  assert.equal(duration(2e-5, { dt: 0.004 }), '0.02 ms');
  assert.equal(instant(0.12, { dt: 2e-5 }), '120 ms');
  assert.equal(timeSpan({ start: 1, end: 1.5 }), '1 to 1.5 s');
  assert.equal(timeSpan({ start: 0, end: 1.2e-6 }), '0 to 1200 ns');
  assert.deepEqual([30, 3500, 5e7, 1.6e9].map(frequency), [
    '30 Hz',
    '3.5 kHz',
    '50 MHz',
    '1.6 GHz',
  ]);
});

describe('DT1', () => {
  test('its timing comes from the .HD', () => {
    for (const type of ['i2', 'f4']) {
      const file = withHd(dt1Bytes(TRACES, type));
      assert.deepEqual([file.info.dt, file.info.t0, samplesOf(file)], [4e-10, -2e-9, TRACES]);
      assert.equal(file.readTrace(2).position.x, 0.5);
      assertWarning(file.info);
    }
  });

  test("without it, or with another line's, no interval is made up", () => {
    for (const { info } of [
      open(dt1Bytes(TRACES)),
      withHd(dt1Bytes(TRACES), HD.replace('50', '60')),
    ]) {
      assert.equal(info.dt, null);
      assertWarning(info, /\.HD file/);
    }
    assertRefused(() => open(HD), /Give the \.DT1/);
  });

  test('a cut-off file gives its whole traces', () => {
    const file = withHd(dt1Bytes(TRACES).subarray(0, -10));
    assert.deepEqual(samplesOf(file), TRACES.slice(0, 2));
    assertWarning(file.info, /cut off/);
  });
});

describe('DZT', () => {
  const unmarked = (traces) => traces.map((trace) => trace.with(0, trace[2]).with(1, trace[2]));

  test('every width of word is centred on zero', () => {
    for (const layout of [{ bits: 8 }, { bits: 16 }, { bits: 32, blocks: 128 }]) {
      const file = open(dztBytes([TRACES], layout));
      assert.deepEqual([file.info.dt, samplesOf(file)], [4e-10, unmarked(TRACES)]);
      assert.equal(file.readTrace(2).position.x, 0.04);
    }
  });

  test('each channel has its own scans and window', () => {
    const second = wholeTraces(3, 50, 100, 2);
    const bytes = dztBytes([TRACES, second], { ranges: [20, 100] });
    assertWarning(open(bytes).info, /first of its 2 channels/);
    const file = open(bytes, { channel: '2' });
    assert.deepEqual([file.info.dt, samplesOf(file)], [2e-9, unmarked(second)]);
    assertRefused(() => open(bytes, { channel: '3' }), /2 channels/);
  });
});

describe('radar in SEG-Y', () => {
  const labelled = (text, options = {}) =>
    open(
      segyBytes(TRACES, {
        text: textBlock(text),
        binary: { '3217:i2': 400 },
        header: () => ({ '117:i2': 400, '109:i2': 8 }),
      }),
      options,
    );
  const toSegy = (file, heard = []) =>
    joined(convertTraces(file, 'segy', { description: [], warn: (text) => heard.push(text) }));

  test('the text header tells picoseconds from microseconds', () => {
    const timing = ({ info }) => [info.dt, info.t0, info.warnings.length];
    assert.deepEqual(timing(labelled('C 1 SAMPLE INTERVAL IN PICOSECONDS')), [4e-10, 8e-9, 0]);
    assert.deepEqual(timing(labelled('C 1 GPR LINE 7')), [4e-10, 8e-9, 1]);
    assert.deepEqual(timing(labelled('C 1 NAVIGATION BY RADAR')), [4e-4, 0.008, 1]);
    assert.deepEqual(timing(labelled('C 1 BOOMER, GPS, PS WAVES')), [4e-4, 0.008, 0]);
    assert.equal(labelled('C 1 LINE 7', { dt: 4e-10 }).info.t0, 8e-9);
  });

  test('it is written in picoseconds, and reads back', () => {
    const heard = [];
    const bytes = toSegy(withHd(dt1Bytes(TRACES)), heard);
    assert.deepEqual([bytes.readInt16BE(3216), bytes.readInt16BE(3708), bytes[3500]], [400, -2, 1]);
    assert.match(heard.join(), /picoseconds/);
    const { info } = open(bytes);
    assert.deepEqual([info.dt, info.t0, info.warnings], [4e-10, -2e-9, []]);
    const uneven = open(toSegy(open(dztBytes([wholeTraces(2, 512)], { ranges: [50] })))).info;
    assert.deepEqual([uneven.dt, uneven.warnings], [9.765625e-11, []]);
  });

  test("a source's word of radar does not rescale a file written in microseconds", () => {
    assert.equal(open(toSegy(labelled('C 1 PICOSECONDS', { dt: 4e-4 }))).info.dt, 4e-4);
  });
});

test('times are typed back in a unit that fits them, and to the bit', () => {
  assert.equal(formatTimes(-1.6e-9, 3.984e-7), '-1.6ns:398.4ns');
  assert.deepEqual([formatTimes(6.25e-5), formatTimes(0, 1.5)], ['62.5us', '0s:1.5s']);
  assert.equal(parseTime(formatTimes(1e-7 / 3), 'It'), 1e-7 / 3);
});
