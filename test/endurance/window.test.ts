/** It reads /proc, and so needs Linux. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { mean } from '../../src-core/numerics/summary.ts';
import { descendantsOf } from '../support/processes.ts';
import { makeHome, penobscot } from '../support/window/environment.ts';
import { openInElectron } from '../support/window/hosts.ts';
import { button, field, figure, settle, setUp, verdict } from '../support/window/page.ts';

const RUNS = 200;
const EVERY = 10;

/** Over all of Electron's processes. Pss counts a shared page once. */
function usage(main) {
  const pids = [main, ...descendantsOf(main)];
  const total = (measure) => pids.reduce((sum, pid) => sum + measure(`/proc/${pid}`), 0);
  return {
    processes: pids.length,
    files: total((folder) => readdirSync(`${folder}/fd`).length),
    megabytes: total(
      (folder) => /^Pss:\s+(\d+)/m.exec(readFileSync(`${folder}/smaps_rollup`, 'utf8'))[1] / 1024,
    ),
  };
}

test(`${RUNS} runs in one window leave memory, processes and open files level`, async (t) => {
  const app = await openInElectron(makeHome(), [penobscot()]);
  t.after(() => app.close());
  const { page } = app;
  const main = await app.inMain(() => process.pid);
  await field(page, 'Wavelet from the whole line').uncheck();
  await setUp(page, { Iterations: '200', Seed: '1' });
  const samples = [];
  for (let run = 1; run <= RUNS; run++) {
    await button(page, run === 1 ? 'Run' : 'New seed').click();
    await page.getByRole('heading', { name: `#${run} ` }).waitFor();
    await verdict(page);
    await figure(page, 'Data and fit').waitFor();
    await settle(page);
    if (run % EVERY === 0) samples.push(usage(main));
  }
  // The first quarter is left to the heaps and caches, to reach their working size.
  const quarter = samples.length / 4;
  for (const [name, allowed] of Object.entries({ processes: 1, files: 1.05, megabytes: 1.1 })) {
    const values = samples.map((sample) => Math.round(sample[name]));
    t.diagnostic(`${name}, every ${EVERY} runs: ${values.join(' ')}`);
    assert.ok(
      mean(values.slice(-quarter)) <= allowed * mean(values.slice(quarter, 2 * quarter)),
      name,
    );
  }
  assert.deepEqual(app.errors, []);
});
