import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { ROOT } from '../support/command-line.ts';
import { scratchFolder } from '../support/formats/scratch.ts';

const eslint = new ESLint({ cwd: ROOT });

async function breaksLayering(folder, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `${folder}/probe.ts` });
  return messages.some(({ ruleId }) => ruleId?.startsWith('no-restricted-'));
}

test('the linter keeps Node, the DOM, Electron and unseeded draws out of src-core', async () => {
  for (const code of [
    "import 'node:fs';",
    "import 'fs';",
    "import 'electron';",
    "import '../src-main/release.ts';",
    "import('node:fs');",
    'process.exit();',
    'document.close();',
    'Math.random();',
  ]) {
    assert.ok(await breaksLayering('src-core', code), code);
  }
  assert.ok(!(await breaksLayering('src-core', "import 'zod';")));
});

test('the renderer may import the API and nothing else of src-main', async () => {
  assert.ok(await breaksLayering('src-renderer', "import '../src-main/store/runs.ts';"));
  assert.ok(!(await breaksLayering('src-renderer', "import '../src-main/workbench/api.ts';")));
});

test('no source may import test code', async () => {
  for (const folder of ['src-core', 'src-main', 'src-renderer']) {
    assert.ok(await breaksLayering(folder, "import '../test/support/fista.ts';"), folder);
  }
});

const CYCLES = 'spikelet/no-folder-cycles';

/** What the project's own settings say of cycles in a made-up tree, by file. */
async function cyclesIn(context, files) {
  const root = scratchFolder(context);
  for (const [path, code] of Object.entries(files)) {
    mkdirSync(dirname(join(root, 'src-main', path)), { recursive: true });
    writeFileSync(join(root, 'src-main', path), code);
  }
  const results = await new ESLint({
    cwd: root,
    overrideConfigFile: join(ROOT, 'eslint.config.js'),
    overrideConfig: { rules: { [CYCLES]: ['error', { root, folders: ['src-main'] }] } },
  }).lintFiles('src-main');
  return results.flatMap(({ messages }) =>
    messages.filter(({ ruleId }) => ruleId === CYCLES).map(({ message }) => message),
  );
}

test('no two folders may import each other, however the import is written', async (t) => {
  for (const [name, code] of [
    ['back.ts', "import '../a/other.ts';"],
    ['back.ts', "import type { T } from '../a/other.ts';"],
    ['back.ts', "export * from '../a/other.ts';"],
    ['back.ts', "export type { T } from '../a/other.ts';"],
    ['back.ts', "export type T = import('../a/other.ts').T;"],
    ['back.ts', "await import('../a/other.ts');"],
    ['Back.svelte', `<script lang="ts">import '../a/other.ts';</script><p>It's text</p>`],
  ]) {
    const files = { 'deep/a/one.ts': "import '../b/leaf.ts';", [`deep/b/${name}`]: code };
    assert.equal((await cyclesIn(t, files)).length, 2, code);
  }
});

test('a longer cycle is named file by file, and imports that run one way pass', async (t) => {
  const files = {
    'a/one.ts': "import '../b/inner/two.ts'; import '../c/leaf.ts';",
    'b/inner/two.ts': "import '../../c/leaf.ts';",
    'c/three.ts': "// import '../a/leaf.ts';",
  };
  assert.deepEqual(await cyclesIn(t, files), []);
  files['a/one.ts'] = "import '../b/inner/two.ts';";
  files['c/three.ts'] = "import '../a/leaf.ts';";
  const [first, ...others] = await cyclesIn(t, files);
  assert.match(
    first,
    /^src-main.b already depends on src-main.a, through .*two.ts, then .*three.ts/,
  );
  assert.equal(others.length, 2);
});

test('the rule on cycles holds in each of the three source folders', async () => {
  for (const path of ['src-core/a/b.ts', 'src-main/a/b.ts', 'src-renderer/a/B.svelte']) {
    const [severity, { folders }] = (await eslint.calculateConfigForFile(path)).rules[CYCLES];
    assert.equal(severity, 2);
    assert.ok(folders.includes(path.split('/')[0]));
  }
});
