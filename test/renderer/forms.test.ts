import assert from 'node:assert/strict';
import { test } from 'node:test';
import { READ_OPTION_FIELDS } from '../../src-core/formats/read-options.ts';
import { runCommand } from '../../src-core/settings/command-line.ts';
import { simulationSchema } from '../../src-core/simulation/settings.ts';
import { readDraft, textsOf } from '../../src-renderer/text/drafts.ts';
import { parseReadOption, readOptionText } from '../../src-renderer/text/read-options.ts';
import { outcomeOf } from '../../src-renderer/text/runs.ts';
import { statusText } from '../../src-renderer/text/status.ts';
import { COLUMNS, matching, sorted } from '../../src-renderer/views/runs/columns.ts';
import { initialTexts, readSimulation } from '../../src-renderer/views/simulate/fields.ts';

const draft = (texts, sweep = { flag: '', values: '' }) => readDraft({ texts, given: {}, sweep });

test('settings put in the form come out the same', () => {
  const settings = {
    traces: { first: 3, last: 9, step: 2 },
    window: { start: -0.1, end: 0.4 },
    ...{ sampler: 'ktuple', k: 3, preset: 'paper', phase: -30, waveletSeconds: 0.1, seed: 0 },
  };
  assert.deepEqual(draft(textsOf(settings)).runs, [{ label: '', settings }]);
});

test('each wrong field has its own problem, and the right ones still count', () => {
  const { settings, runs, problems } = draft({
    '--traces': '7',
    '--window': '1:3',
    '--chains': '0',
  });
  assert.deepEqual([settings, runs], [{ traces: { first: 7, last: 7, step: 1 } }, []]);
  assert.deepEqual(Object.keys(problems), ['--window', '--chains']);
});

test('settings that clash are marked at their fields, or at the sweep that sets one', () => {
  const { problems } = draft({ '--snr': '10', '--noise-sd': '1' });
  assert.deepEqual(Object.keys(problems), ['--noise-sd', '--snr']);
  assert.match(problems['--snr'], /both fix the noise/);
  const swept = draft({ '--iterations': '50' }, { flag: '--burn-in', values: '10, 90' });
  assert.deepEqual([Object.keys(swept.problems), swept.runs], [['sweep'], []]);
});

test("a sweep's values keep their units and corners, and a decimal comma parts none", () => {
  const valuesOf = (flag, values) =>
    draft({}, { flag, values }).runs.map(({ settings }) => Object.values(settings)[0]);
  assert.deepEqual(valuesOf('--wavelet-length', '80 ms, 100 ms'), [0.08, 0.1]);
  assert.deepEqual(valuesOf('--snr', '12.5; 20'), [12.5, 20]);
  assert.deepEqual(valuesOf('--seed', '1,2,3,'), [1, 2, 3]);
  assert.deepEqual(valuesOf('--window', '1 s : 2 s,2s:3s'), [
    { start: 1, end: 2 },
    { start: 2, end: 3 },
  ]);
  assert.deepEqual(valuesOf('--band', '5, 10, 60, 70'), [[5, 10, 60, 70]]);
  assert.equal(valuesOf('--band', '5,10,60,70; 5,10,40,50').length, 2);
  for (const values of ['12,5; 20', '12,5 20', '12,5, 20']) {
    assert.match(draft({}, { flag: '--snr', values }).problems.sweep, /"12,5".*a point/);
  }
});

test('a count with a mark between its thousands is refused, and a decimal like it is not', () => {
  for (const text of ['1.000', '1,000', '1 000']) {
    assert.match(draft({ '--iterations': text }).problems['--iterations'], /as in 1000\./);
  }
  assert.equal(draft({ '--noise-sd': '1.000' }).settings.noiseSd, 1);
});

test('a search for an outcome does not find its opposite', () => {
  const records = [
    { converged: true, barsUse: false },
    { converged: false, barsUse: false },
    { converged: true, barsUse: true },
  ].map(({ converged, barsUse }, index) => ({
    ...{ run: index + 1, status: 'done', settings: {}, created: '2020-01-01T00:00:00Z' },
    ...{ seconds: 1, summary: { verdict: { converged }, checks: [{ barsUse }], parameters: {} } },
  }));
  const found = (query) => matching(records, query).map(({ run }) => run);
  assert.deepEqual(['converged', 'Not  converged', 'not usable', 'conv'].map(found), [
    [1, 3],
    [2],
    [3],
    [1, 3],
  ]);
});

test('each way that a run can stand has a sign of its own', () => {
  const statuses = ['queued', 'running', 'done', 'paused', 'cancelled', 'interrupted', 'failed'];
  assert.equal(new Set(statuses.map((status) => outcomeOf({ status }).sign)).size, statuses.length);
});

test('a sweep gives a run for each value, in place of the typed one', () => {
  const { runs } = draft(
    { '--seed': 'wrong', '--chains': '2' },
    { flag: '--seed', values: '1, 2 5' },
  );
  assert.deepEqual(
    runs.map(({ settings }) => settings),
    [1, 2, 5].map((seed) => ({ chains: 2, seed })),
  );
  assert.match(draft({}, { flag: '--sampler', values: 'hybrid, nuts' }).problems.sweep, /one of/);
  assert.match(draft({}, { flag: '--seed', values: ' ' }).problems.sweep, /List the values/);
});

test('the command to copy has the read options and the settings, quoted for a shell', () => {
  const source = { path: "/data/Ann's $line.sgy", readOptions: { dt: 0.002 } };
  assert.equal(
    runCommand(source.path, source.readOptions, {
      seed: 0,
      wavelet: { name: 'my wavelet.csv', options: { t0: -0.048 } },
    }),
    "spikelet run '/data/Ann'\\''s $line.sgy' --dt 0.002s --wavelet 'my wavelet.csv' --wavelet-t0 -0.048s --seed 0",
  );
});

test('read options are parsed with their units, and refused outside their range', () => {
  const field = (name) => READ_OPTION_FIELDS.find(({ key }) => key === name);
  assert.deepEqual(parseReadOption(field('dt'), readOptionText(field('dt'), { dt: 0.004 })), {
    dt: 0.004,
  });
  assert.deepEqual(parseReadOption(field('dt'), ' '), {});
  assert.throws(
    () => parseReadOption(field('cdpByte'), '999'),
    /CDP byte is "999". It must be at most 239.$/,
  );
});

test("the simulation's form starts valid, and marks the field that is wrong", () => {
  const texts = initialTexts(simulationSchema);
  assert.equal(readSimulation(simulationSchema, texts).settings.dt, 0.004);
  const { settings, problems } = readSimulation(simulationSchema, {
    ...texts,
    lambda: '2',
    dt: '4',
  });
  assert.deepEqual([settings, Object.keys(problems)], [undefined, ['dt', 'lambda']]);
});

test('no status but a verdict speaks of convergence', () => {
  for (const status of ['queued', 'running', 'paused', 'cancelled', 'interrupted', 'failed']) {
    for (const stage of [undefined, 'warm-up', 'sampling', 'diagnosing', 'traces']) {
      assert.doesNotMatch(statusText({ status, summary: null, error: 'Why.' }, stage), /converge/i);
    }
  }
});

test('runs are searched by every word, and sorted with the unknown last', () => {
  const records = [
    { run: 1, name: 'Line 10', seconds: 5, notes: 'noisy' },
    { run: 2, name: 'Line 9', seconds: null, notes: '' },
    { run: 3, name: 'Other', seconds: 40, notes: 'Noisy too' },
  ].map((record) => ({
    ...record,
    status: 'queued',
    settings: {},
    created: '2020-01-01T00:00:00Z',
  }));
  const ids = (found) => found.map(({ run }) => run);
  const by = (name, direction) =>
    ids(
      sorted(
        records,
        COLUMNS.find(({ title }) => title === name),
        direction,
      ),
    );
  assert.deepEqual(ids(matching(records, 'NOISY line')), [1]);
  assert.deepEqual(
    [by('Name', 1), by('Took', 1), by('Took', -1)],
    [
      [2, 1, 3],
      [1, 3, 2],
      [3, 1, 2],
    ],
  );
});
