import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { convertTraces } from '../../../src-core/formats/convert.ts';
import { segyBytes, suBytes } from '../../support/formats/segy.ts';
import {
  assertRefused,
  assertWarning,
  joined,
  open,
  samplesOf,
  wholeTraces,
} from '../../support/formats/traces.ts';

const TRACES = wholeTraces(6, 20);
const inline = (index) => 1200 + Math.floor(index / 3);
const crossline = (index) => 20 + (index % 3);
const lines = (index) => ({ '189:i4': inline(index), '193:i4': crossline(index) });
const REVISION_0 = { '3501:i1': 0 };
const last = (file) => file.readTrace(5).position;
const LAST = { cdp: 106, inline: 1201, crossline: 22 };

function convert(file, format) {
  const warnings = [];
  const warn = (text) => warnings.push(text);
  return { bytes: joined(convertTraces(file, format, { description: [], warn })), warnings };
}

describe('header fields of other formats', () => {
  test('line numbers survive any place, format and byte order, and an export', () => {
    const layouts = [
      ['i4', 221, 225, {}],
      ['i4', 213, 217, {}],
      ['i4', 171, 175, {}],
      ['i2', 189, 191, {}],
      ['i2', 237, 239, {}],
      ['i2', 183, 195, { lineFormat: 'int16' }],
      ['f4', 9, 17, {}],
      ['b4', 205, 209, {}],
    ];
    for (const [type, inlineByte, crosslineByte, format] of layouts) {
      for (const [build, little] of [
        [segyBytes, false],
        [segyBytes, true],
        [suBytes, true],
      ]) {
        const header = (i) => ({
          [`${inlineByte}:${type}`]: inline(i),
          [`${crosslineByte}:${type}`]: crossline(i),
        });
        const options = { inlineByte, crosslineByte, ...format };
        const file = open(build(TRACES, { header, little }), options);
        for (const one of [file, open(convert(file, 'segy').bytes, options)]) {
          assert.deepEqual(
            [last(one).inline, last(one).crossline],
            [1201, 22],
            `${type} at ${inlineByte}`,
          );
        }
      }
    }
  });

  test('a doubtful width draws a warning, and an impossible one a refusal', () => {
    const bytes = segyBytes(TRACES, {
      header: (i) => ({ '189:i2': inline(i), '191:i2': crossline(i) }),
    });
    assertWarning(open(bytes, { inlineByte: 189, crosslineByte: 191 }).info, /two-byte/);
    assertWarning(open(bytes, { inlineByte: 189 }).info, /--line-format int16/);
    assertRefused(() => open(bytes, { inlineByte: 239, lineFormat: 'int32' }), /no room/);
  });

  test('coordinates stored as floats are known by their size', () => {
    for (const type of ['b4', 'f4', 'i4']) {
      const file = open(
        segyBytes(TRACES, {
          header: (i) => ({ [`181:${type}`]: 5e5 + 25 * i, [`185:${type}`]: 62e5 }),
        }),
      );
      assert.deepEqual(last(file), { cdp: 106, x: 500125, y: 62e5 });
      assertWarning(file.info, type === 'i4' ? undefined : /look like floats/);
    }
  });

  test('one trace a bin is no gather, whatever the sorting code', () => {
    const sorted = (header) => open(segyBytes(TRACES, { header, binary: { '3229:i2': 2 } })).info;
    assertWarning(sorted((i) => ({ ...lines(i), '21:i4': 0 })));
    assertWarning(sorted((i) => ({ ...lines(i), '21:i4': crossline(i) })));
    assertWarning(
      sorted((i) => ({ '21:i4': inline(i) })),
      /gathers/,
    );
  });
});

describe('writing SEG-Y', () => {
  const source = segyBytes(TRACES, {
    binary: REVISION_0,
    header: () => ({ '181:i4': 6000, '185:i4': 65536 }),
  });

  test("revision 0's own bytes are kept, and do not become coordinates", () => {
    const { bytes, warnings } = convert(open(source), 'segy');
    assert.deepEqual(
      [last(open(bytes)), bytes.readInt32BE(3780), warnings],
      [{ cdp: 106 }, 6000, []],
    );
  });

  test('they are cleared where revision 2 is needed', () => {
    const { bytes, warnings } = convert(open(source, { dt: 0.1 }), 'segy');
    assert.deepEqual(last(open(bytes)), { cdp: 106 });
    assert.match(warnings.join(), /revision 2.*interval wrong.*181 to 184/);
  });

  test('true line numbers go on to revision 1', () => {
    const { bytes } = convert(
      open(segyBytes(TRACES, { binary: REVISION_0, header: lines })),
      'segy',
    );
    assert.deepEqual([bytes[3500], last(open(bytes))], [1, LAST]);
  });

  test('whatever needs revision 2 draws a warning', () => {
    assert.match(
      convert(open(segyBytes(TRACES), { dt: 62.5e-6 }), 'segy').warnings.join(),
      /62.5 µs needs SEG-Y revision 2/,
    );
    const long = open(`a\n${'1\n-1\n'.repeat(16384)}`, { dt: 0.004 });
    assert.match(convert(long, 'segy').warnings.join(), /32768 samples need SEG-Y revision 2/);
  });
});

describe('grids in NumPy', () => {
  const flat = convert(open(segyBytes(TRACES, { header: lines })), 'npy').bytes;

  test('a volume in SEG-Y is written as traces × samples', () => {
    assert.match(`${flat}`, /'shape': \(6, 20\)/);
  });

  test('a cube keeps its shape, and gives SEG-Y its line numbers', () => {
    const bytes = Buffer.from(
      flat.toString('latin1').replace('(6, 20), }   ', '(2, 3, 20), }'),
      'latin1',
    );
    const cube = open(bytes, { dt: 0.004 });
    assert.deepEqual([samplesOf(cube), last(cube)], [TRACES, { inline: 2, crossline: 3 }]);
    assert.deepEqual(convert(cube, 'npy').bytes, bytes);
    const { inline, crossline } = last(open(convert(cube, 'segy').bytes));
    assert.deepEqual([inline, crossline], [2, 3]);
  });
});
