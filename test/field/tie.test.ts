/** The tie's chain from log to correlation, against figures computed apart from Spikelet. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readWindow } from '../../src-core/survey/selection.ts';
import { withTraceFile } from '../../src-main/files/trace-source.ts';
import { fieldPath } from '../support/field-data.ts';
import { tieRun } from '../../src-main/tasks/tie.ts';
import { assertNear, assertNote } from '../support/runs/assertions.ts';
import { saveRun, scratchProject } from '../support/runs/made-up-runs.ts';

/** These figures are the data's own, so the data stands in for an estimate. */
function tieData(context, { file, trace, window, ...request }) {
  const { project } = scratchProject(context);
  const { t0, samples } = withTraceFile(fieldPath(file), { dt: 0.004 }, (traces) =>
    readWindow(traces, trace, { window }),
  );
  const run = saveRun(project, {
    traces: { [trace]: { t0, reflectivity: samples, data: samples } },
  });
  return tieRun(project, { run, ...request });
}

function tieL30(context, settings) {
  return tieData(context, {
    file: 'penobscot/penobscot_xl1155.sgy',
    trace: 178,
    window: { start: 0.8, end: 2.8 },
    las: fieldPath('penobscot/L-30.las'),
    settings: { startTime: 0.4105, ...settings },
  });
}

/** For the unedited logs and a 25 Hz Ricker wavelet. */
const L30_TABLE = [
  { start: 1, end: 1.5, delay: 0.004, correlation: 0.76, unshifted: 0.54 },
  { start: 1.5, end: 2, delay: 0.012, correlation: 0.68, unshifted: -0.44 },
  { start: 2, end: 2.6, delay: 0.02, correlation: 0.83, unshifted: -0.58 },
  { start: 1, end: 2.6, delay: 0.018, correlation: 0.4, unshifted: -0.33 },
];
const windows = L30_TABLE.map(({ start, end }) => ({ start, end }));

test("L-30's synthetic has the known delays and correlations", (context) => {
  const { log, synthetic } = tieL30(context, { windows, rickerHz: 25, despike: false });
  assertNear(log.start, 0.967, 0.0005);
  assertNear(log.end, 2.828, 0.0005);
  // The table does not say how its log was sampled, so allow one step of delay and 0.03.
  L30_TABLE.forEach(({ delay, correlation, unshifted }, index) => {
    const found = synthetic.windows[index];
    assertNear(found.delay, delay, 0.0011);
    assertNear(found.correlation, correlation, 0.03);
    assertNear(found.unshifted, unshifted, 0.03);
  });
});

for (const despike of [false, true]) {
  test(`the seismic correlates with L-30 at 0.58, despike ${despike}`, (context) => {
    const delays = { start: -0.008, end: 0.031 };
    const settings = { windows: windows.slice(0, 3), bandHz: [5, 10, 60, 70], delays, despike };
    const { correlation, fit } = tieL30(context, settings).seismic;
    assertNear(correlation, 0.58, 0.005);
    assert.equal(fit.polarity, 1);
  });
}

for (const table of ['checkshot', 'model']) {
  test(`F02-1 ties weakly by its ${table} table, and says so`, (context) => {
    const tie = tieData(context, {
      file: 'f3/export_inline362.ascii',
      trace: 37,
      window: { start: 0.3, end: 1.5 },
      las: fieldPath('f3/F02-1_logs.las'),
      checkshots: fieldPath(`f3/F02-1_${table}_TD.txt`),
      tops: fieldPath('f3/F02-1_markers.txt'),
      settings: { rickerHz: 35, phase: false },
    });
    assert.ok(tie.synthetic.fit.correlation <= 0.37);
    assertNote(tie, /tie is weak/);
  });
}
