import { fork } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import type { SpawnWorker, WorkerReply } from './protocol.ts';
import { WORKER_FLAGS } from './v8-tuning.ts';

const LIMITS_FILE = '/proc/self/limits';

function nodeFlags(): string[] {
  // Memory limits carry over. Other flags, such as --input-type, are for the parent's script.
  const limits = process.execArgv.filter((flag) => flag.startsWith('--max-'));
  const flags = [...WORKER_FLAGS, ...limits];
  // WebAssembly reserves gigabytes of addresses for its bounds checks, which `ulimit -v` refuses.
  const limited =
    existsSync(LIMITS_FILE) && /^Max address space +\d/m.test(readFileSync(LIMITS_FILE, 'utf8'));
  return limited ? [...flags, '--disable-wasm-trap-handler'] : flags;
}

/** Workers as Node child processes that run the script at `entry`. */
export function childProcessWorkers(entry: string): SpawnWorker {
  return ({ onReply, onExit }) => {
    const child = fork(entry, {
      execArgv: nodeFlags(),
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    child.on('message', (reply) => onReply(reply as WorkerReply));
    child.on('exit', onExit);
    child.on('error', onExit);
    return { send: (request) => child.send(request), kill: () => child.kill('SIGKILL') };
  };
}
