/** `cluster submit` and `cluster status`. */
import type { Command } from 'commander';
import { InputError } from '../../../src-core/errors.ts';
import { rangesText } from '../../../src-core/settings/ranges.ts';
import { JobFolder } from '../../cluster/job-folder.ts';
import { jobStatus, SHARD_STATES, type JobStatus } from '../../cluster/status.ts';
import { submitMissing, type SubmitOptions, type Submission } from '../../cluster/submit.ts';
import { snakeCasedDeep } from '../../export/snake-case.ts';
import { printable, printJson, textTable } from '../text-table.ts';

type Flags = Omit<SubmitOptions, 'arrayLimit' | 'maxRunning'> &
  Partial<
    Record<'arrayLimit' | 'maxRunning' | 'mem', string> &
      Record<'verify' | 'resubmit' | 'json', boolean>
  >;

function addSubmitFlags(command: Command): Command {
  return command
    .argument('<folder>', 'the job folder')
    .option('--verify', 'read every finished shard through, and count a damaged one as failed')
    .option('--json', 'print the outcome as JSON')
    .optionsGroup('For Slurm:')
    .option('--partition <name>', 'the partition')
    .option('--account <name>', 'the account to charge')
    .option('--qos <name>', 'the quality of service')
    .option(
      '--time <limit>',
      "each task's time, such as 90 or 1:30:00 (default: from the forecast)",
    )
    .option('--mem, --memory <size>', "each task's memory, such as 2G (default: the site's)")
    .option('--cores <n>', "each task's cores (default: 1)")
    .option('--max-running <n>', 'the most tasks of an array to run at once')
    .option('--array-limit <n>', "the most tasks in an array (default: the site's limit)");
}

function count(text: string | undefined, flag: string): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InputError(`${flag} is "${text}". Give a whole number from 1.`);
}

function submit(folder: JobFolder, status: JobStatus, flags: Flags): Submission[] {
  count(flags.cores, '--cores');
  const arrayLimit = count(flags.arrayLimit, '--array-limit');
  const maxRunning = count(flags.maxRunning, '--max-running');
  const submitted: Submission[] = [];
  for (const submission of submitMissing(folder, status, { ...flags, arrayLimit, maxRunning })) {
    const { job, shards } = submission;
    const what =
      shards.length === 0
        ? 'the wavelet'
        : `shard${shards.length > 1 ? 's' : ''} ${rangesText(shards)}`;
    (flags.json ? process.stderr : process.stdout).write(`Submitted job ${job} for ${what}.\n`);
    submitted.push(submission);
  }
  if (submitted.length === 0)
    process.stderr.write('Nothing to submit: every shard is done or in the queue.\n');
  return submitted;
}

export function addQueueCommands(cluster: Command): void {
  addSubmitFlags(
    cluster
      .command('submit')
      .description('submit to Slurm whatever is neither done nor in its queue'),
  ).action((path: string, flags: Flags) => {
    const folder = new JobFolder(path);
    const submitted = submit(folder, jobStatus(folder, flags.verify ?? false), flags);
    if (flags.json) printJson({ submitted });
  });

  addSubmitFlags(
    cluster
      .command('status')
      .description('show progress and failures')
      .option('--resubmit', 'then submit what is stopped, failed or missing'),
  ).action((path: string, flags: Flags) => {
    const folder = new JobFolder(path);
    const status = jobStatus(folder, flags.verify ?? false);
    if (!flags.json) process.stdout.write(statusText(status));
    const submitted = flags.resubmit ? submit(folder, status, flags) : [];
    if (flags.json) printJson(snakeCasedDeep({ ...status, submitted }));
  });
}

function statusText({ wavelet, queueError, shards }: JobStatus): string {
  const total = (key: 'done' | 'traces'): number =>
    shards.reduce((sum, shard) => sum + shard[key], 0);
  const numbers = (some: JobStatus['shards']): string => rangesText(some.map(({ shard }) => shard));
  const byState = Map.groupBy(shards, ({ state }) => state);
  const rows = SHARD_STATES.flatMap((state) => {
    const some = byState.get(state);
    return some ? [[state, String(some.length), numbers(some)]] : [];
  });
  const failures = [...Map.groupBy(byState.get('failed') ?? [], ({ error = '' }) => error)].map(
    ([error, some]) => `Failed, ${numbers(some)}: ${printable(error)}\n`,
  );
  const idle = (['stopped', 'failed', 'missing'] as const).some((state) => byState.has(state));
  const advice = !queueError
    ? 'Add --resubmit to submit what is stopped, failed or missing. The logs folder has what each task said.'
    : `The queue was not read, so a shard that is being worked on shows as stopped. ${queueError}`;
  return [
    `Wavelet: ${wavelet}. Traces done: ${total('done')} of ${total('traces')}.\n`,
    textTable([['state', 'shards', 'which'], ...rows]),
    ...failures,
    ...(idle ? [`${advice}\n`] : []),
    ...(byState.get('done')?.length === shards.length ? ['Ready to merge.\n'] : []),
  ].join('\n');
}
