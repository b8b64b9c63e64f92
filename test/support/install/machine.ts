/** A user's machine: the system's own Node and npm, git, and no compiler. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { makeHome, ROOT } from '../window/environment.ts';

/** The last four are for git's own shell scripts. */
const PROGRAMS = ['node', 'npm', 'git', 'sh', 'basename', 'dirname', 'sed', 'uname'];
/** What `npm run` and the test runner tell their children about this checkout. */
const INHERITED = /^(npm_(?!config_)|npm_config_(\w+_)?prefix$|NODE$|NODE_TEST_|INIT_CWD)/;

const SYSTEM_FOLDERS = process.env.PATH.split(delimiter).filter(
  (one) => !one.includes('node_modules'),
);
export const SYSTEM_PATH = SYSTEM_FOLDERS.join(delimiter);

const systemProgram = (name) => SYSTEM_FOLDERS.map((folder) => join(folder, name)).find(existsSync);

export function bareMachine() {
  const { path, env: all } = makeHome();
  mkdirSync(path('bin'));
  for (const name of PROGRAMS) symlinkSync(systemProgram(name), path('bin', name));
  const env = Object.fromEntries(Object.entries(all).filter(([name]) => !INHERITED.test(name)));
  env.PATH = path('bin');

  function attempt(cwd, [program, ...args], more = {}) {
    mkdirSync(cwd, { recursive: true });
    return spawnSync(program, args, { cwd, env: { ...env, ...more }, encoding: 'utf8' });
  }
  function succeed(cwd, command, more) {
    const { status, stdout, stderr, error } = attempt(cwd, command, more);
    assert.equal(status, 0, `${command.join(' ')}\n${error ?? stdout + stderr}`);
    return stdout;
  }
  /** A clone has the last commit, and none of the changes since. */
  function clone(name) {
    succeed(path(), ['git', 'clone', '--quiet', ROOT, name]);
    return path(name);
  }
  return { path, env, attempt, succeed, clone };
}
