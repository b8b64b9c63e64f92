/** All that Spikelet asks of Slurm. No shell comes between, so every argument stays text. */
import { spawnSync } from 'node:child_process';
import { InputError } from '../../src-core/errors.ts';

/** The default of MaxArraySize in slurm.conf. */
const USUAL_ARRAY_SIZE = 1001;
const MOST_OUTPUT_BYTES = 2 ** 26;

/**
 * SQUEUE_ variables would filter squeue's list, and a task that is not listed is submitted again. The
 * others would make an array of the wavelet's job, or hold each array back until the one before had ended.
 */
const MISLEADING_VARIABLES = /^(SQUEUE_.*|SBATCH_(ARRAY_INX|WAIT))$/;

/** squeue must look at the cluster that sbatch submits to, and only SLURM_CLUSTERS tells both. */
function environment(): NodeJS.ProcessEnv {
  const { SBATCH_CLUSTERS, ...others } = process.env;
  const kept = Object.entries(others).filter(([name]) => !MISLEADING_VARIABLES.test(name));
  return { SLURM_CLUSTERS: SBATCH_CLUSTERS, ...Object.fromEntries(kept) };
}

function call(command: string, args: string[], cwd?: string): string {
  const env = environment();
  const options = { cwd, env, encoding: 'utf8', maxBuffer: MOST_OUTPUT_BYTES } as const;
  const { error, status, stdout, stderr } = spawnSync(command, args, options);
  if (error) {
    throw new InputError(
      `Slurm's ${command} cannot be run here. Use a login node of the cluster, or run each shard ` +
        'with "spikelet cluster work".',
    );
  }
  if (status === 0) return stdout;
  throw new InputError(
    `Slurm refused: ${stderr.trim() || `${command} failed`}\nMend that, and try again.`,
  );
}

/** The most tasks in one array whose indices start at 1. */
export function arrayLimit(): number {
  let config = '';
  try {
    config = call('scontrol', ['show', 'config']);
  } catch {
    // Some sites hide their configuration.
  }
  // The largest index is one less than MaxArraySize, and max_array_tasks may limit their number too.
  const size = Number(/^MaxArraySize\s*=\s*(\d+)/m.exec(config)?.[1] ?? USUAL_ARRAY_SIZE);
  const tasks = Number(/\bmax_array_tasks=(\d+)/.exec(config)?.[1] ?? Infinity);
  if (size > 1) return Math.min(size - 1, tasks);
  throw new InputError(
    'This site has job arrays turned off. Ask its administrators to allow them.',
  );
}

/**
 * Sends a job's output to a file in a folder. Slurm would expand a % in the folder's name, even that
 * of its working directory. A backslash turns all patterns off, so the tasks then share one file.
 */
export function outputOption(folder: string, pattern: string): string {
  const path = folder.includes('\\')
    ? `${folder.replaceAll('\\', '\\\\')}/all.log`
    : `${folder.replaceAll('%', '%%')}/${pattern}`;
  return `--output=${path}`;
}

/** Submits a script from its folder, and gives the job's id. Options override its directives. */
export function sbatch(folder: string, options: string[], script: string[]): string {
  // After the id, --parsable may print ";" and the cluster's name.
  const output = call('sbatch', ['--parsable', ...options, ...script], folder);
  const id = /^\d+(?=;|$)/m.exec(output)?.[0];
  if (id) return id;
  throw new InputError(`sbatch printed no job id, only "${output.trim()}". Look at the queue.`);
}

export interface QueuedTask {
  job: string;
  name: string;
  /** Its index in its array; NaN for a plain job. */
  index: number;
  /** PENDING, RUNNING and so on. */
  state: string;
  comment: string;
}

/** The tasks with these names that have not ended. Asking by id would fail once Slurm forgot one. */
export function queuedTasks(names: string[]): QueuedTask[] {
  const args = ['--noheader', '--array', '--all', `--name=${names}`, '--format=%F|%j|%K|%T|%k'];
  return call('squeue', args)
    .split('\n')
    .map((line) => line.trim().split('|'))
    .filter(([, name]) => names.includes(name))
    .map(([job, name, index, state, comment]) => ({
      job,
      name,
      index: Number(index),
      state,
      comment,
    }));
}
