import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { blockyLog } from '../../src-core/simulation/impedance-log.ts';
import { csvTable } from '../../src-main/export/table-files.ts';
import { assertRefused, commandLine } from '../support/command-line.ts';

test('a line from a log is made, run and scored', (context) => {
  const cli = commandLine(context);
  const { time, impedance } = blockyLog(1.2, 1);
  writeFileSync(cli.path('log.csv'), csvTable({ twt_s: time, impedance }).join(''));
  cli.succeed('simulate --log log.csv --traces 16 --phase 70 --multiples none --snr 20 --seed 1');
  cli.succeed(
    'run simulated/data.sgy --traces 5:12 --window 0.2s:1s --phase 70 --seed 1 --iterations 40',
  );

  const { traces, correlation, phase } = cli.json('score 1');
  assert.equal(traces, 8);
  // Left in, a rotation of 70° keeps the input to cos 70° of the truth.
  assert.ok(correlation.input < 0.45 && correlation.wiener > 0.8 && correlation.result > 0.8);
  assert.deepEqual([phase.truth, phase.inside], [70, null]);
  assertRefused(cli.attempt('score 1 --truth .'), /no truth in \./);
  assertRefused(
    cli.attempt('simulate --log log.csv --lambda 0.1'),
    /--lambda is for sparse spikes/,
  );
  assertRefused(cli.attempt('simulate --q 50'), /Name one with --log/);
});
