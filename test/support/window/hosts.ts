/** The workbench in each of its two hosts, behind the few acts that differ between them. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { unzipSync } from 'fflate';
import { _electron, chromium } from 'playwright-core';
import { findElectron } from './electron.ts';
import { ROOT, SPIKELET } from './environment.ts';

/** Long enough for a run on a slow, busy machine. */
const PATIENCE_MS = 150_000;
const FIRST_LAUNCH_MS = 30_000;

function watch(page) {
  const errors = [];
  page.setDefaultTimeout(Number(process.env.SPIKELET_PATIENCE_MS ?? PATIENCE_MS));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('dialog', (dialog) => errors.push(`A dialog opened: ${dialog.message()}`));
  return errors;
}

async function exported(page) {
  await page.getByText(/^Exported to/).waitFor();
  await page.getByRole('button', { name: 'Dismiss' }).last().click();
}

/** On a busy machine Playwright now and then connects and never finishes attaching; try once more. */
async function launch(options) {
  try {
    return await _electron.launch({ ...options, timeout: FIRST_LAUNCH_MS });
  } catch (error) {
    if (error.name !== 'TimeoutError') throw error;
    console.warn('Electron was not attached to in time, and is launched again.');
    return _electron.launch({ ...options, timeout: PATIENCE_MS });
  }
}

export async function openInElectron(home, args = []) {
  const { path, staged } = findElectron();
  const app = await launch({
    executablePath: path,
    args: ['--no-sandbox', ...(staged ? [] : [ROOT]), ...args],
    env: home.env,
  });
  const ended = once(app.process(), 'exit');
  const page = await app.firstWindow({ timeout: PATIENCE_MS });
  // Playwright hands over Electron's API only in a current Electron.
  const api = staged ? "process.mainModule.require('electron')" : 'electron';
  /** Calls `work(electron, argument)` in the main process. */
  const inMain = (work, argument) =>
    app.evaluate(new Function('electron', `return (${work})(${api}, ${JSON.stringify(argument)})`));
  const answerDialogs = (answers) =>
    inMain(({ dialog }, { open, save, button }) => {
      dialog.showOpenDialog = async () => ({ canceled: !open, filePaths: open ? [open] : [] });
      dialog.showSaveDialog = async () => ({ canceled: !save, filePath: save });
      dialog.showMessageBox = async (_, { detail }) => {
        globalThis.lastQuestion = detail;
        return { response: button ?? 0 };
      };
    }, answers);
  return {
    page,
    errors: watch(page),
    inMain,
    answerDialogs,
    async choose(path, act) {
      await answerDialogs({ open: path });
      await act();
    },
    /** `name` is that of the file, where the export is a single one. */
    async exportTo(folder, act, name = '') {
      mkdirSync(folder, { recursive: true });
      await answerDialogs({ open: folder, save: join(folder, name) });
      await act();
      await exported(page);
    },
    /** As Ctrl-C in its terminal would. It gives the exit status and the fatal signal. */
    async interrupt() {
      process.kill(await inMain(() => process.pid), 'SIGINT');
      return ended;
    },
    // Playwright's own close() cannot reach Electron's API in the staged runtime.
    async close() {
      await inMain(({ app }) => void setImmediate(() => app.quit())).catch(() => {});
      await ended;
    },
  };
}

function chromiumPath() {
  const paths = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  return paths.find(existsSync) ?? 'chromium';
}

export async function openInBrowser(home, args = []) {
  const server = spawn(process.execPath, [SPIKELET, 'serve', ...args], {
    env: home.env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  process.on('exit', () => server.kill());
  const [url] = await Promise.race([once(createInterface(server.stdout), 'line'), ended]);
  const browser = await chromium.launch({ executablePath: chromiumPath(), args: ['--no-sandbox'] });
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const errors = watch(page);
  await page.goto(url);
  return {
    page,
    errors,
    async choose(path, act) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), act()]);
      await chooser.setFiles(path);
    },
    async exportTo(folder, act, name = '') {
      const [download] = await Promise.all([page.waitForEvent('download'), act()]);
      await exported(page);
      if (name) return download.saveAs(join(folder, name));
      mkdirSync(folder, { recursive: true });
      const files = unzipSync(readFileSync(await download.path()));
      for (const [file, bytes] of Object.entries(files)) writeFileSync(join(folder, file), bytes);
    },
    killServer: () => server.kill('SIGKILL'),
    async close() {
      await browser.close();
      server.kill();
      await ended;
    },
  };
}
