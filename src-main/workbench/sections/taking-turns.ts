import { setImmediate } from 'node:timers/promises';

/** The main process also routes the window's input, so it reads in turns no longer than this. */
const TURN_MS = 8;

/** Takes so many steps, and lets events through between them. */
export async function takingTurns(count: number, step: (index: number) => void): Promise<void> {
  for (let index = 0; index < count;) {
    const end = performance.now() + TURN_MS;
    do step(index++);
    while (index < count && performance.now() < end);
    if (index < count) await setImmediate();
  }
}
