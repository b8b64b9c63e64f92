/** The entry of a worker: an Electron utility process, or a child process in the other hosts. */
import type { ParentPort } from 'electron';
import { executeWith, type TaskInput } from '../../src-core/tasks.ts';
import { toFailure } from '../failure.ts';
import { cpuSeconds } from './cpu-clock.ts';
import { dieWithParent } from './orphan-watch.ts';
import type { WorkerReply, WorkerRequest } from './protocol.ts';

const { parentPort } = process as { parentPort?: ParentPort };

function reply(message: WorkerReply): void {
  if (parentPort) parentPort.postMessage(message);
  // A reply that cannot be sent means that the parent has gone.
  else process.send?.(message, (error: Error | null) => error && process.exit());
}

function perform({ name, input }: WorkerRequest): void {
  executeWith(cpuSeconds)(name, input as TaskInput<typeof name>).then(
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
