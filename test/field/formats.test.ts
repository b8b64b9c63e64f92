/** The public test files, against the values that other readers give for them. */
import assert from 'node:assert/strict';
import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { readCheckshots } from '../../src-core/formats/wells/checkshots.ts';
import { elasticLogs } from '../../src-core/formats/wells/elastic-logs.ts';
import { readLas } from '../../src-core/formats/wells/las.ts';
import { readTops } from '../../src-core/formats/wells/tops.ts';
import { withFileSource, withTraceFile } from '../../src-main/files/trace-source.ts';
import { dataPath } from '../public-data/location.ts';
import { assertRefused, assertWarning, samplesOf, tracesOf } from '../support/formats/traces.ts';
import reference from './fixtures/reference.json' with { type: 'json' };

const infoOf = (path) => withTraceFile(dataPath(path), {}, (file) => file.info);

function assertClose(actual, expected) {
  const isClose = actual === expected || Math.abs(actual - expected) <= 1e-6 * Math.abs(expected);
  assert.ok(isClose, `${actual} is not ${expected}`);
}

describe('traces', () => {
  for (const [path, expected] of Object.entries(reference)) {
    test(path, () => {
      const [info, traces] = withTraceFile(dataPath(path), {}, (file) => [
        file.info,
        tracesOf(file),
      ]);
      assert.deepEqual([info.traces, info.samples], [expected.traces, expected.lengths[0]]);
      assertClose(info.dt, expected.dt);
      assertClose(info.t0, expected.t0);
      traces.forEach(({ samples, name }, i) => {
        assert.equal(samples.length, expected.lengths[i] ?? expected.lengths[0]);
        if (expected.names) assert.equal(name, expected.names[i]);
      });
      // Adding zero turns -0 into 0.
      const singles = Float32Array.from(
        traces.flatMap(({ samples }) => [...samples]),
        (value) => value + 0,
      );
      assert.equal(hash('sha256', singles), expected.float32_sha256);
    });
  }

  test("IBM floats, unnormalised ones too, equal the reference's NumPy arrays", () => {
    for (const name of ['00001034.sgy_first_trace', 'ld0042_file_00018.sgy_first_trace']) {
      const read = (suffix) =>
        withTraceFile(dataPath(`formats/segy/${name}${suffix}`), {}, samplesOf);
      assert.deepEqual(read(''), read('.npy'));
    }
  });

  test('sound lines give no warning, and shot records do', () => {
    assertWarning(infoOf('field/penobscot/penobscot_xl1155.sgy'));
    assertWarning(infoOf('field/npra/31_81_PR.sgy'));
    assertWarning(infoOf('formats/segy/shot-gather.sgy'), /gathers/);
  });

  test('a spectrum and an uneven series are refused by name', () => {
    assertRefused(() => infoOf('formats/sac/test_spec_small.sac'), /spectrum/);
    assertRefused(() => infoOf('formats/sac/test_uneven_small.sac'), /unevenly/);
  });
});

describe('wells', () => {
  /** The numbers after the data section's title, in order, by the plainest possible means. */
  function numbersWritten(path) {
    const bytes = readFileSync(dataPath(path));
    const text = bytes.toString(bytes[0] === 0xff ? 'utf16le' : 'latin1');
    const section = text.split(/^~(?:A|Log_Data).*$/m)[1].replace(/^#.*$/gm, '');
    const nullValue = Number(/^\s*NULL\s*\.\s*(-[\d.]+)/m.exec(text)?.[1] ?? -999.25);
    const words = text.includes('~Log_Data')
      ? section.trim().split(/[,\n]/)
      : section.replace(',', '.').match(path.includes('runon') ? /-?\d+\.\d{3}/g : /\S+/g);
    return words.map(Number).map((value) => (value === nullValue ? NaN : value));
  }

  const logs = ['field/penobscot/L-30.las', 'field/f3/F02-1_logs.las'];
  for (const path of [
    ...readdirSync(dataPath('formats/las')).map((name) => `formats/las/${name}`),
    ...logs,
  ]) {
    test(path, () => {
      const { curves } = withFileSource(dataPath(path), readLas);
      const read = [...curves[0].values.keys()].flatMap((row) =>
        curves.map(({ values }) => values[row]),
      );
      assert.deepEqual(read, numbersWritten(path));
    });
  }

  test('the sonic of L-30 integrates to its published two-way time', () => {
    const { depth, slowness, density } = elasticLogs(withFileSource(dataPath(logs[0]), readLas));
    const both = [...depth.keys()].filter(
      (row) => slowness.values[row] > 0 && density.values[row] > 0,
    );
    assertClose(depth[both[0]], 3058.5 * 0.3048);
    const time = both.reduce((sum, row) => sum + 2 * slowness.values[row] * 0.1524, 0);
    assert.ok(Math.abs(time - (2.828 - 0.967)) < 0.002, `${time}`);
  });

  test('checkshots in seconds and in milliseconds, and tops either way round', () => {
    const second = ({ depth, time }) => [depth[1], time[1]];
    const checkshots = (name) =>
      withFileSource(dataPath(`field/f3/F02-1_${name}_TD.txt`), readCheckshots);
    assert.deepEqual(second(checkshots('checkshot')), [553.6, 0.544]);
    assert.deepEqual(second(checkshots('model')), [274.032, 0.2797635]);
    const top = (path, index) => withFileSource(dataPath(`field/${path}`), readTops).tops[index];
    assert.deepEqual(top('f3/F02-1_markers.txt', 8), { name: 'Truncation 1', depth: 1025.42 });
    assert.deepEqual(top('penobscot/tops.txt', 0), { name: 'Wyandot', depth: 867.156 });
  });
});
