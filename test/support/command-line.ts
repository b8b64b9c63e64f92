import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { scratchFolder } from './formats/scratch.ts';
import { readColumns } from './runs/made-up-runs.ts';

export const ROOT = join(import.meta.dirname, '..', '..');
export const BIN = join(
  ROOT,
  JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).bin.spikelet,
);

/** The built command, in a folder of its own that is also its home. Arguments are split at spaces. */
export function commandLine(context, env = {}, bin = BIN) {
  const folder = scratchFolder(context);
  const home = { HOME: folder, XDG_DATA_HOME: folder, APPDATA: folder };
  const options = { cwd: folder, env: { ...process.env, ...home, ...env }, encoding: 'utf8' };
  const argumentsOf = (line, more) => [bin, ...line.split(' '), ...more];
  const attempt = (line, ...more) => spawnSync(process.execPath, argumentsOf(line, more), options);
  function succeed(line, ...more) {
    const { status, stdout, stderr } = attempt(line, ...more);
    assert.equal(status, 0, stderr);
    return stdout;
  }
  return {
    /** Runs the command after a line of shell, such as a ulimit. */
    after: (shell, line) =>
      spawnSync(
        'sh',
        ['-c', `${shell}; exec "$@"`, 'sh', process.execPath, ...argumentsOf(line, [])],
        options,
      ),
    attempt,
    succeed,
    json: (line, ...more) => JSON.parse(succeed(`${line} --json`, ...more)),
    start: (line, ...more) => spawn(process.execPath, argumentsOf(line, more), options),
    path: (name) => join(folder, name),
    text: (name) => readFileSync(join(folder, name), 'utf8'),
    columns: (name) => readColumns(join(folder, name)),
  };
}

/** Only a test that would otherwise hang meets the deadline. */
export async function until(condition) {
  const deadline = Date.now() + 300_000;
  while (!(await condition())) {
    assert.ok(Date.now() < deadline, `It never came true that ${condition}`);
    await setTimeout(50);
  }
}

/** Two folders hold the same bytes, but for the run's number and its time. */
export function assertSameFiles(one, other) {
  assert.deepEqual(readdirSync(one), readdirSync(other));
  for (const name of readdirSync(one)) {
    const [ours, theirs] = [one, other].map((folder) =>
      readFileSync(join(folder, name), 'latin1').replace(/^ +"(run|seconds)": [\d.e-]+/gm, ''),
    );
    assert.ok(ours === theirs, `${name} differs between ${one} and ${other}`);
  }
}

/** The command ends with status 2, and says this. */
export function assertRefused({ status, stderr }, message) {
  assert.equal(status, 2, stderr);
  assert.match(stderr, message);
}
