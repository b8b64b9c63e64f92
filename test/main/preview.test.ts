import assert from 'node:assert/strict';
import { test } from 'node:test';
import { correlation } from '../../src-core/numerics/summary.ts';
import { norm } from '../../src-core/numerics/vectors.ts';
import { windowRows, resultRows } from '../../src-main/store/rows.ts';
import { DT, range } from '../support/deconvolve.ts';
import { rockLine } from '../support/rock.ts';
import { assertNear } from '../support/runs/assertions.ts';
import { madeUpEstimate } from '../support/runs/made-up-runs.ts';
import { scratchSession, writeLine } from '../support/window/session.ts';

test("a preview is nearer the earth than the input, and takes each trace's posterior at its own scale", async (t) => {
  const { data, reflectivity } = rockLine({ traces: 3, snrDb: 25, phase: 0 });
  const { session, ask, open, path } = scratchSession(t);
  const rows = data[0].length;
  const { source } = await open(writeLine(path('a.sgy'), 3, rows, (trace, n) => data[trace][n]));
  const { runs, traces } = session.workbench.project;
  const run = runs.create({
    source,
    name: '',
    settings: {},
    owner: session.workbench.project.owner,
  });
  const windows = data.map((samples, i) => ({
    trace: i + 1,
    t0: 0,
    dt: DT,
    position: {},
    samples,
  }));
  traces.save(run, windowRows(windows));
  async function shown() {
    const grid = { traces: range(1, 3), start: 0, step: DT, rows };
    const { values } = await ask('sectionTile', { of: { run, layer: 'preview' }, grid });
    return data.map((_, index) => values.subarray(index * rows, (index + 1) * rows));
  }

  const before = await shown();
  assert.equal(await ask('lastSampledTrace', { run }), null);
  assert.ok(correlation(before[0], reflectivity[0]) > correlation(data[0], reflectivity[0]) + 0.03);

  const estimate = { ...madeUpEstimate([...reflectivity[0]]), bandlimited: reflectivity[0] };
  const verdict = { converged: true, reason: '', advice: '' };
  const summary = { dead: false, verdict, iterations: 1, lambda: 0.5, noiseSd: 1 };
  traces.save(run, resultRows([{ trace: 1, summary, estimate }], windows));
  const after = await shown();
  assert.equal(await ask('lastSampledTrace', { run }), 1);
  assertNear(correlation(after[0], reflectivity[0]), 1, 1e-6);
  assertNear(norm(after[0]) / norm(before[0]), 1, 1e-6);
  assert.deepEqual(after.slice(1), before.slice(1));
});
