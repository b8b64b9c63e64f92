/** A new estimate is one entry in the registry. This adds one, to this process alone. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { LAYER_NAMES, LAYERS, layersGiven } from '../../src-core/layers/registry.ts';

const OLDER_LAYERS = layersGiven(false);
LAYER_NAMES.push('doubled');
LAYERS.doubled = {
  column: 'twice_reflectivity',
  stored: 'twice',
  published: 'twiceReflectivity',
  title: 'Twice the reflectivity',
  unit: 'amplitude',
  derive: ({ means }) => means.x.map((value) => 2 * value),
  tie: 'phase',
  section: 'shown',
};

// Only now, since some modules read the registry as they load.
const { tieEstimate } = await import('../../src-core/tie/tied-estimate.ts');
const { reportHtml } = await import('../../src-main/export/report/report.ts');
const { deconvolve } = await import('../../src-main/library/index.ts');
const { resultRows, windowRows } = await import('../../src-main/store/rows.ts');
const { compareRuns } = await import('../../src-main/workbench/compare.ts');
const { exportRun } = await import('../../src-main/workbench/exports.ts');
const { activityOn, DT, readColumns, saveRun } = await import('../support/runs/made-up-runs.ts');
const { scratchSession } = await import('../support/window/session.ts');

const VALUES = [0, 1, 0, -2, 0, 0];
const twice = (values) => values.map((value) => 2 * value);

/** Run 1 has the layer, and run 2 was saved before it existed. */
function newAndOld(context) {
  const { session, ask, path } = scratchSession(context);
  const { project } = session.workbench;
  const traces = { 1: { reflectivity: VALUES }, 2: { reflectivity: VALUES } };
  saveRun(project, { traces });
  saveRun(project, { traces, settings: { k: 3 }, layers: OLDER_LAYERS });
  for (const trace of [1, 2]) {
    const result = project.traces.result(1, trace);
    result.estimate.doubled = twice(result.estimate.reflectivity);
    project.traces.save(1, resultRows([result], []));
  }
  return { project, activity: activityOn(project), ask, path };
}

test('the library derives and publishes it', async () => {
  const data = { traces: [Array.from({ length: 40 }, (_, n) => Math.sin(n * n))], dt: DT };
  const { traces } = await deconvolve(data, { seed: 1, iterations: 16, waveletSamples: 5 });
  assert.ok(traces[0].reflectivity.some(Boolean));
  assert.deepEqual(traces[0].twiceReflectivity, twice(traces[0].reflectivity));
});

test('it is stored, exported, reported, drawn, compared and tied', async (t) => {
  const { project, activity, ask, path } = newAndOld(t);
  const folder = path('out');
  await exportRun(activity, 1, { folder, formats: ['csv', 'sgy', 'npy'], overwrite: false });
  const columns = Object.entries(readColumns(join(folder, 'estimates.csv')));
  assert.deepEqual(columns.at(-1), ['twice_reflectivity', twice([...VALUES, ...VALUES])]);
  assert.equal(readFileSync(join(folder, 'twice_reflectivity.sgy')).readFloatBE(3844), 2);
  assert.equal(readFileSync(join(folder, 'twice_reflectivity.npy')).readDoubleLE(136), 2);
  assert.match(reportHtml(project, 1), /Twice the reflectivity/);

  assert.equal((await ask('runDetail', { run: 1 })).layers.at(-1), 'doubled');
  const grid = { traces: { first: 1, last: 1, step: 1 }, start: 0, step: DT, rows: 6 };
  const tile = await ask('sectionTile', { of: { run: 1, layer: 'doubled' }, grid });
  assert.deepEqual([...tile.values], twice(VALUES));
  const { trace } = await compareRuns(activity, { runs: [1, 2] });
  assert.deepEqual([...trace.aligned[0].doubled], twice(VALUES));

  const { window, ...result } = project.traces.read(1, 1);
  const compact = { storage: 'compact' };
  project.traces.save(1, windowRows([window], compact));
  project.traces.save(1, resultRows([result], [window], compact));
  assert.deepEqual([...project.traces.result(1, 1).estimate.doubled], twice(VALUES));
  const tied = tieEstimate(
    result.estimate,
    { polarity: -1, phaseDeg: 30, shift: DT, scale: 3 },
    DT,
  );
  assert.deepEqual(tied.doubled, twice(tied.reflectivity));
});

test('a run that is older than the layer goes without it', async (t) => {
  const { project, activity, ask, path } = newAndOld(t);
  const folder = path('out');
  await exportRun(activity, 2, { folder, formats: ['csv', 'npy'], overwrite: false });
  const arrays = readdirSync(folder).filter((name) => name.endsWith('.npy'));
  assert.equal(arrays.length, OLDER_LAYERS.length);
  assert.doesNotMatch(readFileSync(join(folder, 'estimates.csv'), 'utf8'), /twice|NaN/);
  assert.doesNotMatch(reportHtml(project, 2), /Twice/);
  assert.deepEqual((await ask('runDetail', { run: 2 })).layers, OLDER_LAYERS);
  assert.ok(project.traces.result(2, 1).estimate.doubled.every(Number.isNaN));
});
