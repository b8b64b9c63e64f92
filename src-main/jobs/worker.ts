/** The entry of a worker: an Electron utility process, or a child process in the other hosts. */
import type { ParentPort } from 'electron';
import { executeWith, type TaskInput } from '../../src-core/tasks.ts';
import { toFailure } from '../failure.ts';
import { deconvolveBlocks } from '../tasks/row-tasks.ts';
import { cpuSeconds } from './cpu-clock.ts';
import { dieWithParent } from './orphan-watch.ts';
import type { WorkerReply, WorkerRequest } from './protocol.ts';

const { parentPort } = process as { parentPort?: ParentPort };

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
reply({ type: 'ready' });
