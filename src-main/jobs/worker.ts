/** The entry of a worker: an Electron utility process, or a child process in the other hosts. */
import { getPriority, setPriority } from 'node:os';
import type { ParentPort } from 'electron';
import { executeWith, type TaskInput } from '../../src-core/tasks.ts';
import { toFailure } from '../failure.ts';
import { deconvolveBlocks } from '../tasks/row-tasks.ts';
import { cpuSeconds } from './cpu-clock.ts';
import { dieWithParent } from './orphan-watch.ts';
import type { WorkerReply, WorkerRequest } from './protocol.ts';

const { parentPort } = process as { parentPort?: ParentPort };

/** Enough for the window, and the process that hands out the work, to have most of a core when they need it. */
const NICENESS = 5;

function giveWay(): void {
  try {
    setPriority(Math.max(NICENESS, getPriority()));
  } catch {
    // A sandbox may forbid it, and the work is the same without.
  }
}

function reply(message: WorkerReply): void {
  if (parentPort) parentPort.postMessage(message);
  // A reply that cannot be sent means that the parent has gone.
  else process.send?.(message, (error: Error | null) => error && process.exit());
}

async function outputOf(request: WorkerRequest): Promise<unknown> {
  if (request.name === 'deconvolveBlocks') return deconvolveBlocks(request.input as never);
  if (!('project' in request)) {
    return executeWith(cpuSeconds)(request.name, request.input as TaskInput<typeof request.name>);
  }
  // Loaded on demand: the library's workers run where SQLite cannot.
  const { performOnFile } = await import('../tasks/project-tasks.ts');
  return performOnFile(request.project, request.name, request.input);
}

function perform(request: WorkerRequest): void {
  outputOf(request).then(
    (output) => reply({ type: 'done', output }),
    (error: unknown) => reply({ type: 'failed', failure: toFailure(error) }),
  );
}

if (parentPort) parentPort.on('message', ({ data }) => perform(data));
else process.on('message', perform);

// Ctrl-C reaches the whole process group, and it is for the parent to say what happens next.
process.on('SIGINT', () => {});
dieWithParent();
giveWay();
reply({ type: 'ready' });
