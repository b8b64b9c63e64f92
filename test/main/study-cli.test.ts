import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { spikelet } from '../support/formats/cli.ts';
import { scratchFolder } from '../support/formats/scratch.ts';

test('study with no name lists the studies', () => {
  const names = JSON.parse(spikelet('study', '--json').stdout).map(({ name }) => name);
  assert.deepEqual(names, ['trap', 'seeds', 'convergence', 'cost', 'crossover']);
});

test('a study prints JSON alone, and writes the same table and a plot', (t) => {
  const out = scratchFolder(t);
  writeFileSync(join(out, 'trap.csv'), 'old');
  const { status, stdout } = spikelet(
    'study',
    'trap',
    '--quick',
    '--seed',
    '7',
    '--json',
    '--force',
    '--out',
    out,
  );
  assert.equal(status, 0);
  const { seed, table, files } = JSON.parse(stdout);
  assert.equal(seed, 7);
  const rows = table.map((row) => Object.values(row).map((cell) => cell ?? NaN));
  const lines = [Object.keys(table[0]), ...rows].map((cells) => `${cells.join(',')}\n`);
  assert.equal(readFileSync(files.csv, 'utf8'), lines.join(''));
  assert.match(readFileSync(files.svg, 'utf8'), /^<svg /);
});

test('a bad name, a bad seed and a file in the way are refused before any work', (t) => {
  const out = scratchFolder(t);
  writeFileSync(join(out, 'crossover.svg'), 'old');
  for (const [args, message] of [
    [['nothing'], /Choose one of: trap/],
    [['cost', '--seed', '1.5'], /whole number/],
    [['crossover'], /--force/],
  ]) {
    const { status, stdout, stderr } = spikelet('study', ...args, '--out', out);
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, message);
  }
  assert.deepEqual(readdirSync(out), ['crossover.svg']);
});
