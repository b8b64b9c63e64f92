/**
 * Preloaded into a command and its workers. Each says how many seconds of CPU it has used since it
 * became ready, and how many of them went on tasks; and its peak memory. A worker says so with
 * every reply, as it is ended without warning.
 */
import { writeSync } from 'node:fs';
import { cpuSeconds } from '../../src-main/jobs/cpu-clock.ts';

const spent = { pid: process.pid, all: 0, tasks: 0 };
const say = () => {
  const peakKb = process.resourceUsage().maxRSS;
  writeSync(2, `cpu ${JSON.stringify({ ...spent, peakKb })}\n`);
};

if (process.send) {
  const send = process.send.bind(process);
  let ready, began;
  const emit = process.emit.bind(process);
  process.emit = (event, ...details) => {
    if (event === 'message') began = cpuSeconds();
    return emit(event, ...details);
  };
  process.send = (message, ...more) => {
    const now = cpuSeconds();
    if (message.type === 'ready') ready = now;
    else spent.tasks += now - began;
    const sent = send(message, ...more);
    spent.all = cpuSeconds() - ready;
    say();
    return sent;
  };
} else {
  process.on('exit', () => {
    spent.all = cpuSeconds();
    say();
  });
}
