import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { storedBytes } from '../../src-core/planning/size.ts';
import { roomWarnings } from '../../src-main/files/space.ts';
import { assertRefused, commandLine, ROOT } from '../support/command-line.ts';
import { PAST_LIMITS, writeLongTraces } from '../support/limits.ts';

test('what is past a limit is refused before it is allocated', (t) => {
  const peak = pathToFileURL(join(ROOT, 'test/bench/peak-memory.ts'));
  const cli = commandLine(t, { NODE_OPTIONS: `--max-old-space-size=512 --import ${peak}` });
  writeLongTraces(cli);
  for (const [line, message] of PAST_LIMITS) {
    const outcome = cli.attempt(line);
    assertRefused(outcome, message);
    assert.ok(Number(/peak (\d+)/.exec(outcome.stderr)[1]) < 256 * 1024, line);
  }
  assert.deepEqual(cli.json('runs'), []);
});

test('the forecast of a run is near what it takes in the project (slow)', (t) => {
  const cli = commandLine(t);
  cli.succeed('simulate --out sim --seed 1 --sites 476 --lambda 0.7 --traces 100');
  cli.succeed('run sim/data.sgy --iterations 20 --seed 1 --project p');
  const job = {
    settings: { iterations: 20 },
    twoStages: true,
    traces: Array(100),
    waveletWindows: Array(12).fill({ samples: new Float64Array(500) }),
  };
  const ratio = storedBytes(job) / statSync(cli.path('p')).size;
  assert.ok(ratio > 0.85 && ratio < 1.2, `the forecast is ${ratio} of the size`);
});

test('a run is warned of only if it will not fit its disk', () => {
  const path = join(ROOT, 'not', 'yet', 'made');
  assert.deepEqual(roomWarnings('The run', 1, path), []);
  assert.match(
    roomWarnings('The run', 2e17, path)[0],
    /^The run will take about 200 PB, and the disk .* has [\d.]+ .B free/,
  );
});
