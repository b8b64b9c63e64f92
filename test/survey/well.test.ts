import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tieRun } from '../../src-main/tasks/tie.ts';
import { commandLine } from '../support/command-line.ts';
import { byTrace, fieldPath, LINES } from '../support/field-data.ts';
import { saveRun, scratchProject } from '../support/runs/made-up-runs.ts';

const SETTINGS = {
  startTime: 0.4105,
  despike: false,
  windows: [
    [1, 1.5],
    [1.5, 2],
    [2, 2.6],
  ].map(([start, end]) => ({ start, end })),
  bandHz: [5, 10, 60, 70],
  delays: { start: -0.008, end: 0.031 },
};

test('at well L-30 the estimate matches the log better than the seismic does', (t) => {
  const cli = commandLine(t);
  const summary = cli.json(
    'run --traces 170:186 --window 0.8s:2.8s --seed 1 --out a',
    LINES.Penobscot,
  );
  t.diagnostic(`phase ${summary.parameters.phase_deg.mean.toFixed(0)}°. ${summary.verdict}`);
  const columns = cli.columns('a/estimates.csv');
  const { project } = scratchProject(t);
  const [seismic, estimate] = ['data', 'reflectivity', 'bandlimited_reflectivity'].map((name) => {
    const reflectivity = byTrace(columns, name)[178 - 170];
    const run = saveRun(project, { traces: { 178: { t0: 0.8, reflectivity } } });
    const tie = tieRun(project, { run, las: fieldPath('penobscot/L-30.las'), settings: SETTINGS });
    const each = tie.estimate.windows.map(({ correlation }) => correlation.toFixed(2));
    t.diagnostic(`${name}: ${tie.estimate.correlation.toFixed(3)} (${each.join(', ')})`);
    return tie.estimate.correlation;
  });
  assert.ok(estimate >= 0.61 && estimate > seismic);
});
