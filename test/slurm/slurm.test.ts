/** Against real Slurm. `with-slurm.sh` provides it, with at most three tasks in an array. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { test } from 'node:test';
import { assertRefused, assertSameFiles, commandLine, until } from '../support/command-line.ts';

const JOB = `it's a "job" $HOME %j`;
const SETTINGS = 'sim/data.sgy --seed 1 --wavelet-iterations 200';
const slurm = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' }).trim();

test(
  'an array is submitted, cancelled midway, resubmitted and merged',
  { timeout: 600_000 },
  async (t) => {
    assert.match(process.env.SLURM_CONF ?? '', /spikelet-slurm/, 'Use "npm run test:slurm".');
    const cli = commandLine(t);
    const states = () => cli.json('cluster status', JOB).shards.map(({ state }) => state);
    const queueEmpties = () => until(() => slurm('squeue', '--noheader') === '');
    function hasWritten(shard) {
      const folder = cli.path(`${JOB}/shards`);
      const journal =
        existsSync(folder) &&
        readdirSync(folder).find((name) => name.startsWith(`${shard}.partial`));
      return journal && statSync(`${folder}/${journal}`, { throwIfNoEntry: false })?.size > 100_000;
    }
    cli.succeed('simulate --out sim --seed 1 --inlines 25 --crosslines 25 --sites 300');
    cli.succeed(`cluster plan ${SETTINGS} --shards 5 --defer-wavelet --dir`, JOB);
    assertRefused(cli.attempt('cluster submit --partition none', JOB), /invalid partition/i);

    const { submitted } = cli.json(
      'cluster submit --partition short --account geo --time 10 --memory 1G',
      JOB,
    );
    assert.deepEqual(
      submitted.map(({ shards }) => shards),
      [[], [1, 2, 3], [4, 5]],
    );
    assert.deepEqual(states(), Array(5).fill('queued'));
    assert.deepEqual(cli.json('cluster submit', JOB).submitted, []);
    const [, first, second] = submitted.map(({ job }) => job);
    assert.equal(
      slurm('squeue', '--noheader', `--jobs=${second}`, '--format=%P %a %l %m'),
      'short geo 10:00 1G',
    );

    await until(() => hasWritten(1));
    slurm('scontrol', 'requeue', `${first}_1`);
    await until(() => hasWritten(4));
    slurm('scancel', `${second}_1`);
    // Slurm holds a requeued task back for two minutes.
    await until(
      () => slurm('squeue', '--noheader', `--jobs=${first}_1`, '--format=%T') === 'PENDING',
    );
    assert.equal(states()[0], 'queued');
    await queueEmpties();
    assert.deepEqual(states(), ['done', 'done', 'done', 'stopped', 'done']);
    assertRefused(cli.attempt('cluster merge', JOB), /Shard 4 is missing/);

    const again = cli.json('cluster status --resubmit --cores 2', JOB).submitted;
    assert.deepEqual(
      again.map(({ shards }) => shards),
      [[4]],
    );
    await queueEmpties();
    const resumed = (workers) =>
      new RegExp(
        `Interrupted[^]*Workers: ${workers}\\. Traces: 125, of which [1-9]\\d* were saved`,
      );
    assert.match(cli.text(`${JOB}/logs/1.log`), resumed(1));
    assert.match(cli.text(`${JOB}/logs/3+1.log`), resumed(2));

    cli.succeed('cluster merge --out merged', JOB);
    cli.succeed(`run ${SETTINGS} --out whole --format csv,sgy`);
    assertSameFiles(cli.path('merged'), cli.path('whole'));
  },
);

test('a backslash in the folder stays text too', { timeout: 120_000 }, async (t) => {
  const cli = commandLine(t);
  const job = 'a\\b %j';
  cli.succeed('simulate --out sim --seed 1 --traces 2 --sites 100');
  cli.succeed(`cluster plan ${SETTINGS} --shards 3 --dir`, job);
  cli.succeed('cluster submit', job);
  await until(() => slurm('squeue', '--noheader') === '');
  assert.equal(cli.text(`${job}/logs/all.log`).match(/is done/g).length, 3);
  assert.equal(cli.json('cluster merge', job).traces, 2);
});
