/** What Windows, macOS and managed machines need, each tried on a stand-in for the system's part. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { downloadElectron } from '../../src-main/cli/electron-binary.ts';
import { forwardSignals } from '../../src-main/cli/signals.ts';
import { writeFiles, writeFilesInParts } from '../../src-main/files/write-files.ts';
import { openDatabase } from '../../src-main/store/database.ts';
import { scratchFolder } from '../support/formats/scratch.ts';
import { asOrdinaryUser } from '../support/ordinary-user.ts';
import { refusal } from '../support/runs/assertions.ts';

test("files and projects are saved where mkdir throws, as on a Windows drive's root", async (t) => {
  const root = scratchFolder(t);
  const { mkdirSync } = fs;
  const mkdir = t.mock.method(fs, 'mkdirSync', (path, options) => {
    if (path !== root) return mkdirSync(path, options);
    throw Object.assign(new Error('operation not permitted'), { code: 'EPERM', syscall: 'mkdir' });
  });
  writeFiles([{ path: join(root, 'a'), content: ['a'] }], false);
  await writeFilesInParts([join(root, 'b'), join(root, 'new', 'c')], [], false);
  openDatabase(join(root, 'p')).close();
  assert.deepEqual(fs.readdirSync(root), ['a', 'b', 'new', 'p']);
  assert.equal(mkdir.mock.callCount(), 1);
});

test('a commit asks macOS to flush the drive too', (t) => {
  const connection = openDatabase(join(scratchFolder(t), 'p'));
  assert.equal(connection.pragma('fullfsync', { simple: true }), 1);
  connection.close();
});

test('Ctrl-C is passed on to a child, but not on Windows, where that would kill it', (t) => {
  const listeners = {};
  t.mock.method(process, 'on', (signal, listener) => (listeners[signal] = listener));
  const sent = [];
  forwardSignals({ kill: (signal) => sent.push([process.platform, signal]) });
  for (const platform of ['win32', 'linux']) {
    const pretence = t.mock.property(process, 'platform', platform);
    listeners.SIGINT();
    pretence.mock.restore();
  }
  assert.deepEqual(sent, [['linux', 'SIGINT']]);
});

test("a command whose launcher has gone saves, where a signal to itself would be Windows's kill", async () => {
  const script = `
    import { followLauncher, onInterrupt } from '${import.meta.resolve('../../src-main/cli/interrupt.ts')}';
    process.kill = () => process.reallyExit(1);
    followLauncher();
    onInterrupt(() => console.log('saved'));
    setInterval(() => {}, 1000);
    process.send('ready');`;
  const child = spawn(process.execPath, ['--input-type=module', '--eval', script], {
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  await once(child, 'message');
  const [said, exit] = [child.stdout.toArray(), once(child, 'exit')];
  child.disconnect();
  assert.deepEqual([(await exit)[0], String(await said)], [130, 'saved\n']);
});

test("Electron's installer is told of a proxy", (t) => {
  const folder = scratchFolder(t);
  const script = `fs.writeFileSync(__dirname + '/told', process.env.ELECTRON_GET_USE_PROXY ?? 'no')`;
  fs.writeFileSync(join(folder, 'install.js'), `const fs = require('node:fs'); ${script}`);
  t.mock.method(process.stderr, 'write', () => true);
  const told = [{}, { HTTPS_PROXY: 'unused' }, { https_proxy: 'unused' }].map((environment) => {
    downloadElectron(folder, environment);
    return fs.readFileSync(join(folder, 'told'), 'utf8');
  });
  assert.deepEqual(told, ['no', '1', '1']);
});

test(
  "an installation that is root's says who can fetch Electron",
  { skip: !process.geteuid },
  (t) => {
    const folder = scratchFolder(t);
    fs.chmodSync(folder, 0o555);
    assert.throws(
      () => asOrdinaryUser(() => downloadElectron(folder, {})),
      refusal(/cannot write to .* administrator[^]*sudo \S+ \S+install\.js/),
    );
  },
);
