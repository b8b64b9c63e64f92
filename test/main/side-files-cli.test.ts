import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { writeNpy } from '../../src-core/formats/npy/writer.ts';
import { assertRefused, commandLine } from '../support/command-line.ts';

const BRIEFLY = '--iterations 20 --chains 1 --workers 1 --seed 1';

test('a run tells what it guessed of its side files, and takes what it is told', (t) => {
  const cli = commandLine(t);
  cli.succeed('simulate --out sim --inlines 2 --crosslines 3 --sites 100 --seed 1');
  writeFileSync(
    cli.path('picks.txt'),
    'Inline Crossline Time\n1 1 100\n1 3 140\n2 1 200\n2 3 240\n',
  );
  writeFileSync(cli.path('w.txt'), '-1\n2\n-1\n');
  const run = `run sim/data.sgy ${BRIEFLY} --window 0ms:160ms --horizon picks.txt`;
  const told = '--wavelet w.txt --wavelet-dt 4ms --wavelet-t0 0ms';
  const { stderr } = cli.attempt(`${run} ${told} --out o --format csv,npy`);
  assert.match(stderr, /picks\.txt: .*4 of .*6/);
  assert.match(stderr, /Time unit +ms +--horizon-time-unit/);
  assert.doesNotMatch(stderr, /--wavelet-t0/);
  const { trace, time_s: time } = cli.columns('o/estimates.csv');
  const starts = [1, 2, 3, 4, 5, 6].map((number) => time[trace.indexOf(number)]);
  assert.deepEqual(starts, [0.1, 0.12, 0.14, 0.2, 0.22, 0.24]);
  assert.deepEqual([...cli.columns('o/wavelet.csv').time_s], [0, 0.004, 0.008]);
  assert.match(cli.text('o/reflectivity.npy'), /'shape': \(6, 41\)/);

  assertRefused(cli.attempt(`${run} --wavelet-t0 0ms`), /Name that file with --wavelet\./);
});

test("a cube's run is exported as a cube, with a warning of SEG-Y that others misread", (t) => {
  const cli = commandLine(t);
  const traces = Array.from({ length: 6 }, (_, trace) => ({
    samples: Float64Array.from({ length: 60 }, (_, n) => Math.sin(n * n + trace)),
  }));
  const cube = writeNpy({ traces, count: 6, samples: 60, grid: { lines: 2, tracesPerLine: 3 } });
  writeFileSync(cli.path('cube.npy'), Buffer.concat([...cube]));
  const { stderr } = cli.attempt(
    `run cube.npy --dt 100ms --crosslines 2:3 --wavelet-length 5 ${BRIEFLY} --out o --format npy,sgy`,
  );
  assert.match(cli.text('o/reflectivity.npy'), /'shape': \(2, 2, 60\)/);
  assert.equal(stderr.match(/100 ms needs SEG-Y revision 2/g).length, 1);
});
