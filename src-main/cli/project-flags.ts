import { existsSync } from 'node:fs';
import { Option } from 'commander';
import { InputError } from '../../src-core/errors.ts';
import { shellWord } from '../../src-core/settings/command-line.ts';
import { parseNumber } from '../../src-core/settings/text.ts';
import { childProcessWorkers } from '../jobs/child-process-worker.ts';
import { MOST_WORKERS } from '../jobs/pool.ts';
import { defaultProjectPath } from '../store/default-project.ts';
import { explainStoreError } from '../store/troubles.ts';
import type { RunRecord } from '../workbench/api.ts';
import { Workbench } from '../workbench/workbench.ts';
import { onInterrupt } from './interrupt.ts';
import { progressDisplay } from './progress-bar.ts';

export interface ProjectFlags {
  project?: string;
  workers?: string;
}

/** What the commands need to know of where the program is installed. */
export interface Installation {
  /** The script that a worker runs. */
  workerEntry: string;
  /** The folder with package.json and resources. */
  root: string;
}

export function projectOption(): Option {
  return new Option('--project <file>', 'the project (default: in your data folder)');
}

export function workersOption(): Option {
  return new Option('--workers <n>', 'processes to work in (default: one a core)');
}

export function parseRunId(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InputError(`"${text}" is not a run's number. "spikelet runs" lists them.`);
}

export function parseWorkers(text: string): number {
  const workers = parseNumber(text, '--workers');
  if (Number.isInteger(workers) && workers >= 1 && workers <= MOST_WORKERS) return workers;
  throw new InputError(`--workers must be a whole number from 1 to ${MOST_WORKERS}.`);
}

/**
 * Opens the project for the length of a command, and closes it on Ctrl-C too. Unless told not to,
 * it offers to go on with the runs of a process that has died. A project that is named must exist,
 * unless the command may `create` it.
 */
export async function withWorkbench<T>(
  { workerEntry }: Installation,
  flags: ProjectFlags & { offer?: boolean; create?: boolean },
  use: (workbench: Workbench) => T | Promise<T>,
): Promise<T> {
  const projectPath = flags.project ?? defaultProjectPath();
  if (flags.project !== undefined && !flags.create) checkProjectExists(flags.project);
  const workbench = new Workbench({
    projectPath,
    spawnWorker: childProcessWorkers(workerEntry),
    workers: flags.workers === undefined ? undefined : parseWorkers(flags.workers),
    onEvent: progressDisplay(),
  });
  const { project } = workbench;
  const stopListening = onInterrupt(() => {
    const records = workbench.runsUnderWay.map((run) => project.runs.get(run));
    workbench.close();
    for (const record of records) offerToResume({ ...record, status: 'interrupted' }, flags);
  });
  try {
    await project.finishLengthenings();
    for (const run of (flags.offer ?? true) ? project.foundInterrupted : []) {
      offerToResume(project.runs.get(run), flags);
    }
    return await use(workbench);
  } catch (error) {
    throw explainStoreError(error, projectPath);
  } finally {
    stopListening();
    workbench.close();
  }
}

function checkProjectExists(path: string): void {
  if (existsSync(path)) return;
  throw new InputError(
    `There is no project ${JSON.stringify(path)}. Check the name; "spikelet run" makes a new one.`,
  );
}

/** Says how to go on with a run, if it was paused or interrupted. */
export function offerToResume(
  { run, status, summary }: RunRecord,
  { project }: ProjectFlags,
): void {
  if (status !== 'paused' && status !== 'interrupted') return;
  const where = project === undefined ? '' : ` --project ${shellWord(project)}`;
  const resume = `spikelet resume ${run}${where}`;
  process.stderr.write(`Run ${run} was ${status}. To go on: ${resume}\n`);
  if (!summary) return;
  process.stderr.write(
    `Its result of ${summary.iterations} iterations stands. To give up the lengthening: ${resume} --abandon\n`,
  );
}
