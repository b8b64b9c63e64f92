import { InputError } from '../../src-core/errors.ts';
import { spansOf } from '../../src-core/settings/ranges.ts';
import { makeFolder } from '../files/folders.ts';
import { explainingRefusal } from '../files/system-error.ts';
import { FILES, type JobFolder } from './job-folder.ts';
import { arrayLimit, outputOption, sbatch } from './slurm.ts';
import { offsetComment, type JobStatus } from './status.ts';

/** Each is passed to sbatch as it is, under this option. */
export const SBATCH_OPTIONS = {
  partition: '--partition',
  account: '--account',
  qos: '--qos',
  time: '--time',
  memory: '--mem',
  cores: '--cpus-per-task',
} as const;

export type SubmitOptions = Partial<Record<keyof typeof SBATCH_OPTIONS, string>> & {
  /** The most tasks in an array, if not the site's own limit. */
  arrayLimit?: number;
  /** The most tasks of an array that run at once. */
  maxRunning?: number;
};

export interface Submission {
  job: string;
  /** None for the job that samples the wavelet. */
  shards: number[];
}

/** Submits what is neither done nor in the queue, and tells of each job as Slurm takes it. */
export function* submitMissing(
  folder: JobFolder,
  status: JobStatus,
  options: SubmitOptions,
): Iterable<Submission> {
  const wanted = status.shards
    .filter(({ state }) => state !== 'done' && state !== 'running' && state !== 'queued')
    .map(({ shard }) => shard);
  if (wanted.length === 0 && status.wavelet !== 'missing') return;
  if (status.queueError) throw new InputError(status.queueError);
  const limit = Math.min(options.arrayLimit ?? Infinity, arrayLimit());
  const logs = folder.path('logs');
  explainingRefusal('write', logs, () => makeFolder(logs));
  const resources = Object.entries(SBATCH_OPTIONS).flatMap(([name, option]) => {
    const value = options[name as keyof typeof SBATCH_OPTIONS];
    return value === undefined ? [] : [`${option}=${value}`];
  });

  // Tasks are found again by name, and only an option outranks SBATCH_JOB_NAME; a directive does not.
  const { label } = folder.plan;
  let { waveletJob } = status;
  if (status.wavelet === 'missing') {
    const own = [`--job-name=${label}-wavelet`, outputOption(logs, 'wavelet.log')];
    waveletJob = sbatch(
      folder.folder,
      [...resources, ...own],
      [FILES.waveletScript, folder.folder],
    );
    yield { job: waveletJob, shards: [] };
  }
  // Without the second option, tasks whose wavelet has failed would wait in the queue for ever.
  const after =
    status.wavelet === 'done'
      ? []
      : [`--dependency=afterok:${waveletJob}`, '--kill-on-invalid-dep=yes'];
  const throttle = options.maxRunning === undefined ? '' : `%${options.maxRunning}`;

  for (const [offset, shards] of Map.groupBy(
    wanted,
    (shard) => shard - 1 - ((shard - 1) % limit),
  )) {
    const indices = spansOf(shards.map((shard) => shard - offset)).map(([from, to]) =>
      from === to ? from : `${from}-${to}`,
    );
    const own = [
      `--job-name=${label}`,
      `--array=${indices}${throttle}`,
      `--comment=${offsetComment(offset)}`,
      outputOption(logs, offset === 0 ? '%a.log' : `${offset}+%a.log`),
    ];
    const script = [FILES.shardScript, folder.folder, String(offset)];
    yield { job: sbatch(folder.folder, [...resources, ...after, ...own], script), shards };
  }
}
