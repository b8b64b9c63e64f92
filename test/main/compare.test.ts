import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Random } from '../../src-core/numerics/random.ts';
import { correlation } from '../../src-core/numerics/summary.ts';
import { comparisonText } from '../../src-main/cli/comparison-text.ts';
import { compareRuns } from '../../src-main/workbench/compare.ts';
import { exportComparison } from '../../src-main/workbench/exports.ts';
import { spikelet } from '../support/formats/cli.ts';
import { assertAllNear, assertNear, assertNote, refusal } from '../support/runs/assertions.ts';
import { DT, readColumns, saveRun, scratchProject } from '../support/runs/made-up-runs.ts';

const random = Random.stream(1);
const spiky = () =>
  Array.from({ length: 120 }, () => (random.uniform() < 0.1 ? random.normal() : 0));
const truth = { 1: spiky(), 2: spiky(), 3: spiky() };
const cut = (trace, from, to) => ({ t0: from * DT, reflectivity: truth[trace].slice(from, to) });

/** The second run has other traces and times, and is 2 samples late, reversed and 4 times as large. */
function twoViews(context) {
  const bench = scratchProject(context);
  const late = (trace) => ({
    t0: 20 * DT,
    reflectivity: truth[trace].slice(18, 110).map((x) => -4 * x),
  });
  saveRun(bench.project, { traces: { 1: cut(1, 0, 100), 2: cut(2, 0, 100), 3: cut(3, 0, 100) } });
  saveRun(bench.project, {
    name: '=1+1',
    traces: { 2: late(2), 3: late(3) },
    wavelet: [0.25, -0.75, 0.5, 0],
    origin: 3,
    settings: { sampler: 'gibbs' },
  });
  return bench;
}

test('a known sign, shift and scale are undone over the common traces and times', async (context) => {
  const comparison = await compareRuns(twoViews(context), { runs: [1, 2], trace: 2 });
  const { runs, agreement, trace, wavelets, spikes, section } = comparison;
  assert.deepEqual([runs[1].sign, runs[1].shift, runs[1].scale], [-1, -2, 0.25]);
  assert.deepEqual([comparison.traces, comparison.start, comparison.end], [[2, 3], 0.08, 0.396]);
  assert.deepEqual([...trace.aligned[1].reflectivity], truth[2].slice(20, 100));
  assertAllNear(
    trace.aligned[1].reflectivityQ05,
    truth[2].slice(20, 100).map((x) => x - 0.005),
    1e-12,
  );
  assert.deepEqual(wavelets.runs[1].amplitude, wavelets.runs[0].amplitude);

  const joined = (from) => [2, 3].flatMap((number) => truth[number].slice(from, from + 80));
  assertNear(agreement.reflectivity.aligned[0][1], 1, 1e-12);
  assertNear(agreement.reflectivity.inPlace[0][1], -correlation(joined(20), joined(18)), 1e-12);
  assertNear(agreement.wavelet.aligned[0][1], 1, 1e-12);
  assert.deepEqual([spikes.all, spikes.some], [joined(20).filter(Boolean).length, 0]);
  assert.deepEqual(
    section.map(({ differences }) => differences[0].some(Boolean)),
    [false, false],
  );
  assert.deepEqual(comparison.settings, [
    { label: 'Sampler', values: [null, 'gibbs'], used: ['auto', 'gibbs'] },
  ]);
  assert.deepEqual([runs[0].ess, runs[0].essPerSecond], [120, 30]);
  assert.match(comparisonText(comparison), /Aligned by shift +0 ms +-8 ms/);
  assertNote(comparison, /others lack are left out: run 1\./);
});

test('a spike that one run adds shows in the tally, the section and the files', async (context) => {
  const bench = scratchProject(context);
  const extra = truth[2].indexOf(0, 50);
  const traces = { 1: cut(1, 0), 2: cut(2, 0) };
  saveRun(bench.project, { traces });
  const changed = { ...traces, 2: { reflectivity: truth[2].with(extra, 0.5) } };
  saveRun(bench.project, { traces: changed, settings: { k: 3 }, name: '=1+1' });
  const comparison = await compareRuns(bench, { runs: [1, 2] });
  assert.deepEqual([comparison.spikes.some, comparison.spikes.alone], [1, [0, 1]]);
  assert.equal(comparison.section[1].differences[0][extra], 0.5);
  assertAllNear(
    comparison.agreementByTrace[0],
    [1, correlation(truth[2], changed[2].reflectivity)],
    1e-12,
  );

  const paths = await exportComparison(bench, comparison, { ...bench, overwrite: false });
  const estimates = readColumns(join(bench.folder, 'comparison.csv'));
  assert.deepEqual(estimates.reflectivity_2, [...truth[1], ...changed[2].reflectivity]);
  const spikes = readColumns(join(bench.folder, 'spikes.csv'));
  assertNear(spikes.time_s[spikes.found_1.indexOf(0)], extra * DT, 1e-12);
  for (const path of paths.filter((name) => name.endsWith('.csv'))) {
    assert.doesNotMatch(readFileSync(path, 'utf8'), /=/);
  }
});

test('a comparison opens on the live trace nearest the middle', async (context) => {
  const bench = scratchProject(context);
  const dead = { reflectivity: truth[1].map(() => 0), dead: true };
  const traces = { 1: cut(1, 0), 2: cut(2, 0), 3: dead, 4: dead, 5: dead, 6: dead, 7: cut(3, 0) };
  const runs = [saveRun(bench.project, { traces }), saveRun(bench.project, { traces })];
  const { trace, scorecard } = await compareRuns(bench, { runs });
  assert.deepEqual([trace.trace, scorecard.tracesMeasured], [2, 3]);
  assertNear(scorecard.runs[0].coherence, correlation(truth[1], truth[2]), 1e-12);
});

test('runs that cannot be compared say why', async (context) => {
  const bench = scratchProject(context);
  const save = (traces, more) => saveRun(bench.project, { traces, ...more });
  const first = save({ 1: cut(1, 0, 50) });
  const unfinished = bench.project.runs.create({ source: 1, name: '', settings: {}, owner: null });
  bench.project.runs.setStatus(unfinished, 'cancelled');
  for (const [others, message] of [
    [[], /2 to 8 runs, not 1/],
    [[2, 3, 4, 5, 6, 7, 8, 9], /not 9/],
    [[first], /named twice/],
    [[99], /no run 99/],
    [[unfinished], /is cancelled/],
    [[save({ 1: cut(1, 0) }, { file: 'other.sgy' })], /different data \(line.sgy and other.sgy\)/],
    [[save({ 2: cut(2, 0) })], /no trace in common/],
    [[save({ 1: cut(1, 60) })], /no times in common/],
    [[save({ 1: cut(1, 0) }, { dt: 0.002 })], /samples at different times/],
  ]) {
    await assert.rejects(compareRuns(bench, { runs: [first, ...others] }), refusal(message));
  }
});

test('spikelet compare prints the same figures as JSON', (context) => {
  const flags = ['--project', twoViews(context).project.path];
  const { status, stdout, stderr } = spikelet('compare', '1', '2', '--json', ...flags);
  assert.equal(status, 0, stderr);
  const { runs, agreement } = JSON.parse(stdout);
  assert.deepEqual([runs[1].shift_s, runs[1].ess_per_second], [-0.008, 30]);
  assertNear(agreement.reflectivity.aligned[0][1], 1, 1e-12);
});
