import assert from 'node:assert/strict';
import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { InputError } from '../../../src-core/errors.ts';
import { fingerprint, openFileSource } from '../../../src-main/files/file-source.ts';
import { withTraceFile } from '../../../src-main/files/trace-source.ts';
import { checkWritable, writeFiles } from '../../../src-main/files/write-files.ts';
import { scratchFolder } from '../../support/formats/scratch.ts';
import { segyBytes } from '../../support/formats/segy.ts';
import { miniseed2 } from '../../support/formats/seismology.ts';
import { assertRefused, samplesOf, sourceOf, wholeTraces } from '../../support/formats/traces.ts';

describe('reading', () => {
  test('a missing file, a folder and an empty file are each named as such', (t) => {
    const folder = scratchFolder(t);
    writeFileSync(join(folder, 'empty'), '');
    assertRefused(
      () => openFileSource(join(folder, 'lost.sgy')),
      /lost.sgy: there is no such file/,
    );
    assertRefused(() => openFileSource(folder), /is a folder/);
    assertRefused(() => openFileSource(join(folder, 'empty')), /is empty/);
  });

  test('reads stop at the end, and a file that shrinks is noticed', (t) => {
    const path = join(scratchFolder(t), 'Bjørn 地震');
    writeFileSync(path, 'abcdef');
    const source = openFileSource(path);
    t.after(source.close);
    assert.deepEqual(
      [source.read(4, 1e12), source.read(9, 2)],
      [Uint8Array.of(101, 102), Uint8Array.of()],
    );
    truncateSync(path, 2);
    assertRefused(() => source.read(0, 6), /shrank/);
  });

  test('the format comes from the content, refusals name the file, and it is closed after', (t) => {
    const path = join(scratchFolder(t), 'misnamed.sgy');
    writeFileSync(path, miniseed2([1, -2, 3], { encoding: 11 }));
    const [samples, source] = withTraceFile(path, {}, (file, bytes) => [samplesOf(file), bytes]);
    assert.deepEqual(samples, [[1, -2, 3]]);
    assert.throws(() => source.read(0, 1), /closed/);
    assert.equal('customElements' in globalThis, false);
    assertRefused(
      () => withTraceFile(path, { inputFormat: 'npy' }, samplesOf),
      /misnamed.sgy: Its NumPy/,
    );
  });

  test('traces read ahead from disk are right in any order, and stay so', (t) => {
    const path = join(scratchFolder(t), 'line.sgy');
    const traces = wholeTraces(300, 1000);
    writeFileSync(path, segyBytes(traces, { code: 3 }));
    const order = [...traces.keys(), 7, 299, 0, 150, 151, 149];
    const read = withTraceFile(path, {}, (file) => order.map((index) => file.readTrace(index)));
    read.forEach(({ samples, header }, i) => {
      assert.deepEqual(samples, Float64Array.from(traces[order[i]]));
      assert.equal(Buffer.from(header).readInt32BE(), order[i] + 1);
    });
  });

  test('a fingerprint sees any change in a small file, and reads little of a large one', () => {
    const bytes = Buffer.alloc(300_000);
    const changed = [0, 150_000, 299_999].map((at) => Buffer.from(bytes).fill(1, at, at + 1));
    const prints = [bytes, bytes.subarray(1), ...changed].map((one) => fingerprint(sourceOf(one)));
    assert.equal(new Set(prints).size, 5);
    let [total, end] = [0, 0];
    const read = (offset, length) => {
      [total, end] = [total + length, offset + length];
      return new Uint8Array(length);
    };
    fingerprint({ size: 2e9, read });
    assert.deepEqual([total, end], [2 ** 22, 2e9]);
  });
});

describe('writing', () => {
  test('folders are made, and checking makes nothing', (t) => {
    const folder = scratchFolder(t);
    const path = join(folder, 'new', 'deep', 'a.csv');
    checkWritable([path], false);
    assert.deepEqual(readdirSync(folder), []);
    writeFiles([{ path, content: ['é', Uint8Array.of(33)] }], false);
    assert.equal(readFileSync(path, 'utf8'), 'é!');
  });

  test('a file is replaced only when asked', (t) => {
    const path = join(scratchFolder(t), 'a.csv');
    writeFileSync(path, 'mine');
    assertRefused(() => checkWritable([path], false), /--force/);
    assertRefused(() => writeFiles([{ path, content: ['new'] }], false), /--force/);
    assert.equal(readFileSync(path, 'utf8'), 'mine');
    writeFiles([{ path, content: ['new'] }], true);
    assert.equal(readFileSync(path, 'utf8'), 'new');
  });

  test('a failure in any file leaves every one as it was', (t) => {
    const folder = scratchFolder(t);
    const [first, second] = [join(folder, 'a'), join(folder, 'b')];
    writeFileSync(first, 'mine');
    function* failing() {
      yield 'half';
      throw new InputError('No more.');
    }
    const files = [
      { path: first, content: ['new'] },
      { path: second, content: failing() },
    ];
    assertRefused(() => writeFiles(files, true), /No more/);
    assert.deepEqual([readdirSync(folder), readFileSync(first, 'utf8')], [['a'], 'mine']);
  });

  test('a file that appears during the writing is kept', (t) => {
    const path = join(scratchFolder(t), 'a');
    function* slow() {
      writeFileSync(path, 'theirs');
      yield 'ours';
    }
    assertRefused(() => writeFiles([{ path, content: slow() }], false), /already exists/);
    assert.equal(readFileSync(path, 'utf8'), 'theirs');
  });

  test('a place that cannot be written is explained', (t) => {
    const folder = scratchFolder(t);
    writeFileSync(join(folder, 'file'), '');
    assertRefused(() => checkWritable([join(folder, 'file', 'out', 'a')], true), /not a folder/);
    assertRefused(() => checkWritable([folder], true), /is a folder/);
  });
});
