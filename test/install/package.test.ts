/** The Linux folder package, built around the Electron that the window's tests use. Needs a display. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { chromium } from 'playwright-core';
import settings from '../../src-main/build/packager/electron-builder.js';
import { installPackager, PACKAGER, stage } from '../../src-main/build/stage.ts';
import { until } from '../support/command-line.ts';
import { areGone, descendantsOf } from '../support/processes.ts';
import { findElectron } from '../support/window/electron.ts';
import { makeHome, npra } from '../support/window/environment.ts';
import { button, verdict } from '../support/window/page.ts';

/** The staged Electron is older: it takes the build as lowered for it, and lacks one of the fuses. */
function fitToStaged(runtime, path) {
  for (const part of ['out', 'node_modules/better-sqlite3']) {
    rmSync(path('app', part), { recursive: true });
    cpSync(join(runtime, 'resources', 'app', part), path('app', part), { recursive: true });
  }
  cpSync(runtime, path('electron'), { recursive: true });
  rmSync(path('electron', 'resources', 'app'), { recursive: true });
  return {
    electronDist: path('electron'),
    extraMetadata: { type: 'commonjs' },
    electronFuses: { ...settings.electronFuses, grantFileProtocolExtraPrivileges: undefined },
  };
}

async function buildPackage({ path }) {
  const electron = findElectron();
  const runtime = dirname(electron.path);
  installPackager();
  const { electronVersion } = stage(path('app'));
  const config = {
    ...settings,
    electronVersion,
    directories: { output: path('dist') },
    ...(electron.staged ? fitToStaged(runtime, path) : { electronDist: runtime }),
  };
  const { build } = createRequire(join(PACKAGER, 'package.json'))('electron-builder');
  await build({ projectDir: path('app'), linux: ['dir'], config });
  return path('dist', 'linux-unpacked');
}

test('the Linux folder package starts, deconvolves, and leaves no process behind a kill', async (t) => {
  const home = makeHome();
  const folder = await buildPackage(home);
  assert.ok(existsSync(join(folder, 'resources', 'app.asar')));
  const flags = ['--no-sandbox', '--remote-debugging-port=0', npra()];
  // With its fuse intact, this variable would make the executable a plain Node.
  const env = { ...home.env, ELECTRON_RUN_AS_NODE: '1' };
  const app = spawn(join(folder, 'spikelet-workbench'), flags, { env });
  t.after(() => app.kill('SIGKILL'));
  let said = '';
  app.stderr.on('data', (text) => (said += text));
  await until(() => said.includes('ws://') || app.exitCode !== null);
  const endpoint = /ws:\S+/.exec(said)[0];
  // Playwright can hang if it attaches while the page is being made.
  await until(async () => {
    const pages = await (await fetch(`http://${new URL(endpoint).host}/json/list`)).json();
    return pages.some(({ title }) => title.includes('Spikelet'));
  });
  const browser = await chromium.connectOverCDP(endpoint, { noDefaults: true });
  const [context] = browser.contexts();
  const page = context.pages()[0] ?? (await context.waitForEvent('page'));
  page.setDefaultTimeout(120_000);
  await button(page, 'Run').click();
  t.diagnostic(await verdict(page));

  await button(page, 'Lengthen').click();
  await page.getByLabel('Iterations', { exact: true }).fill('1000000');
  await page.keyboard.press('Enter');
  await page.getByRole('status').filter({ hasText: 'Sampling' }).waitFor();
  const others = descendantsOf(app.pid);
  app.kill('SIGKILL');
  await once(app, 'exit');
  await until(() => areGone(others));
  assert.equal(JSON.parse(home.cli('runs', '--json'))[0].status, 'interrupted');
});
