/** Compact runs, against exact ones of the same seed. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import Database from 'better-sqlite3';
import { LAYER_NAMES } from '../../src-core/layers/registry.ts';
import { Project } from '../../src-main/store/project.ts';
import { tieTraces } from '../../src-main/tasks/tie.ts';
import { assertRefused, commandLine, ROOT } from '../support/command-line.ts';
import { range, simulate } from '../support/deconvolve.ts';
import { rockLine } from '../support/rock.ts';
import { assertAllNear } from '../support/runs/assertions.ts';
import { scratchSession, writeLine } from '../support/window/session.ts';

const SHORT = { seed: 1, waveletIterations: 40 };
const write = (path, traces) =>
  writeLine(path, traces.length, traces[0].length, (trace, n) => traces[trace][n]);

/** By layer, the posterior sd that its rounding is held to. */
function sdsOf(estimate) {
  const { reflectivitySd, bandlimitedSd, relativeImpedanceSd, spikeProbability } = estimate;
  const impedanceSd = estimate.absoluteImpedanceQ95.map(
    (high, n) => (high - estimate.absoluteImpedanceQ05[n]) / 3.29,
  );
  const sdOf = (name) =>
    name.startsWith('bandlimited')
      ? bandlimitedSd
      : name.startsWith('relativeImpedance')
        ? relativeImpedanceSd
        : name.startsWith('absolute')
          ? impedanceSd
          : reflectivitySd;
  return {
    ...Object.fromEntries(LAYER_NAMES.map((name) => [name, sdOf(name)])),
    spikeProbability: spikeProbability.map((p) => Math.sqrt(p * (1 - p))),
    spike: spikeProbability.map(() => 0),
  };
}

function assertRoundedFrom({ traces }, exact, compact) {
  for (const trace of traces.numbers(exact)) {
    const [whole, rounded] = [exact, compact].map((run) => traces.read(run, trace));
    assert.deepEqual(rounded.summary, whole.summary);
    assert.deepEqual({ ...rounded.window, background: 0 }, { ...whole.window, background: 0 });
    const { estimate } = whole;
    const sds = { ...sdsOf(estimate), fit: estimate.fit.map(() => whole.summary.noiseSd) };
    for (const name of traces.layersOf(exact)) {
      const worse = estimate[name].findIndex(
        (value, n) => !(Math.abs(rounded.estimate[name][n] - value) <= 0.01 * sds[name][n]),
      );
      assert.equal(worse, -1, `${name} of trace ${trace}`);
    }
  }
}

async function bothWays(context, data, settings) {
  const scratch = scratchSession(context);
  const { source } = await scratch.open(write(scratch.path('line.sgy'), data));
  const [exact, compact] = await scratch.finish(
    ['exact', 'compact'].map((storage) => ({ source, settings: { ...settings, storage } })),
  );
  return { ...scratch, project: scratch.session.workbench.project, exact, compact };
}

test('dense rock is rounded by under 1% of its sd, in blocks, also after a lengthening and a tie', async (t) => {
  // Two blocks, with a dead trace, a mute and a hole.
  const { data } = rockLine({ traces: 136, seconds: 0.6 });
  data[5].fill(0);
  data[6].fill(0, 0, 30);
  data[7].fill(NaN, 50, 55);
  const settings = { ...SHORT, traces: range(2, 135), noise: 'measured' };
  const { project, exact, compact, session } = await bothWays(t, data, settings);
  assertRoundedFrom(project, exact, compact);
  const database = new Database(project.path, { readonly: true });
  const [blocks, bytes] = database
    .prepare('SELECT count(DISTINCT trace), sum(length(bytes)) FROM blocks')
    .raw()
    .get();
  database.close();
  assert.equal(blocks, 2);
  assert.ok(bytes < 16 * 134 * data[0].length, `${bytes}`);

  const { workbench } = session;
  for (const run of [exact, compact]) await workbench.resumeRun(run, 60).ended;
  assert.equal(project.runs.result(compact).summary.iterations, 60);
  assertRoundedFrom(project, exact, compact);

  const correction = { polarity: -1, phaseDeg: 0, shift: 0, scale: 2 };
  const { source, settings: used } = project.runs.get(compact);
  const tied = project.runs.create({ source, name: '', settings: used, owner: null });
  project.traces.save(tied, tieTraces(project, { run: compact, traces: [2, 3], correction }));
  const [before, after] = [compact, tied].map((run) => project.traces.read(run, 3));
  assert.deepEqual(after.window, before.window);
  assertAllNear(
    after.estimate.bandlimited,
    before.estimate.bandlimited.map((value) => -2 * value),
    0.02 * Math.max(...before.estimate.bandlimitedSd),
  );
});

test('so are sparse traces, whose sd differs a thousandfold from sample to sample, and a single one', async (t) => {
  const data = [1, 2, 3].map((seed) => simulate({ seed, snrDb: 30, sites: 200 }).data);
  for (const traces of [range(1, 3), range(2)]) {
    const { project, exact, compact } = await bothWays(t, data, {
      seed: 1,
      traces,
      iterations: 200,
    });
    assertRoundedFrom(project, exact, compact);
  }
});

test('so is impedance, and its background is kept', (t) => {
  const cli = commandLine(t);
  const { data } = rockLine({ traces: 8, seconds: 0.6 });
  write(cli.path('line.sgy'), data);
  write(
    cli.path('smooth.sgy'),
    data.map((one, trace) => one.map((_, n) => 5000 + 7 * n + trace)),
  );
  const run = 'run line.sgy --background smooth.sgy --seed 1 --wavelet-iterations 40 --project p';
  for (const storage of ['exact', 'compact']) cli.succeed(`${run} --storage ${storage}`);
  const project = new Project(cli.path('p'));
  t.after(() => project.close());
  assert.equal(project.traces.layersOf(2).length, LAYER_NAMES.length);
  assertRoundedFrom(project, 1, 2);
  const [whole, rounded] = [1, 2].map((id) => project.traces.window(id, 3).background.logImpedance);
  assertAllNear(rounded, whole, 2 ** -17);
});

test('a time slice and a line of a volume hold the very samples of its traces', async (t) => {
  const cli = commandLine(t);
  cli.succeed('simulate --out sim --seed 1 --inlines 12 --crosslines 14 --sites 150 --lambda 0.8');
  const { ask, open, finish, session } = scratchSession(t);
  const { source } = await open(cli.path('sim/data.sgy'));
  const settings = { seed: 1, chains: 1, iterations: 6, crosslines: range(2, 13) };
  const runs = await finish(
    ['exact', 'compact'].map((storage) => ({ source, settings: { ...settings, storage } })),
  );
  const { traces } = session.workbench.project;
  const grid = { traces: range(3, 15, 4), start: 1, step: 5, rows: 3 };
  for (const run of runs) {
    for (const layer of ['data', 'residual', 'reflectivityQ95', 'spikeAmplitude']) {
      const { t0, dt } = traces.firstWindow(run);
      const cut = { along: 'time', at: t0 + 140 * dt };
      const { values } = await ask('sectionTile', { of: { run, layer }, grid, cut });
      const expected = [3, 7, 11, 15].flatMap((crossline) =>
        [1, 6, 11].map((inline) => {
          if (crossline > 13) return NaN;
          const { window, estimate } = traces.read(run, 14 * (inline - 1) + crossline);
          const data = window.samples[140];
          return { data, residual: data - estimate.fit[140] }[layer] ?? estimate[layer][140];
        }),
      );
      assert.deepEqual(values, Float32Array.from(expected), layer);
    }
  }
});

test(
  "the manual's Python reads what the export wrote, which has only the layers that were asked for",
  { skip: !!spawnSync('python3', ['-V']).error },
  (t) => {
    const cli = commandLine(t);
    cli.succeed('simulate --out sim --seed 1 --traces 14 --sites 400 --lambda 0.8');
    const run = 'run sim/data.sgy --seed 1 --wavelet-iterations 40 --project survey.spikelet';
    const layers = '--layers reflectivity_q95,fit,reflectivity';
    cli.succeed(`${run} --traces 1 --iterations 20`);
    cli.succeed(`${run} --storage compact --out out --format csv,npy ${layers}`);
    const columns = cli.columns('out/estimates.csv');
    const names = ['data', 'fit', 'reflectivity', 'reflectivity_q95'];
    assert.deepEqual(Object.keys(columns).slice(0, 6), ['trace', 'time_s', ...names]);
    assert.equal(readdirSync(cli.path('out')).filter((name) => name.endsWith('.npy')).length, 3);

    const examples = ['projects', 'storage'].map(
      (page) =>
        /```python\n([^]*?)```/.exec(readFileSync(join(ROOT, `docs/${page}.md`), 'utf8'))[1],
    );
    const script = `${examples.join('\n')}
read = lambda name, guess=None: read_compact(project, 2, 9, name, guess)
guess = [mean + 1.625 * sd for mean, sd in zip(read("reflectivity"), read("reflectivity_sd"))]
print(json.dumps([read(name, guess) for name in ${JSON.stringify(names)}]))`;
    const python = spawnSync('python3', ['-c', script], { cwd: cli.path(''), encoding: 'utf8' });
    assert.equal(python.stderr, '');
    assert.deepEqual(
      JSON.parse(python.stdout.trim().split('\n').at(-1)),
      names.map((name) => columns[name].filter((_, row) => columns.trace[row] === 9)),
    );

    const exporting = 'export 2 --project survey.spikelet --layers';
    assertRefused(cli.attempt(`${exporting} fit,sd`), /--layers has "sd". Choose from fit,/);
    assertRefused(cli.attempt(`${exporting} impedance`), /has no impedance. Choose from fit,/);
    const before = statSync(cli.path('survey.spikelet')).size;
    cli.succeed('delete 2 --project survey.spikelet');
    assert.ok(statSync(cli.path('survey.spikelet')).size < before - 14 * 400 * 10);
  },
);

test("a run's settings are in the order that it is resumed with, so its summary has the same bytes", async (t) => {
  const data = [1, 2].map((seed) => simulate({ seed, sites: 100 }).data);
  const { project, compact } = await bothWays(t, data, { seed: 1, iterations: 20 });
  const [unbroken, resumed] = [project.runs.get(compact), project.chains.job(compact)].map(
    ({ settings }) => Object.keys(settings),
  );
  assert.deepEqual(unbroken.slice(0, resumed.length), resumed);
});

test('a block that has lost any of its rows is called damaged, and not exported', (t) => {
  const cli = commandLine(t);
  cli.succeed('simulate --out sim --seed 1 --traces 70 --sites 480 --lambda 0.8');
  const short = '--wavelet-iterations 20 --iterations 4';
  cli.succeed(`run sim/data.sgy --seed 1 ${short} --storage compact --project whole`);
  for (const lost of [
    "name = 'layout' AND trace > 1",
    "name = 'spike'",
    "name = 'data' AND tile = 2",
    'trace > 1',
  ]) {
    copyFileSync(cli.path('whole'), cli.path('cut'));
    const database = new Database(cli.path('cut'));
    assert.ok(database.prepare(`DELETE FROM blocks WHERE ${lost}`).run().changes > 0, lost);
    database.close();
    assertRefused(cli.attempt('export 1 --project cut --out out'), /is damaged/);
  }
});
