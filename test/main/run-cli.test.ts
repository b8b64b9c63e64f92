import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { essBulk } from '../../src-core/diagnostics/ess.ts';
import { rhat } from '../../src-core/diagnostics/rhat.ts';
import { correlation, mean } from '../../src-core/numerics/summary.ts';
import { withTraceFile } from '../../src-main/files/trace-source.ts';
import { commandLine } from '../support/command-line.ts';
import { assertAllNear, assertNear } from '../support/runs/assertions.ts';

function withData(context, options = '--sites 120') {
  const cli = commandLine(context);
  cli.succeed(`simulate --out sim --snr 25 --seed 3 ${options}`);
  return cli;
}

const withoutRunAndSeconds = (text) => text.replace(/"(run|seconds)": [\d.]+/g, '');

test('a run writes its files, and exports the same after its source has gone', (t) => {
  const cli = withData(t);
  assert.deepEqual(cli.json('runs'), []);
  assert.match(
    cli.succeed('run sim/data.csv --out a --seed 5'),
    /^Run 1: data\.csv[^]*\nConverged\./,
  );

  const columns = cli.columns('a/estimates.csv');
  assert.deepEqual(Object.keys(columns).slice(0, 11), [
    ...['trace', 'time_s', 'data', 'fit', 'reflectivity', 'reflectivity_sd', 'reflectivity_q05'],
    ...['reflectivity_q95', 'spike_probability', 'spike', 'spike_amplitude'],
  ]);
  assert.deepEqual(columns.data, cli.columns('sim/data.csv').amplitude);
  assert.ok(correlation(columns.reflectivity, cli.columns('sim/truth.csv').reflectivity) > 0.98);
  assert.match(cli.text('a/wavelet.csv'), /^time_s,amplitude,amplitude_sd,/);
  const summary = JSON.parse(cli.text('a/summary.json'));
  assert.deepEqual([summary.run, summary.converged, summary.traces_converged], [1, true, 1]);
  assert.deepEqual([summary.settings.seed, summary.settings.sampler], [5, 'marginal']);
  assert.ok(summary.mpsrf > 1 && summary.parameters.lambda.ess_tail > 0);

  renameSync(cli.path('sim'), cli.path('moved'));
  cli.succeed('export 1 --out b');
  for (const name of readdirSync(cli.path('a')))
    assert.equal(cli.text(`b/${name}`), cli.text(`a/${name}`));
  assert.deepEqual(
    cli.json('runs').map(({ run, status }) => [run, status]),
    [[1, 'done']],
  );
});

for (const [name, options] of [
  ['a sparse trace', '--sites 120'],
  ['a dense line', '--sites 100 --lambda 0.8 --traces 3'],
]) {
  test(`one seed gives the same bytes with 1 and 2 workers: ${name}`, (t) => {
    const cli = withData(t, options);
    for (const workers of [1, 2]) {
      cli.succeed(
        `run sim/data.sgy --seed 9 --iterations 200 --workers ${workers} --out w${workers}`,
      );
    }
    for (const file of readdirSync(cli.path('w1'))) {
      const [one, two] = [1, 2].map((workers) =>
        withoutRunAndSeconds(cli.text(`w${workers}/${file}`)),
      );
      assert.equal(one, two, file);
    }
  });
}

test('the exported draws are those behind R-hat and ESS', (t) => {
  const cli = withData(t, '--sites 40');
  const { parameters, draws_per_chain } = cli.json(
    'run sim/data.csv --iterations 3400 --chains 2 --seed 1',
  );
  cli.succeed('export 1 --draws draws');
  const names = readdirSync(cli.path('draws'));
  assert.deepEqual(names, ['chain-1.csv', 'chain-2.csv']);
  // cmdstanpy finds the draws between these two, and refuses a warm-up of 0.
  assert.match(
    cli.text('draws/chain-1.csv'),
    /num_warmup = 1\n[^]*\nlp__,accept_stat__,lambda,[^]*\n# {2}Elapsed Time/,
  );
  const tables = names.map((name) => {
    writeFileSync(cli.path('plain.csv'), cli.text(`draws/${name}`).replace(/^#.*\n/gm, ''));
    return cli.columns('plain.csv');
  });
  for (const name of ['lambda', 'noise_sd', 'phase_deg']) {
    const chains = tables.map((table) => Float64Array.from(table[name]));
    assert.equal(chains[0].length, draws_per_chain);
    assertNear(rhat(chains), parameters[name].rhat, 1e-12);
    assertNear(essBulk(chains), parameters[name].ess_bulk, 1e-9);
  }
});

test("the wavelet's draws average to wavelet.csv, however unsure its phase is", (t) => {
  const cli = withData(t, '--sites 120 --lambda 0.9');
  cli.succeed('run sim/data.csv --phase constant --iterations 200 --chains 1 --seed 1 --out a');
  cli.succeed('export 1 --draws a');
  writeFileSync(cli.path('plain.csv'), cli.text('a/chain-1.csv').replace(/^#.*\n/gm, ''));
  const draws = cli.columns('plain.csv');
  const { amplitude } = cli.columns('a/wavelet.csv');
  const means = amplitude.map((_, tap) => mean(draws[`wavelet.${tap + 1}`]));
  assertAllNear(means, amplitude, 0.01 * Math.max(...amplitude));
});

test('a known wavelet is read from its file, and SEG-Y and NumPy hold what the CSV does', (t) => {
  const cli = withData(t, '--sites 120 --traces 3');
  cli.succeed(
    'run sim/data.sgy --wavelet sim/wavelet.csv --traces 2:3 --window 100ms:0.5s --iterations 100 ' +
      '--seed 1 --out a --format csv,sgy,npy',
  );
  const columns = cli.columns('a/estimates.csv');
  assert.deepEqual([columns.cdp[0], columns.time_s[0], columns.time_s.at(-1)], [2, 0.1, 0.5]);
  assert.deepEqual(
    cli.columns('a/wavelet.csv').amplitude,
    cli.columns('sim/wavelet.csv').amplitude,
  );
  for (const name of ['reflectivity.sgy', 'reflectivity.npy', 'relative_impedance_sd.sgy']) {
    const samples = withTraceFile(cli.path(`a/${name}`), {}, (file) =>
      [0, 1].flatMap((index) => [...file.readTrace(index).samples]),
    );
    assertAllNear(samples, columns[name.split('.')[0]], 1e-6);
  }
  assert.equal(cli.json('info a/fit.sgy').t0_s, 0.1);
});

test('bad input gets one message with its remedy, status 2, and no run', (t) => {
  const cli = withData(t);
  writeFileSync(cli.path('flat.csv'), '0\n'.repeat(99));
  writeFileSync(
    cli.path('notes.txt'),
    'Not a project at all, and long enough to be told from one.\n'.repeat(9),
  );
  for (const [line, message] of [
    ['run missing.sgy', /missing\.sgy/],
    ['run flat.csv', /--dt 4ms/],
    ['run flat.csv --dt 4ms', /flat or empty.*Choose another/],
    ['run sim/data.csv --window 0s:20ms', /too short.*longer window/],
    ['run sim/data.csv --window 5s:6s', /runs from 0 s to 0\.572 s/],
    ['run sim/data.csv --traces 2', /Choose from 1 to 1/],
    ['run sim/data.csv --k 40', /from 1 to 8/],
    ['run sim/data.csv --workers 0', /from 1 to 256/],
    ['run sim/data.csv --out sim', /already exists.*--force/],
    ['run sim/data.csv --out a --format pdf', /Choose from csv, sgy, npy/],
    ['run sim/data.csv --project notes.txt', /not a Spikelet project/],
    ['run sim/data.csv --verbosely', /unknown option/],
    ['export 1 --out a', /has no run 1/],
  ]) {
    const { status, stdout, stderr } = cli.attempt(line);
    assert.deepEqual([status, stdout, stderr.trim().split('\n').length], [2, '', 1], line + stderr);
    assert.match(stderr, message);
  }
  assert.deepEqual(cli.json('runs'), []);
  assert.ok(!existsSync(cli.path('a')));
});

for (const [signal, status] of [
  ['SIGINT', 130],
  ['SIGKILL', null],
]) {
  test(`after ${signal} the run shows as interrupted`, async (t) => {
    const cli = withData(t);
    const child = cli.start('run sim/data.csv --iterations 10000000 --workers 1 --seed 1');
    t.after(() => child.kill('SIGKILL'));
    while (cli.json('runs')[0]?.status !== 'running') {
      assert.equal(child.exitCode, null);
      await setTimeout(50);
    }
    child.kill(signal);
    assert.equal((await once(child, 'close'))[0], status);
    assert.equal(cli.json('runs')[0].status, 'interrupted');
    assert.match(cli.attempt('export 1').stderr, /Run 1 is interrupted/);
  });
}
