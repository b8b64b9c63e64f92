import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as library from 'spikelet';
import { commandLine, ROOT } from '../support/command-line.ts';
import { simulate } from '../support/deconvolve.ts';
import { scratchFolder } from '../support/formats/scratch.ts';
import { libraryExample } from '../support/library-example.ts';
import { writeLine } from '../support/window/session.ts';

const { deconvolve, diagnose, InputError, openTraces } = library;
const traces = [1, 2, 3].map((seed) => simulate({ seed, sites: 80 }).data);
const samples = { traces, dt: 0.004 };
const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const withoutNegativeZero = (values) => Array.from(values, (value) => value + 0);

function lineOnDisk(path) {
  return writeLine(path, traces.length, traces[0].length, (trace, n) => traces[trace][n]);
}

test('the exports are these, and the types declare the same', () => {
  const names = [
    'InputError',
    'deconvolve',
    'diagnose',
    'measureBed',
    'openTraces',
    'readHorizon',
    'scoreImpedance',
    'tie',
    'trackHorizon',
  ];
  assert.deepEqual(Object.keys(library), names);
  const types = readFileSync(join(ROOT, 'src-main', 'library', 'spikelet.d.ts'), 'utf8');
  const declared = [...types.matchAll(/^export (?:function|class|const) (\w+)/gm)];
  assert.deepEqual(declared.map(([, name]) => name).sort(), names);
  assert.doesNotMatch(types, /^import|import\(/m);
});

test("the manual's example runs", (t) => {
  const cwd = scratchFolder(t);
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules', 'spikelet'), 'junction');
  const options = { cwd, input: libraryExample.code, encoding: 'utf8' };
  assert.match(
    execFileSync(process.execPath, ['--input-type=module'], options),
    libraryExample.says,
  );
});

for (const [range, first, last] of [
  ['2', 2, 2],
  ['1:3', 1, 3],
]) {
  test(`traces ${range}: a seed gives the command's numbers, with or without workers`, async (t) => {
    const { succeed, columns, path, text } = commandLine(t);
    const file = openTraces(lineOnDisk(path('a.sgy')));
    t.after(() => file.close());
    succeed(`run a.sgy --traces ${range} --iterations 120 --seed 7 --workers 1 --out out`);
    const settings = { traces: { first, last, step: 1 }, iterations: 120, seed: 7 };
    const result = await deconvolve(file, settings);

    const { trace, cdp, time_s: time, ...estimates } = columns('out/estimates.csv');
    assert.equal(cdp[0], file.readTrace(first).position.cdp);
    assert.deepEqual(
      [...new Set(trace)],
      result.traces.map((one) => one.trace),
    );
    for (const [name, column] of Object.entries({ time, ...estimates })) {
      const values = result.traces.flatMap((one) => withoutNegativeZero(one[camelCase(name)]));
      assert.deepEqual(values, column, name);
    }
    const { amplitude } = columns('out/wavelet.csv');
    assert.deepEqual(withoutNegativeZero(result.wavelet.amplitude), amplitude);
    const { verdict, parameters } = JSON.parse(text('out/summary.json'));
    assert.equal(result.verdict, verdict);
    const { rhat, ess_bulk: essBulk, ess_tail: essTail } = parameters.lambda;
    assert.deepEqual(diagnose(result.parameters.lambda.draws), { rhat, essBulk, essTail });
    assert.deepEqual(await deconvolve(file, settings, { workers: 2 }), result);
  });
}

test('samples in memory are run, and the settings that come back repeat the run', async () => {
  const data = { traces: [[...traces[0]]], dt: 0.002, t0: 1 };
  const result = await deconvolve(data, { iterations: 40, seed: 3 });
  assert.deepEqual([...result.traces[0].time.subarray(0, 2)], [1, 1.002]);
  assert.deepEqual(result.traces[0].data, traces[0]);
  assert.deepEqual(await deconvolve(data, result.settings), result);
});

test("a result's wavelet is taken back as a known one, and no two arrays share memory", async () => {
  const line = { traces: [traces[0], ...[0, 0].map(() => traces[0].map(() => 0))], dt: 0.004 };
  const blind = await deconvolve(line, { iterations: 40, seed: 3 });
  const known = await deconvolve(line, { iterations: 40, seed: 3, wavelet: blind.wavelet });
  assert.deepEqual(
    [known.wavelet.time, known.wavelet.amplitude],
    [blind.wavelet.time, blind.wavelet.amplitude],
  );
  const memory = (value) => {
    if (ArrayBuffer.isView(value)) return [value.buffer];
    return value && typeof value === 'object'
      ? [value, ...Object.values(value).flatMap(memory)]
      : [];
  };
  const all = memory([line, blind, known]);
  assert.equal(new Set(all).size, all.length);
});

test('a run reports its progress, and stops when it is aborted', async () => {
  for (const workers of [undefined, 1]) {
    const controller = new AbortController();
    const onProgress = (fraction) => fraction > 0 && controller.abort(new Error('Enough.'));
    const options = { workers, signal: controller.signal, onProgress };
    await assert.rejects(deconvolve(samples, { iterations: 1e5, seed: 1 }, options), /Enough/);
  }
});

test('each mistake is an InputError that names it', async (t) => {
  const path = lineOnDisk(join(scratchFolder(t), 'a.sgy'));
  const file = openTraces(path);
  t.after(() => file.close());
  for (const [mistake, message] of [
    [() => openTraces(`${path}.missing`), /no such file/],
    [() => openTraces(path, { dt: '4ms' }), /^options\.dt/],
    [() => file.readTrace(0), /^trace/],
    [() => deconvolve(path), /^data/],
    [() => deconvolve({ traces: traces[0], dt: 0.004 }), /^data\.traces/],
    [() => deconvolve({ traces: [['1']], dt: 0.004 }), /^data\.traces\[0\]/],
    [() => deconvolve(file, { sead: 1 }), /^settings\.sead/],
    [() => deconvolve(file, null), /^settings:/],
    [() => deconvolve(file, { lambda: 2 }), /^settings\.lambda: /],
    [() => deconvolve(file, { traces: { first: 1, last: 2 } }), /^settings\.traces\.step/],
    [() => deconvolve(file, { traces: { first: 1, last: 9, step: 1 } }), /^settings\.traces: /],
    [() => deconvolve(file, { noiseSd: 1, snrDb: 9 }), /^settings\.noiseSd and settings\.snrDb/],
    [() => deconvolve(file, { noiseSd: 1e9 }), /^settings\.noiseSd: /],
    [() => deconvolve(file, { resample: 2 }), /^settings\.resample: [^-]*$/],
    [
      () => deconvolve(file, { wavelet: { time: [0, 1, 3], amplitude: [1, 2, 1] } }),
      /^settings\.wavelet\.time/,
    ],
    [
      () => deconvolve(file, { window: { start: 5, end: 6 } }),
      /^settings\.window: .*outside trace/,
    ],
    [() => deconvolve(file, {}, { workers: 0 }), /^options\.workers/],
    [() => diagnose([[1, 2], [1]]), /lengths differ/],
  ]) {
    await assert.rejects(
      async () => mistake(),
      (error) => error instanceof InputError && message.test(error.message),
      String(message),
    );
  }
});
