import type { UtilityProcess } from 'electron';
import type { SpawnWorker, WorkerReply } from '../jobs/protocol.ts';

/** Workers as Electron utility processes, each started by `fork`. */
export function utilityWorkers(fork: () => UtilityProcess): SpawnWorker {
  return ({ onReply, onExit }) => {
    const child = fork();
    child.on('message', (reply: WorkerReply) => onReply(reply));
    // A fatal error of V8, such as lack of memory. Unheard it would throw here; an exit always follows.
    child.on('error', () => {});
    child.on('exit', onExit);
    return {
      send: (request) => child.postMessage(request),
      kill() {
        // Until the process has spawned, kill() does nothing.
        if (child.pid === undefined) child.once('spawn', () => child.kill());
        else child.kill();
      },
    };
  };
}
