/** Absolute impedance at real wells, beside the background and the input's running sum. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { commandLine } from '../support/command-line.ts';
import { fieldPath, LINES } from '../support/field-data.ts';

function figures({ well, role, background, running_sum: sum, result, coverage }) {
  const cells = [background, sum, result].map(
    ({ error, correlation }) => `${(100 * error).toFixed(1)}%, ${correlation.toFixed(2)}`,
  );
  return `| ${well}, ${role} | ${cells.join(' | ')} | ${Math.round(100 * coverage)}% |`;
}

test('at L-30 it beats the running sum in band, and its intervals hold where the tie was not made', (t) => {
  const { succeed, json } = commandLine(t);
  const windows = ['0.97s:1.43s', '1.43s:1.9s', '1.9s:2.36s', '2.36s:2.82s'];
  const run = (more) =>
    json(`run --traces 176:180 --window 0.8s:2.9s --seed 1${more}`, LINES.Penobscot).run;
  succeed(
    'well add --name L-30 --inline 1177 --crossline 1155 --start-time 0.4105s',
    fieldPath('penobscot/L-30.las'),
  );
  const blind = run('');
  function scored(tied, left) {
    succeed(`tie ${blind} --las L-30 --stretch --save --windows ${tied}`);
    const [at] = json(`impedance ${run(' --wells L-30')}${left ? ` --window ${left}` : ''}`).wells;
    t.diagnostic(`${left ?? 'All'} ${figures(at)}`);
    return at;
  }
  const { result, running_sum: sum } = scored(windows);
  assert.ok(result.correlation > sum.correlation);
  for (const left of windows) {
    assert.ok(
      scored(
        windows.filter((window) => window !== left),
        left,
      ).coverage >= 0.8,
      left,
    );
  }
});

test('on the F3 line each well is left out in turn, and is further from its log for it', (t) => {
  const { succeed, json } = commandLine(t);
  const names = ['F02-1', 'F06-1', 'F03-4'];
  const run = (more) =>
    json(
      `run --traces 37:933:32 --window 0.4s:1.7s --seed 1${more}`,
      fieldPath('f3/Seismic_Arbline.sgy'),
    ).run;
  const blind = run('');
  for (const name of names) {
    const [log, times, track] = ['_logs.las', '_model_TD.txt', '.track'].map((end) =>
      fieldPath(`f3/${name}${end}`),
    );
    succeed(`well add --name ${name}`, log, '--checkshots', times, '--deviation', track);
    succeed(`tie ${blind} --las ${name} --stretch --save`);
  }
  const { wells } = json(`impedance ${run(` --wells ${names}`)}`);
  for (const at of wells) t.diagnostic(figures(at));
  for (const name of names) {
    const [own, leftOut] = wells.filter(({ well }) => well === name);
    assert.ok(leftOut.role === 'left out' && leftOut.result.error > own.result.error);
  }
});
