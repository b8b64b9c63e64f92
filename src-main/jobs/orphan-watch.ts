import { Worker } from 'node:worker_threads';

/** An orphan is gone before anyone can start the command again. */
const POLL_MS = 100;

/** A process whose parent dies is given another. Windows instead ends the children with the parent. */
const WATCH = `
  const { workerData: parent } = require('node:worker_threads');
  setInterval(() => process.ppid === parent || process.kill(process.pid, 'SIGKILL'), ${POLL_MS});
`;

/** Ends this process when its parent ends. A task never yields, so this takes a thread of its own. */
export function dieWithParent(): void {
  new Worker(WATCH, { eval: true, workerData: process.ppid, execArgv: [] }).unref();
}
