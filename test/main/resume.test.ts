import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { Project } from '../../src-main/store/project.ts';
import { assertRefused, assertSameFiles, commandLine, until } from '../support/command-line.ts';
import { areGone, childrenOf } from '../support/processes.ts';

function withData(context, options = '--sites 120') {
  const cli = commandLine(context);
  cli.succeed(`simulate --out sim --seed 3 ${options}`);
  return cli;
}

function inProject(cli, look) {
  const project = new Project(cli.path('spikelet/default.spikelet'));
  try {
    return look(project);
  } finally {
    project.close();
  }
}

const iterationsSaved = (cli) =>
  inProject(cli, ({ chains }) => chains.saved(1).rounds?.checkpoint.chains[0].iteration ?? 0);

async function started(context, cli, line) {
  const child = cli.start(`${line} --workers 1`);
  context.after(() => child.kill('SIGKILL'));
  await until(
    () =>
      child.exitCode !== null || inProject(cli, ({ runs }) => runs.list()[0]?.status === 'running'),
  );
  return child;
}

for (const [name, data, first, fresh] of [
  ['a trace (slow)', '--sites 120', '--iterations 300', '--iterations 4000 --burn-in 150'],
  [
    'a trace that stopped by itself (slow)',
    '--sites 120 --lambda 0.15 --snr 20',
    '--burn-in 700',
    '--iterations 9000 --burn-in 700',
  ],
  ['a line', '--sites 80 --traces 3', '--iterations 100', '--iterations 300 --burn-in 50'],
  [
    "a line's wavelet (slow)",
    '--sites 80 --traces 3 --lambda 0.8',
    '--wavelet-iterations 100',
    '--wavelet-iterations 300 --wavelet-burn-in 50',
  ],
]) {
  test(`lengthening ${name}, with its source gone, gives the run that was that long from the start`, (t) => {
    const cli = withData(t, data);
    cli.succeed(`run sim/data.sgy --seed 1 ${first}`);
    cli.succeed(`run sim/data.sgy --seed 1 ${fresh} --out fresh`);
    rmSync(cli.path('sim'), { recursive: true });
    const total = Number(fresh.split(' ')[1]);
    assert.equal(cli.json(`resume 1 --iterations ${total} --out longer`).iterations, total);
    assertSameFiles(cli.path('longer'), cli.path('fresh'));
    assertRefused(cli.attempt('resume 1 --iterations 200'), /already has \d+ iterations/);
    assert.equal(cli.json('runs')[0].status, 'done');
  });
}

test('a run belongs to one process; Ctrl-C saves it, and says how to go on', async (t) => {
  const cli = withData(t);
  const child = await started(t, cli, 'run sim/data.csv --iterations 10000000 --seed 1');
  let said = '';
  child.stderr.on('data', (text) => (said += text));
  for (const command of ['resume 1', 'delete 1']) {
    assertRefused(cli.attempt(command), /running in another Spikelet process/);
  }
  assert.equal(cli.json('run sim/data.csv --iterations 20 --seed 1').run, 2);
  await until(() => iterationsSaved(cli) > 0);
  const before = iterationsSaved(cli);
  child.kill('SIGINT');
  assert.equal((await once(child, 'close'))[0], 130);
  assert.match(said, /Run 1 was interrupted\. To go on: spikelet resume 1\n/);
  assert.ok(iterationsSaved(cli) >= before);
  assertRefused(cli.attempt('resume 1 --iterations 500'), /has not finished/);
  assert.deepEqual(readdirSync(cli.path('spikelet')), ['default.spikelet']);
});

test('of two commands that resume one run together, one is refused', async (t) => {
  const cli = withData(t);
  const first = await started(t, cli, 'run sim/data.csv --iterations 10000000 --seed 1');
  first.kill('SIGKILL');
  await once(first, 'close');
  const rivals = [1, 2].map(() => cli.start('resume 1 --workers 1'));
  t.after(() => rivals.forEach((rival) => rival.kill('SIGKILL')));
  const [status] = await Promise.race(rivals.map((rival) => once(rival, 'close')));
  assert.equal(status, 2);
  assert.equal(cli.json('runs')[0].status, 'running');
});

test('after a kill, a worker deep in a task ends too, and the next command offers to go on', async (t) => {
  const cli = withData(t, '--sites 120 --traces 2');
  const child = await started(
    t,
    cli,
    'run sim/data.sgy --wavelet-iterations 20 --iterations 10000000 --seed 1',
  );
  // The first stage is saved a second after it ends, by when a trace's endless task has begun.
  await until(() => iterationsSaved(cli) === 20);
  await setTimeout(200);
  const workers = childrenOf(child.pid);
  assert.equal(workers.length, 1);
  child.kill('SIGKILL');
  await once(child, 'exit');
  await until(() => areGone(workers));
  assert.match(
    cli.attempt('export 1').stderr,
    /^Run 1 was interrupted\. To go on: spikelet resume 1\n/,
  );
});

test('deleting a run gives its space back, and leaves the others whole (slow)', (t) => {
  const cli = withData(t, '--sites 300 --traces 20');
  const size = () => statSync(cli.path('spikelet/default.spikelet')).size;
  cli.succeed('run sim/data.sgy --iterations 20 --seed 1');
  const large = size();
  cli.succeed('run sim/data.sgy --iterations 20 --seed 1 --traces 1 --out before');
  assertRefused(cli.attempt('delete 1 9'), /no run 9/);
  cli.succeed('delete 1');
  assert.ok(size() < large / 4, `${size()} of ${large} bytes are left`);
  cli.succeed('export 2 --out after');
  assertSameFiles(cli.path('after'), cli.path('before'));
});

test('Ctrl-C stops an export and leaves no file; what a kill leaves, the next export clears (slow)', async (t) => {
  const cli = withData(t, '--sites 1000 --traces 250');
  cli.succeed('run sim/data.sgy --iterations 2 --chains 1 --seed 1');
  const written = () => (existsSync(cli.path('out')) ? readdirSync(cli.path('out')) : []);
  for (const [signal, status, left] of [
    ['SIGINT', 130, 0],
    ['SIGKILL', null, 6],
  ]) {
    const child = cli.start('export 1 --out out');
    const closed = once(child, 'close');
    await until(() => written().length === 6);
    child.kill(signal);
    assert.deepEqual([(await closed)[0], written().length], [status, left]);
  }
  cli.succeed('export 1 --out out');
  assert.deepEqual(written(), [
    'estimates.csv',
    'spectra.csv',
    'summary.json',
    'traces.csv',
    'wavelet.csv',
    'wavelet_by_time.csv',
  ]);
});
