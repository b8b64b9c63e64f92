import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { ROOT } from '../support/command-line.ts';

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
