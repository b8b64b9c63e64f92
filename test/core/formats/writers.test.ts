import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { convertTraces } from '../../../src-core/formats/convert.ts';
import { csvHeader, csvRows } from '../../../src-core/formats/csv-writer.ts';
import { writeNpy } from '../../../src-core/formats/npy/writer.ts';
import { writeSegy } from '../../../src-core/formats/segy/writer.ts';
import { segyBytes, textBlock } from '../../support/formats/segy.ts';
import {
  assertRefused,
  joined,
  open,
  samplesOf,
  tracesOf,
  wholeTraces,
} from '../../support/formats/traces.ts';

const SEEDED = { seed: 4, numRuns: 150 };
const trace = (samples, t0 = 0, position = {}) => ({
  samples: Float64Array.from(samples),
  t0,
  position,
});
const sectionOf = (traces, rest = {}) => ({
  traces,
  count: traces.length,
  samples: traces[0].samples.length,
  dt: 0.004,
  description: [],
  ...rest,
});
const matrix = (value, least = 1) =>
  fc.integer({ min: least, max: 40 }).chain((length) =>
    fc.array(fc.array(value, { minLength: length, maxLength: length }), {
      minLength: 1,
      maxLength: 5,
    }),
  );
const INTERVALS = fc.constantFrom(62.5e-6, 0.00025, 1 / 3000, 0.002, 0.004, 0.04, 0.1, 10);

describe('round trips', () => {
  test('SEG-Y', () => {
    const coordinate = fc.integer({ min: 1, max: 2e9 }).map((centimetres) => centimetres / 100);
    const line = fc.integer({ min: 1, max: 99_999 });
    const positions = fc.record({
      cdp: line,
      inline: line,
      crossline: line,
      x: coordinate,
      y: coordinate,
    });
    const starts = fc
      .tuple(fc.integer({ min: -32767, max: 32767 }), fc.constantFrom(1e2, 1e3, 1e4, 1e5))
      .map(([count, scale]) => count / scale);
    const values = fc.float({ noNaN: true, noDefaultInfinity: true });
    const property = fc.property(
      matrix(values),
      INTERVALS,
      starts,
      positions,
      (rows, dt, t0, position) => {
        const file = open(
          joined(
            writeSegy(
              sectionOf(
                rows.map((row) => trace(row, t0, position)),
                { dt },
              ),
            ),
          ),
        );
        assert.deepEqual(samplesOf(file), rows);
        assert.ok(Math.abs(file.info.dt / dt - 1) < 1e-12 && Math.abs(file.info.t0 - t0) < 1e-12);
        assert.deepEqual(tracesOf(file).at(-1).position, { ...position });
      },
    );
    fc.assert(property, SEEDED);
  });

  test('NumPy', () => {
    const property = fc.property(matrix(fc.double({ noDefaultInfinity: true })), (rows) => {
      const bytes = joined(writeNpy(sectionOf(rows.map((row) => trace(row)))));
      assert.equal((bytes.indexOf('\n') + 1) % 64, 0);
      assert.deepEqual(samplesOf(open(bytes)), rows);
    });
    fc.assert(property, SEEDED);
  });

  test('CSV', () => {
    const values = fc.double({ noDefaultInfinity: true }).map((value) => value + 0);
    const property = fc.property(
      matrix(values, 2),
      INTERVALS,
      fc.integer({ min: -500, max: 5000 }),
      (rows, dt, start) => {
        const source = open(joined(writeNpy(sectionOf(rows.map((row) => trace(row))))), {
          dt,
          t0: start * dt,
        });
        const file = open(
          joined(convertTraces(source, 'csv', { description: [], warn: assert.fail })),
        );
        assert.deepEqual(samplesOf(file), rows);
        assert.ok(
          Math.abs(file.info.dt / dt - 1) < 1e-8 && Math.abs(file.info.t0 - start * dt) < 1e-8 * dt,
        );
      },
    );
    fc.assert(property, SEEDED);
  });
});

describe('SEG-Y', () => {
  const fields = {
    '71:i2': -10,
    '109:i2': 1000,
    '111:i2': 1200,
    '181:i4': 6201972,
    '215:i2': -10,
    '233:text': 'PRIVATE!',
  };
  const source = open(
    segyBytes(wholeTraces(2, 50), {
      code: 3,
      text: textBlock('C 1 UTM ZONE 31N'),
      binary: { '3255:i2': 2 },
      header: () => fields,
    }),
  );
  const windows = tracesOf(source).map((one) => ({
    ...one,
    samples: one.samples.subarray(10, 30),
    t0: 0.14,
  }));
  const description = ['Made from Bjørn é.sgy', 'word '.repeat(30)];
  const bytes = joined(
    writeSegy(sectionOf(windows, { fileHeader: source.fileHeader, description })),
  );

  test("a window has its own timing and the rest of the source's header", () => {
    const expected = Buffer.from(source.readTrace(1).header);
    // The mute keeps its 120 ms under the new scalar.
    for (const [byte, value] of [
      [109, 140],
      [111, 120],
      [115, 20],
      [215, 1],
    ])
      expected.writeInt16BE(value, byte - 1);
    assert.deepEqual(bytes.subarray(3920, 4160), expected);
    assert.deepEqual(
      [3217, 3221, 3225, 3255, 3501, 3503, 3505].map((byte) => bytes.readInt16BE(byte - 1)),
      [4000, 20, 5, 2, 0x100, 1, 0],
    );
    assert.equal(source.readTrace(1).t0, 0.1);
  });

  test('the text header is EBCDIC, says how the file was made and keeps the projection', () => {
    assert.deepEqual([...bytes.subarray(0, 5)], [0xc3, 0x40, 0xf1, 0x40, 0xd4]);
    const text = open(bytes).textHeader.join('\n');
    assert.match(
      text,
      /^C 1 Made from Bj\?rn e.sgy\n[^]*First sample at 140 ms[^]*UTM ZONE 31N[^]*C40 END/,
    );
    assert.equal(text.match(/word/g).length, 30);
  });

  test('70,000 samples need revision 2', () => {
    const rows = wholeTraces(2, 70_000);
    const long = joined(writeSegy(sectionOf(rows.map((row) => trace(row)))));
    assert.deepEqual(
      [long[3500], long.readInt32BE(3268), samplesOf(open(long))],
      [2, 70_000, rows],
    );
  });

  test('what the format cannot hold is refused or reported', () => {
    assertRefused(() => joined(writeSegy(sectionOf([trace([1], 40.004)]))), /start time of 40.004/);
    assertRefused(() => joined(writeSegy(sectionOf([trace([1e60])]))), /too large/);
    const heard = [];
    const file = open(
      joined(writeSegy(sectionOf([trace([NaN, 1], 40.004)], { warn: (text) => heard.push(text) }))),
    );
    assert.deepEqual(samplesOf(file), [[0, 1]]);
    assert.match(heard.join(), /nearest is 40 s.*zeros/);
    assert.throws(() => joined(writeSegy(sectionOf([trace([1])], { count: 2 }))), RangeError);
  });
});

describe('CSV and conversion', () => {
  test('no name can act as a formula', () => {
    const names = ['=1+1', '+a', '-a', '@a', ' =a', '\ta', 'a;=b', 'say "x", y', 'plain'];
    assert.equal(csvHeader(names), `'=1+1,'+a,'-a,'@a,' =a,"'\ta","a;=b","say ""x"", y",plain\n`);
  });

  test('a missing number is NaN, never an empty field', () => {
    assert.equal(csvRows([[0.1, Infinity], Float64Array.of(-1e-12)]), '0.1,-1e-12\nNaN,NaN\n');
  });

  test('traces of other lengths and starts keep their times', () => {
    const source = open(
      segyBytes(
        [
          [1, 2, 3],
          [4, 5],
        ],
        { header: (index) => ({ '109:i2': 8 * index }) },
      ),
    );
    const convert = (format) =>
      joined(convertTraces(source, format, { description: [], warn() {} }));
    assert.equal(
      `${convert('csv')}`,
      'time_s,trace_1,trace_2\n0,1,NaN\n0.004,2,NaN\n0.008,3,4\n0.012,NaN,5\n',
    );
    assert.deepEqual(samplesOf(open(convert('npy'))), [
      [1, 2, 3],
      [4, 5, NaN],
    ]);
    assert.deepEqual(
      tracesOf(open(convert('segy'))).map(({ t0 }) => t0),
      [0, 0.008],
    );
  });
});
