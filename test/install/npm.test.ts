import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { dataPath } from '../public-data/location.ts';
import { pathToFileURL } from 'node:url';
import { correlation } from '../../src-core/numerics/summary.ts';
import { bareMachine, SYSTEM_PATH } from '../support/install/machine.ts';
import { libraryExample } from '../support/library-example.ts';
import { readColumns } from '../support/runs/made-up-runs.ts';
import { npra, ROOT } from '../support/window/environment.ts';

const { path, env, attempt, succeed, clone } = bareMachine();
const checkout = clone('checkout');
const gitUrl = `git+${pathToFileURL(clone('remote'))}`;
const tarball = () => path(readdirSync(path()).find((name) => name.endsWith('.tgz')));

function installLocally(name, source, ...flags) {
  mkdirSync(path(name));
  writeFileSync(path(name, 'package.json'), '{ "private": true, "type": "module" }');
  succeed(path(name), ['npm', 'install', source, ...flags]);
  return path(name, 'node_modules', '.bin', 'spikelet');
}

function installGlobally(name, source) {
  succeed(path(), ['npm', 'install', '--global', '--prefix', path(name), source]);
  return path(name, 'bin', 'spikelet');
}

function deconvolvesNpra(spikelet) {
  const flags = '--traces 178 --window 1s:3s --iterations 200 --seed 1 --out out --force';
  succeed(path('work'), [spikelet, 'run', npra(), ...flags.split(' ')]);
  const { data, fit } = readColumns(path('work', 'out', 'estimates.csv'));
  assert.equal(data.length, 501);
  assert.ok(correlation(data, fit) > 0.9);
}

test("the README's commands work in a fresh clone with an empty cache", (t) => {
  t.diagnostic(`Node and npm: ${succeed(path(), ['sh', '-c', 'echo $(node -v) $(npm -v)'])}`);
  succeed(checkout, ['sh', '-c', 'npm ci && npm run example'], { npm_config_cache: path('cache') });
  assert.ok(existsSync(join(checkout, 'spikelet-example', 'estimates.csv')));
  // Some tests use the system's other programs, such as ps.
  assert.match(succeed(checkout, ['npm', 'test'], { PATH: SYSTEM_PATH }), /ℹ pass \d{4}\nℹ fail 0/);
});

test('the tarball, installed in a project', async (t) => {
  succeed(checkout, ['npm', 'pack', '--pack-destination', path()]);
  const spikelet = installLocally('project', tarball());
  const project = path('project');

  await t.test('deconvolves a trace', () => deconvolvesNpra(spikelet));

  await t.test("runs the manual's example, workers and Steim under the system's Node", () => {
    writeFileSync(join(project, 'example.js'), libraryExample.code);
    assert.match(succeed(project, ['node', 'example.js']), libraryExample.says);
    const code = `
      import { deconvolve, openTraces } from 'spikelet';
      const file = openTraces(process.env.FILE);
      const first = { traces: { first: 1, last: 1, step: 1 }, iterations: 20, chains: 1 };
      const { traces } = await deconvolve(file, { ...first, resample: file.dt }, { workers: 1 });
      console.log(traces[0].fit.length === file.samples);`;
    const FILE = dataPath('formats/mseed/test.mseed');
    assert.equal(succeed(project, ['node', '--input-type=module', '-e', code], { FILE }), 'true\n');
  });

  await t.test('has types that take the example, and refuse a mistake', () => {
    const mistake = '// @ts-expect-error\nawait deconvolve(file, { window: "1s:3s" });\n';
    writeFileSync(join(project, 'example.ts'), libraryExample.code + mistake);
    const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
    for (const module of ['nodenext', 'preserve']) {
      succeed(project, ['node', tsc, '--strict', '--noEmit', '--module', module, 'example.ts']);
    }
  });

  await t.test("offers serve where Electron's binary cannot be had, and serves", async (t) => {
    const { mirror, close } = await emptyMirror();
    t.after(close);
    const offline = { DISPLAY: ':0', ELECTRON_MIRROR: mirror, electron_config_cache: path('zips') };
    const window = spawn(spikelet, { env: { ...env, ...offline } });
    const [said, [status]] = await Promise.all([text(window.stderr), once(window, 'exit')]);
    assert.equal(status, 2);
    assert.match(said, /could not be downloaded.*spikelet serve/);
    assert.doesNotMatch(said, /^\s+at /m);

    const server = spawn(spikelet, ['serve'], { env });
    t.after(() => server.kill());
    const [url] = await once(createInterface(server.stdout), 'line');
    assert.match(await (await fetch(url)).text(), /<title>Spikelet/);
  });
});

/** A download site, on loopback, that has nothing. */
async function emptyMirror() {
  const server = createServer((_, response) => response.writeHead(404).end());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { mirror: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}

test('the tarball, installed globally, deconvolves a trace', () => {
  deconvolvesNpra(installGlobally('global', tarball()));
});

test('the git URL, installed in a project, deconvolves a trace', () => {
  deconvolvesNpra(installLocally('git-project', gitUrl));
});

test('the git URL, installed globally, is refused with advice that works', () => {
  const install = ['npm', 'install', '--global', '--prefix', path('git-global'), gitUrl];
  assert.match(attempt(path(), install).stderr, /Run `npm pack` with the same URL/);
  const packed = succeed(path('packed'), ['npm', 'pack', gitUrl]).trim().split('\n').at(-1);
  deconvolvesNpra(installGlobally('git-global', path('packed', packed)));
});

test('with install scripts blocked, the command works or its advice mends it', () => {
  const spikelet = installLocally('no-scripts', tarball(), '--ignore-scripts');
  const { status, stderr } = attempt(path(), [spikelet, '--version']);
  if (status !== 0) succeed(path(), ['sh', '-c', stderr.trim().split('\n').at(-1)]);
  deconvolvesNpra(spikelet);
});
