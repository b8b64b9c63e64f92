/** The public test files, against the values that other readers give for them. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { readCheckshots } from '../../src-core/formats/wells/checkshots.ts';
import { elasticLogs } from '../../src-core/formats/wells/elastic-logs.ts';
import { readLas } from '../../src-core/formats/wells/las.ts';
import { readTops } from '../../src-core/formats/wells/tops.ts';
import { withFileSource, withTraceFile } from '../../src-main/files/trace-source.ts';
import { assertRefused, assertWarning, samplesOf, tracesOf } from '../support/formats/traces.ts';

assert.ok(process.env.SPIKELET_SHARED, 'Set SPIKELET_SHARED to the folder that holds data/.');
const data = (path) => join(process.env.SPIKELET_SHARED, 'data', path);
const infoOf = (path) => withTraceFile(data(path), {}, (file) => file.info);
const sumAbs = (samples) => samples.reduce((sum, value) => sum + Math.abs(value), 0);

function assertClose(actual, expected) {
  const isClose = actual === expected || Math.abs(actual - expected) <= 1e-6 * Math.abs(expected);
  assert.ok(isClose, `${actual} is not ${expected}`);
}

describe('traces', () => {
  const all = JSON.parse(readFileSync(data('formats/expected.json'), 'utf8'));
  for (const [path, expected] of Object.entries(all)) {
    test(path, () => {
      const options = path.endsWith('.ascii') ? { dt: expected.dt_s } : {};
      const [info, traces] = withTraceFile(data(path), options, (file) => [
        file.info,
        tracesOf(file),
      ]);
      assert.deepEqual([info.traces, info.samples], [expected.traces, expected.samples]);
      assertClose(info.dt, expected.dt_s);
      assertClose(info.t0, expected.t0_s);
      assertClose(sumAbs(traces.map(({ samples }) => sumAbs(samples))), expected.sum_abs);
      for (const { index, value } of expected.first_nonzero)
        assertClose(traces[0].samples[index], value);
      expected.segments?.forEach(({ id, start, samples, sum_abs }, i) => {
        assert.deepEqual([traces[i].name, traces[i].samples.length], [`${id} ${start}`, samples]);
        assertClose(sumAbs(traces[i].samples), sum_abs);
      });
    });
  }

  test("IBM floats, unnormalised ones too, equal the reference's NumPy arrays", () => {
    for (const name of ['00001034.sgy_first_trace', 'ld0042_file_00018.sgy_first_trace']) {
      const read = (suffix) => withTraceFile(data(`formats/segy/${name}${suffix}`), {}, samplesOf);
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
    const bytes = readFileSync(data(path));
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
    ...readdirSync(data('formats/las')).map((name) => `formats/las/${name}`),
    ...logs,
  ]) {
    test(path, () => {
      const { curves } = withFileSource(data(path), readLas);
      const read = [...curves[0].values.keys()].flatMap((row) =>
        curves.map(({ values }) => values[row]),
      );
      assert.deepEqual(read, numbersWritten(path));
    });
  }

  test('the sonic of L-30 integrates to its published two-way time', () => {
    const { depth, slowness, density } = elasticLogs(withFileSource(data(logs[0]), readLas));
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
      withFileSource(data(`field/f3/F02-1_${name}_TD.txt`), readCheckshots);
    assert.deepEqual(second(checkshots('checkshot')), [553.6, 0.544]);
    assert.deepEqual(second(checkshots('model')), [274.032, 0.2797635]);
    const top = (path, index) => withFileSource(data(`field/${path}`), readTops).tops[index];
    assert.deepEqual(top('f3/F02-1_markers.txt', 8), { name: 'Truncation 1', depth: 1025.42 });
    assert.deepEqual(top('penobscot/tops.txt', 0), { name: 'Wyandot', depth: 867.156 });
  });
});
