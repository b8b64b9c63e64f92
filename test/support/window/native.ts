/** The system's own dialogs, worked through xdotool, on the tests' X display. */
import { execFile } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { until } from '../command-line.ts';

/** GTK completes a typed path in the background, and drops an Enter that comes meanwhile. */
const COMPLETION_MS = 500;
const PRESS_AGAIN_MS = 3000;

const xdotool = async (...args) => (await promisify(execFile)('xdotool', args)).stdout.trim();

/** For the process `pid`, whose one window so far is the workbench. */
export async function nativeDialogs(pid) {
  const windows = async () => {
    const found = await xdotool('search', '--onlyvisible', '--pid', String(pid)).catch(() => '');
    return found.split('\n').filter(Boolean);
  };
  await until(async () => (await windows()).length > 0);
  const known = new Set(await windows());

  /** Waits for the next dialog, and gives it the keyboard. */
  async function next() {
    let id;
    await until(async () => (id = (await windows()).find((one) => !known.has(one))));
    known.add(id);
    await xdotool('windowfocus', '--sync', id);
    return id;
  }

  const isOpen = async (id) => (await windows()).includes(id);

  return {
    /** Types a path into a file dialog, and gives the dialog's title. */
    async choose(path) {
      const id = await next();
      const title = await xdotool('getwindowname', id);
      // Among the recent files, where it starts, no folder can be chosen.
      await xdotool('key', 'alt+Home', 'sleep', '0.3');
      await xdotool('key', 'ctrl+l', 'ctrl+a', 'type', '--delay', '2', path);
      // It closes, or asks a question of its own. An Enter too many would press the page's button.
      const answered = async () => {
        const open = await windows();
        return !open.includes(id) || open.some((one) => !known.has(one));
      };
      await setTimeout(COMPLETION_MS);
      let pressed = -Infinity;
      await until(async () => {
        if (performance.now() - pressed > PRESS_AGAIN_MS) {
          await xdotool('key', 'Return');
          pressed = performance.now();
        }
        return answered();
      });
      return title;
    },
    async press(...keys) {
      const id = await next();
      await xdotool('key', ...keys);
      await until(async () => !(await isOpen(id)));
    },
  };
}
