import { fork } from 'node:child_process';
import type { SpawnWorker, WorkerReply } from './protocol.ts';

/** Workers as Node child processes that run the script at `entry`. */
export function childProcessWorkers(entry: string): SpawnWorker {
  return ({ onReply, onExit }) => {
    const child = fork(entry, {
      // Memory limits carry over. Other flags, such as --input-type, are for the parent's script.
      execArgv: process.execArgv.filter((flag) => flag.startsWith('--max-')),
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    child.on('message', (reply) => onReply(reply as WorkerReply));
    child.on('exit', onExit);
    child.on('error', onExit);
    return { send: (request) => child.send(request), kill: () => child.kill('SIGKILL') };
  };
}
