import { fork } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import type { SpawnWorker, WorkerReply } from './protocol.ts';

const LIMITS_FILE = '/proc/self/limits';

/** Left to itself, V8 spends a sixth of a short run on optimising code that is only warm. */
const PATIENT_COMPILER = [
  '--invocation-count-for-turbofan=15000',
  '--invocation-count-for-osr=4000',
  '--max-inlined-bytecode-size-cumulative=150',
];
/** A worker's heap is small and its arrays are many, so V8 would search all of it after every few traces. */
const PATIENT_COLLECTOR = '--initial-old-space-size=64';
/** Another V8 might refuse these, so they are for that of the Node that comes with Spikelet. */
const TUNING = process.versions.v8.startsWith('13.6.')
  ? [...PATIENT_COMPILER, PATIENT_COLLECTOR]
  : [];

function nodeFlags(): string[] {
  // Memory limits carry over. Other flags, such as --input-type, are for the parent's script.
  const limits = process.execArgv.filter((flag) => flag.startsWith('--max-'));
  const flags = [...limits, ...TUNING];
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
