import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, realpathSync, renameSync } from 'node:fs';
import { test } from 'node:test';
import { withVolume } from '../../support/cluster.ts';
import { assertRefused } from '../../support/command-line.ts';

const PLAN = 'cluster plan sim/data.sgy --seed 1 --iterations 40';
const option = (call, name) =>
  call.find((word) => word.startsWith(`${name}=`))?.slice(name.length + 1);

test('names stay text in the script, and a task works on the cores that Slurm gave it', (t) => {
  const cli = withVolume(t);
  const nasty = `a "b" 'c' $HOME $(touch made) \`touch made\` \\ %j\n#SBATCH --x;touch made`;
  renameSync(cli.path('sim/data.sgy'), cli.path(`${nasty}.sgy`));
  cli.succeed(
    'cluster plan --seed 1 --iterations 40 --shards 3',
    `${nasty}.sgy`,
    '--dir',
    nasty,
    '--name',
    nasty,
  );
  const env = { PATH: process.env.PATH, SLURM_ARRAY_TASK_ID: '2', SLURM_CPUS_PER_TASK: '3' };
  const { stderr } = spawnSync('sh', [cli.path(`${nasty}/shards.sbatch`)], {
    cwd: cli.path('sim'),
    env,
    encoding: 'utf8',
  });
  assert.match(stderr, /^Shard 2 is done\. Workers: 3\./);
  assert.deepEqual(readdirSync(cli.path(`${nasty}/shards`)), ['2.json', '2.shard']);
  assert.ok(!existsSync(cli.path('sim/made')));
  // sbatch reads directives up to the first line that is neither blank nor a comment.
  assert.doesNotMatch(cli.text(`${nasty}/shards.sbatch`).split('\nset -eu')[0], /touch/);
});

test("arrays keep within the site's limit, wait for the wavelet, and carry the options", (t) => {
  const cli = withVolume(t);
  cli.succeed(`${PLAN} --shards 7 --dir job --defer-wavelet`);
  cli.slurm.answer(
    'scontrol',
    'MaxArraySize = 5\nSchedulerParameters = bf_continue,max_array_tasks=3\n',
  );
  cli.succeed(
    'cluster submit job --partition long --time 1:00:00 --mem 2G --cores 4 --max-running 2 --account',
    "o'neil $x",
  );
  const [wavelet, ...arrays] = cli.slurm.calls('sbatch');
  const folder = realpathSync(cli.path('job'));
  assert.deepEqual(wavelet.slice(-2), ['wavelet.sbatch', folder]);
  assert.deepEqual(
    arrays.map((call) => [
      option(call, '--array'),
      option(call, '--dependency'),
      ...call.slice(-3),
    ]),
    [
      ['1-3%2', 'afterok:41', 'shards.sbatch', folder, '0'],
      ['1-3%2', 'afterok:41', 'shards.sbatch', folder, '3'],
      ['1%2', 'afterok:41', 'shards.sbatch', folder, '6'],
    ],
  );
  for (const call of [wavelet, ...arrays]) {
    assert.deepEqual(
      ['--partition', '--account', '--time', '--mem', '--cpus-per-task'].map((name) =>
        option(call, name),
      ),
      ['long', "o'neil $x", '1:00:00', '2G', '4'],
    );
  }
});

test('only what is neither done nor in the queue is submitted again (slow)', (t) => {
  const cli = withVolume(t);
  cli.succeed(`${PLAN} --shards 6 --dir job`);
  cli.succeed('cluster work job 3 --workers 1');
  const { label } = JSON.parse(cli.text('job/plan.json'));
  cli.slurm.answer(
    'squeue',
    `7|${label}|1|RUNNING|(null)\n8|${label}|2|PENDING|offset=3\n9|other|2|RUNNING|\n`,
  );
  assert.deepEqual(cli.states(), ['running', 'missing', 'done', 'missing', 'queued', 'missing']);
  assert.match(
    cli.succeed('cluster status job --resubmit'),
    /Submitted job 41 for shards 2, 4, 6\./,
  );
  const [call, ...others] = cli.slurm.calls('sbatch');
  assert.deepEqual(
    [option(call, '--array'), option(call, '--dependency'), others],
    ['2,4,6', undefined, []],
  );
});

test("Slurm's refusals are passed on, and nothing is submitted while the queue cannot be read", (t) => {
  const cli = withVolume(t);
  cli.succeed(`${PLAN} --shards 2 --dir job --defer-wavelet`);
  cli.slurm.answer('sbatch', 'sbatch: error: invalid partition specified: x', 1);
  assertRefused(cli.attempt('cluster submit job --partition x'), /invalid partition/);
  cli.slurm.answer('sbatch', '42\n');
  cli.slurm.answer('squeue', 'Unable to contact slurm controller', 1);
  assertRefused(cli.attempt('cluster submit job'), /Unable to contact/);
  assert.match(cli.succeed('cluster status job'), /missing +2 +1, 2[^]*The queue was not read/);
  assert.deepEqual(cli.slurm.calls('sbatch'), []);
  assertRefused(
    cli.after('PATH=/nonexistent', 'cluster submit job'),
    /squeue cannot be run here.*login node/,
  );
});

test("the user's SBATCH variables cannot hide the tasks from the next submit", (t) => {
  const cli = withVolume(t);
  cli.succeed(`${PLAN} --shards 2 --dir job --defer-wavelet`);
  const variables = 'JOB_NAME=mine CLUSTERS=far ARRAY_INX=1-9 WAIT=1 ACCOUNT=geo'.split(' ');
  const shell = `export ${variables.map((one) => `SBATCH_${one}`).join(' ')}`;
  assert.equal(cli.after(shell, 'cluster submit job').status, 0);
  const { label } = JSON.parse(cli.text('job/plan.json'));
  const names = cli.slurm.calls('sbatch').map((call) => option(call, '--job-name'));
  assert.deepEqual(names, [`${label}-wavelet`, label]);
  assert.equal(option(cli.slurm.calls('squeue')[0], '--name'), `${label},${label}-wavelet`);
  for (const command of ['sbatch', 'squeue']) {
    assert.equal(
      readFileSync(`${cli.slurm.folder}/${command}.env`, 'utf8'),
      'SBATCH_ACCOUNT=geo\nSBATCH_JOB_NAME=mine\nSLURM_CLUSTERS=far\n',
    );
  }
});
