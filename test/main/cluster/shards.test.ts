import assert from 'node:assert/strict';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { test } from 'node:test';
import { withVolume } from '../../support/cluster.ts';
import { assertRefused, assertSameFiles, until } from '../../support/command-line.ts';

const SHORT = '--seed 1 --iterations 40';
const PLAN = `cluster plan sim/data.sgy ${SHORT}`;

for (const [name, data, selection, shardings] of [
  [
    'a dense volume (slow)',
    '--inlines 2 --crosslines 3 --sites 100 --lambda 0.8',
    '--window 0.1s:0.4s',
    [[1], [4, 7, 1, 6, 3, 5, 2]],
  ],
  [
    'a compact volume of several blocks (slow)',
    '--inlines 15 --crosslines 30 --sites 80 --lambda 0.8',
    '--crosslines 2:21 --storage compact --wavelet-iterations 40',
    [[2, 1]],
  ],
  ['some crosslines', '--inlines 3 --crosslines 4 --sites 100', '--crosslines 2:3', [[2, 1]]],
  ['one trace (slow)', '--sites 100', '--chains 2', [[2, 1]]],
]) {
  test(`shards of ${name}, run out of order, merge to the bytes of one run`, (t) => {
    const cli = withVolume(t, data);
    const files = '--format csv,sgy,npy --out';
    cli.succeed(`run sim/data.sgy ${SHORT} ${selection} ${files} whole`);
    cli.succeed('export 1 --draws whole');
    for (const order of shardings) {
      const dir = `job${order.length}`;
      const deferred = order.length === 1;
      const { shards } = cli.json(
        `${PLAN} ${selection} --shards ${order.length} --dir ${dir}${deferred ? ' --defer-wavelet' : ''}`,
      );
      assert.equal(shards, order.length);
      if (deferred) {
        assertRefused(cli.attempt(`cluster work ${dir} 1`), /missing.*cluster wavelet/);
        cli.succeed(`cluster wavelet ${dir}`);
      }
      for (const shard of order)
        cli.succeed(`cluster work ${dir} ${shard} --workers ${1 + (shard % 2)}`);
      const { run } = cli.json(`cluster merge ${dir} ${files} ${dir}-out`);
      cli.succeed(`export ${run} --draws ${dir}-out`);
      assertSameFiles(cli.path(`${dir}-out`), cli.path('whole'));
    }
  });
}

test('a shard goes on after SIGTERM and SIGKILL, and two attempts at once are harmless (slow)', async (t) => {
  const cli = withVolume(t, '--inlines 8 --crosslines 10 --sites 200');
  cli.succeed('cluster plan sim/data.sgy --seed 1 --wavelet-iterations 40 --shards 1 --dir job');
  fs.cpSync(cli.path('job'), cli.path('unbroken'), { recursive: true });
  cli.succeed('cluster work unbroken 1');
  const whole = fs.readFileSync(cli.path('unbroken/shards/1.shard'));
  const journals = () =>
    (fs.existsSync(cli.path('job/shards')) ? fs.readdirSync(cli.path('job/shards')) : []).filter(
      (name) => name.includes('partial'),
    );
  const sizeOf = (name) =>
    fs.statSync(cli.path(`job/shards/${name}`), { throwIfNoEntry: false })?.size;

  for (const [signal, share, status] of [
    ['SIGTERM', 0.05, 130],
    ['SIGKILL', 0.3, null],
  ]) {
    const child = cli.start('cluster work job 1 --workers 1');
    const closed = once(child, 'close');
    await until(
      () =>
        child.exitCode !== null || journals().some((name) => sizeOf(name) > share * whole.length),
    );
    child.kill(signal);
    assert.equal((await closed)[0], status);
    const [{ state, done }] = cli.json('cluster status job').shards;
    assert.deepEqual([state, done > 0], ['stopped', true]);
  }
  // A power cut can tear the last record.
  fs.truncateSync(cli.path(`job/shards/${journals()[0]}`), sizeOf(journals()[0]) - 100);
  const rivals = [1, 2].map(() => cli.start('cluster work job 1 --workers 1'));
  const said = await Promise.all(
    rivals.map(async (rival) => (await rival.stderr.toArray()).join('')),
  );
  assert.match(said.join(), /Traces: 80, of which [1-9]\d* were saved earlier/);
  for (const text of said) assert.match(text, /Shard 1 (is|was already) done/);
  assert.deepEqual(fs.readFileSync(cli.path('job/shards/1.shard')), whole);
  assert.deepEqual(fs.readdirSync(cli.path('job/shards')), ['1.json', '1.shard']);
  assert.match(cli.attempt('cluster work job 1').stderr, /already done/);
});

test('a merge names each missing, damaged or foreign shard, and merges nothing (slow)', (t) => {
  const cli = withVolume(t);
  const shard = (number, dir = 'job') => cli.path(`${dir}/shards/${number}.shard`);
  cli.succeed(`${PLAN} --shards 6 --dir job`);
  cli.succeed(`${PLAN} --shards 6 --dir other --chains 2`);
  for (const number of [1, 2, 3]) cli.succeed(`cluster work job ${number} --workers 1`);
  cli.succeed('cluster work other 4 --workers 1');
  fs.copyFileSync(shard(4, 'other'), shard(4));
  fs.copyFileSync(shard(1), shard(5));
  fs.truncateSync(shard(2), 5000);
  const flipped = fs.readFileSync(shard(3));
  flipped[5000] ^= 1;
  fs.writeFileSync(shard(3), flipped);

  assertRefused(
    cli.attempt('cluster merge job --out out'),
    /Shards 2, 3 are damaged\. Shard 4 is of another plan\. Shard 5 is misnamed\. Shard 6 is missing\. Nothing was merged/,
  );
  assert.deepEqual([cli.json('runs'), fs.existsSync(cli.path('out'))], [[], false]);
  assert.deepEqual(cli.states(), ['done', 'failed', 'done', 'failed', 'failed', 'missing']);
  assert.equal(cli.states(' --verify')[2], 'failed');
  for (const number of [2, 3, 4, 5, 6]) cli.succeed(`cluster work job ${number} --workers 1`);
  assert.equal(cli.json('cluster merge job --out out').traces, 6);
  assert.equal(cli.json('info out/reflectivity.sgy').traces, 6);
  assertRefused(cli.attempt('cluster work job 7'), /no shard "7".*1 to 6/);
  assertRefused(cli.attempt(`${PLAN} --shards 2 --dir job`), /already holds a plan/);

  const plan = cli.text('job/plan.json');
  for (const [from, to, message] of [
    [/"release": "[^"]*"/, '"release": "0.0.1"', /planned by Spikelet "0\.0\.1"/],
    ['"seed": 1', '"seed": 2', /has been edited/],
    [/\}\s*$/, '', /is damaged/],
  ]) {
    fs.writeFileSync(cli.path('job/plan.json'), plan.replace(from, to));
    assertRefused(cli.attempt('cluster merge job'), message);
  }
});

test('a source that has changed is named, even where its fingerprint does not look (slow)', (t) => {
  const cli = withVolume(t, '--traces 3000 --sites 1000');
  cli.succeed(`${PLAN} --traces 25:26 --window 0s:0.4s --shards 2 --dir job`);
  for (const number of [1, 2]) cli.succeed(`cluster work job ${number} --workers 1`);
  const original = fs.readFileSync(cli.path('sim/data.sgy'));
  const traceBytes = (original.length - 3600) / 3000;
  const inTrace = (trace) => 3600 + (trace - 1) * traceBytes + 300;
  // One of its own, one for the noise's survey, one that the fingerprint sees, and a neighbour.
  for (const offset of [inTrace(26), inTrace(34), 4000, inTrace(28)]) {
    const changed = Buffer.from(original);
    changed[offset + 1] ^= 1;
    fs.writeFileSync(cli.path('sim/data.sgy'), changed);
    assertRefused(
      cli.attempt('cluster merge job'),
      /data\.sgy, has changed since the job was planned/,
    );
    assert.deepEqual(cli.json('runs'), []);
  }
  fs.rmSync(cli.path('job/shards/2.shard'));
  assertRefused(cli.attempt('cluster work job 2'), /has changed/);
  assert.match(cli.succeed('cluster status job'), /Failed, 2: The source, .* has changed/);
});
