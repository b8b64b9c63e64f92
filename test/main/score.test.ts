import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { sum } from '../../src-core/numerics/vectors.ts';
import { blockyLog } from '../../src-core/simulation/impedance-log.ts';
import { csvTable } from '../../src-main/export/table-files.ts';
import { assertRefused, commandLine } from '../support/command-line.ts';
import { assertClose } from '../support/statistics.ts';

test('a line from a log is made, run, scored and exported', (context) => {
  const cli = commandLine(context);
  const { time, impedance } = blockyLog(1.2, 1);
  writeFileSync(cli.path('log.csv'), csvTable({ twt_s: time, impedance }).join(''));
  cli.succeed('simulate --log log.csv --traces 16 --phase 70 --multiples none --snr 20 --seed 1');
  cli.succeed(
    'run simulated/data.sgy --traces 5:12 --window 0.2s:1s --resample 5ms --phase 70 --seed 1 --iterations 40 --out out',
  );

  const { traces, correlation, phase } = cli.json('score 1');
  assert.equal(traces, 8);
  // Left in, a rotation of 70° keeps the input to cos 70° of the truth.
  assert.ok(correlation.input < 0.45 && correlation.wiener > 0.8 && correlation.result > 0.8);
  assert.deepEqual([phase.truth, phase.inside], [70, null]);
  const { input, signal, noise } = cli.columns('out/spectra.csv');
  assertClose(sum(signal) + sum(noise), sum(input), 0.2);
  assert.deepEqual(
    cli.columns('out/wavelet_by_time.csv').lag_s,
    cli.columns('out/wavelet.csv').time_s,
  );
  assert.partialDeepStrictEqual(JSON.parse(cli.text('out/summary.json')), {
    usable: false,
    checks: [{ name: 'hum', passed: true }],
  });
  assertRefused(cli.attempt('score 1 --truth .'), /no truth in \./);
  assertRefused(
    cli.attempt('simulate --log log.csv --lambda 0.1'),
    /--lambda is for sparse spikes/,
  );
  assertRefused(cli.attempt('simulate --q 50'), /Name one with --log/);
});
