import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { openTraceFile } from '../../../src-core/formats/open.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import {
  block,
  ebcdic,
  segyBytes,
  suBytes,
  textBlock,
  TYPE_OF_CODE,
} from '../../support/formats/segy.ts';
import {
  assertRefused,
  assertWarning,
  open,
  samplesOf,
  tracesOf,
  wholeTraces,
} from '../../support/formats/traces.ts';

const TRACES = wholeTraces(5, 40);
const VARYING = [40, 25, 55, 40].map((length, seed) => wholeTraces(1, length, 100, seed)[0]);
const LONG = wholeTraces(2, 70_000);
const REV2 = { '3501:i1': 2 };
const every = (fields) => () => fields;
const extension = (fields = {}) => block(240, { '233:text': 'SEG00001', ...fields });

function rubbish(first, last, seed) {
  const random = Random.stream(seed);
  const bytes = Array.from({ length: last - first + 1 }, (_, i) => `${first + i}:u1`);
  return Object.fromEntries(bytes.map((byte) => [byte, random.below(256)]));
}

const ODDITIES = {
  'ASCII text header': { text: textBlock('C 1 client nobody') },
  'text header of NULs': { text: Buffer.alloc(3200) },
  'nonsense revision': { binary: { '3501:i2': 0x7a13 } },
  'rubbish in unassigned bytes': {
    binary: rubbish(3261, 3600, 1),
    header: (index) => rubbish(181, 240, index),
  },
  'rubbish in unassigned bytes that spells revision 2': {
    binary: { ...rubbish(3261, 3600, 2), '3501:i2': 0x0200 },
  },
  'a count of extended headers, but none there': { binary: { '3505:i2': 2 } },
  'extended text headers, counted': {
    binary: { '3505:i2': 2 },
    stanzas: [textBlock('((Org: one))'), ebcdic('SECOND'.padEnd(3200))],
  },
  'extended text headers, ended by a stanza': {
    binary: { '3505:i2': -1 },
    stanzas: [textBlock('((Org: one))'), textBlock('((SEG: EndText))')],
  },
  'extended text header, not counted': { stanzas: [textBlock('((Org: one))')] },
  'first trace at a stated offset': {
    binary: { ...REV2, '3521:i8': 3700 },
    stanzas: [Buffer.alloc(100)],
  },
  trailer: { binary: { ...REV2, '3529:i4': 1 }, trailers: [textBlock('((Org: end))')] },
  'trailers, not counted': {
    binary: { ...REV2, '3529:i4': -1 },
    trailers: [textBlock('((Org: end))')],
  },
  'extra trace header, counted in four bytes': {
    binary: { ...REV2, '3507:i4': 1 },
    extra: () => [extension()],
  },
  'two extra trace headers, counted in two bytes': {
    binary: { ...REV2, '3507:i2': 2 },
    extra: () => [extension(), Buffer.alloc(240)],
  },
  'extra trace headers of varying number': {
    binary: { ...REV2, '3507:i2': 2 },
    extra: (index) => [extension({ '157:i2': 1 + (index % 2) }), Buffer.alloc(240 * (index % 2))],
  },
  'zero count in the binary header': { binary: { '3221:i2': 0 } },
  'zero count and interval in the trace headers': { header: every({ '115:i2': 0, '117:i2': 0 }) },
  'wrong count in the binary header': { binary: { '3221:i2': 33 }, warning: /gives 33 samples/ },
  'wrong count that spans all five traces': {
    binary: { '3221:i2': 440 },
    warning: /gives 440 samples/,
  },
  'wrong count that spans two traces of four': {
    traces: TRACES.slice(1),
    binary: { '3221:i2': 140 },
    warning: /gives 140 samples/,
  },
  'wrong count in the trace headers': { header: every({ '115:i2': 462 }), warning: /headers 462/ },
  'zero interval in the binary header': { binary: { '3217:i2': 0 } },
  'rubbish interval in the binary header': { binary: { '3217:i2': 4 }, warning: /--dt/ },
  'rubbish interval in the trace headers': { header: every({ '117:i2': 31337 }), warning: /--dt/ },
  'two credible intervals': { header: every({ '117:i2': 2000 }), warning: /4 ms is used/ },
  'no interval': { binary: { '3217:i2': 0 }, header: every({ '117:i2': 0 }), dt: null },
  'interval above 32767 µs': {
    binary: { '3217:i2': 50000 },
    header: every({ '117:i2': 50000 }),
    dt: 0.05,
  },
  'interval of 62.5 µs': { binary: { ...REV2, '3217:i2': 62, '3273:f8': 62.5 }, dt: 62.5e-6 },
  '40,000 samples': { traces: wholeTraces(2, 40_000), code: 8 },
  '70,000 samples, in the extended count': {
    traces: LONG,
    code: 8,
    binary: { ...REV2, '3269:i4': 70_000 },
  },
  '70,000 samples, overflowing both counts': { traces: LONG, code: 8 },
  'varying lengths that add up like fixed ones': { traces: VARYING },
  'varying lengths, flagged as fixed': { traces: VARYING.slice(0, 3), binary: { '3503:i2': 1 } },
  'varying lengths, the longest in the binary header': {
    traces: VARYING,
    binary: { '3221:i2': 55 },
  },
  'only the last trace shorter': { traces: [...TRACES, [1, 2, 3]] },
  'repeated CDP numbers': { header: every({ '21:i4': 7 }) },
  'dead traces with bare headers': {
    traces: wholeTraces(4, 200, 0),
    header: every({ '1:i4': 0, '21:i4': 0, '115:i2': 0, '117:i2': 0 }),
  },
  gathers: {
    header: (index) => ({ '21:i4': 7, '37:i4': 100 * index }),
    warning: /unstacked gathers/,
  },
  'shot record': {
    header: (index) => ({ '9:i4': 3, '37:i4': 25 * index }),
    warning: /unstacked gathers/,
  },
  'depth migration': { text: textBlock('C 1 FINAL PSDM STACK'), warning: /in depth/ },
  'mention of water depth': { text: textBlock('C 1 WATER DEPTH 120 M, SOURCE DEPTH 6 M') },
};

describe('SEG-Y', () => {
  for (const [name, { traces = TRACES, dt = 0.004, warning, ...oddity }] of Object.entries(
    ODDITIES,
  )) {
    test(name, () => {
      const file = open(segyBytes(traces, oddity));
      assert.deepEqual(samplesOf(file), traces);
      assert.deepEqual([file.info.format, file.info.dt, file.info.t0], ['segy', dt, 0]);
      assertWarning(file.info, warning);
    });
  }

  test('every sample format, in both byte orders', () => {
    for (const [code, type] of Object.entries(TYPE_OF_CODE)) {
      const width = Math.min(Number(type[1]), type === 'g4' ? 1 : 3);
      const signed = wholeTraces(3, 30, 2 ** (8 * width - 1) - 1);
      const traces = type[0] === 'u' ? signed.map((t) => t.map((x) => 2 * Math.abs(x))) : signed;
      for (const little of [false, true]) {
        assert.deepEqual(
          samplesOf(open(segyBytes(traces, { code: Number(code), little }))),
          traces,
        );
      }
    }
  });

  test('a tape label in front', () => {
    const label = Buffer.from('   1SY2.0RECORD'.padEnd(128));
    assert.deepEqual(samplesOf(open(Buffer.concat([label, segyBytes(TRACES)]))), TRACES);
  });

  test('delays follow the time scalar, unless it is rubbish', () => {
    const start = (delay, scalar) =>
      open(segyBytes(TRACES, { header: every({ '109:i2': delay, '215:i2': scalar }) })).info;
    assert.deepEqual(
      [start(-100, 0).t0, start(10005, -10).t0, start(400, 100).t0],
      [-0.1, 1.0005, 40],
    );
    assert.equal(start(100, 8224).t0, 0.1);
    assertWarning(start(100, 8224), /time scalar, 8224/);
  });

  test('positions are scaled, and their bytes can be set', () => {
    const fields = {
      '9:i4': 55,
      '71:i2': -10,
      '73:i4': 15,
      '181:i4': 6201972,
      '185:i4': 60742329,
      '189:i4': 111,
      '193:i4': 875,
    };
    const bytes = segyBytes(TRACES, { little: true, header: every(fields) });
    const usual = { cdp: 101, inline: 111, crossline: 875, x: 620197.2, y: 6074232.9 };
    assert.deepEqual(open(bytes).readTrace(0).position, usual);
    const moved = open(bytes, { inlineByte: 9, xByte: 73 }).readTrace(0).position;
    assert.deepEqual(moved, { ...usual, inline: 55, x: 1.5 });
  });

  test('rubbish in the bytes of later revisions is no position', () => {
    const bytes = segyBytes(TRACES, {
      binary: { '3501:i1': 0 },
      header: (i) => rubbish(181, 240, i),
    });
    assert.deepEqual(open(bytes).readTrace(0).position, { cdp: 101 });
  });

  test('little-endian headers are handed on as big-endian', () => {
    const header = every({ '37:i4': -250, '71:i2': -100, '111:i2': 12, '197:i4': 70000 });
    const [big, little] = [false, true].map((little) =>
      open(segyBytes(TRACES, { little, header })),
    );
    assert.deepEqual(little.readTrace(2).header, big.readTrace(2).header);
    assert.deepEqual(little.fileHeader, big.fileHeader);
  });

  test('IEEE samples labelled as IBM are warned of, and true IBM samples are not', () => {
    const traces = wholeTraces(5, 400, 30_000).map((trace) => trace.map((x) => x / 64));
    const mislabelled = segyBytes(traces, { binary: { '3225:i2': 1 } });
    assertWarning(open(mislabelled).info, /look like IEEE.*--sample-format float32/);
    assert.deepEqual(samplesOf(open(mislabelled, { sampleFormat: 'float32' })), traces);
    assertWarning(open(segyBytes(traces, { code: 1 })).info);
    assertWarning(open(segyBytes(traces)).info);
    assertWarning(
      open(segyBytes(traces, { code: 1, binary: { '3225:i2': 5 } })).info,
      /look like IBM/,
    );
  });

  test('a cut-off file gives its whole traces and a warning, wherever it is cut', () => {
    for (const traces of [TRACES, VARYING]) {
      const bytes = segyBytes(traces);
      const ends = traces.map((_, count) => segyBytes(traces.slice(0, count + 1)).length);
      for (let size = ends[0] + 1; size < bytes.length; size += 7) {
        const file = open(bytes.subarray(0, size));
        assert.deepEqual(
          samplesOf(file),
          traces.filter((_, index) => ends[index] <= size),
        );
        assertWarning(file.info, ends.includes(size) ? undefined : /cut off/);
      }
    }
  });

  test('what cannot be made out is refused, and the option named settles it', () => {
    const uncounted = segyBytes(TRACES, {
      binary: { '3221:i2': 0 },
      header: every({ '115:i2': 0 }),
    });
    assertRefused(() => open(uncounted), /--trace-samples/);
    assert.deepEqual(samplesOf(open(uncounted, { traceSamples: 40 })), TRACES);
    const unlabelled = segyBytes(TRACES, { little: true, binary: { '3225:i2': 0 } });
    assertRefused(() => open(unlabelled), /--sample-format/);
    assert.deepEqual(samplesOf(open(unlabelled, { sampleFormat: 'float32' })), TRACES);
  });

  test('lengths that vary only where opening did not look are caught on reading', () => {
    const traces = wholeTraces(2000, 4);
    traces.splice(1001, 2, [1, 2, 3], [1, 2, 3, 4, 5]);
    const bytes = segyBytes(traces);
    assertRefused(() => tracesOf(open(bytes)), /trace 1002.*--trace-lengths varying/);
    assert.deepEqual(samplesOf(open(bytes, { traceLengths: 'varying' })), traces);
  });

  test('opening a terabyte reads about as much as opening a megabyte', () => {
    const bytes = segyBytes(TRACES.slice(0, 1));
    const bytesRead = (traces) => {
      let total = 0;
      const read = (offset, length) => {
        total += length;
        const at = (i) => (offset + i < 3600 ? offset + i : 3600 + ((offset + i - 3600) % 400));
        return Uint8Array.from({ length }, (_, i) => bytes[at(i)]);
      };
      assert.equal(openTraceFile({ size: 3600 + 400 * traces, read }).info.traces, traces);
      return total;
    };
    assert.ok(bytesRead(2.5e9) < 1.5 * bytesRead(2500));
  });
});

describe('SU', () => {
  for (const little of [false, true]) {
    const cases = {
      'a line': TRACES,
      'one trace': TRACES.slice(0, 1),
      'varying lengths': VARYING,
      'a count that reads the same in both orders': wholeTraces(2, 1028),
    };
    for (const [name, traces] of Object.entries(cases)) {
      test(`${name}, ${little ? 'little' : 'big'}-endian`, () => {
        const file = open(
          suBytes(traces, { little, header: every({ '109:i2': -100, '215:i2': 10 }) }),
        );
        assert.deepEqual(samplesOf(file), traces);
        assert.deepEqual([file.info.format, file.info.dt, file.info.t0], ['su', 0.004, -0.1]);
        assertWarning(file.info);
      });
    }
  }

  test("SU's own fields are not passed off as SEG-Y's", () => {
    const trace = open(
      suBytes(TRACES, { header: every({ '181:f4': 0.004, '189:f4': 25 }) }),
    ).readTrace(0);
    assert.deepEqual(trace.position, { cdp: 101 });
    assert.deepEqual(trace.header.subarray(180), new Uint8Array(60));
  });
});
