import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { readArguments } from '../../src-main/desktop/arguments.ts';
import { Dialogs } from '../../src-main/desktop/dialogs.ts';
import { LastFolders } from '../../src-main/desktop/last-folders.ts';
import { OpenedFiles } from '../../src-main/desktop/opened-files.ts';
import { utilityWorkers } from '../../src-main/desktop/utility-worker.ts';
import { writeAside } from '../../src-main/desktop/write-aside.ts';
import { Preferences } from '../../src-main/workbench/preferences.ts';
import { commandLine } from '../support/command-line.ts';
import { scratchFolder } from '../support/formats/scratch.ts';

test("the executable takes the command's arguments, and passes over Chromium's switches", () => {
  const args = [
    '--inspect=0',
    '--no-sandbox',
    'a.sgy',
    '--disable-gpu',
    '--project',
    'p',
    '--dt=2ms',
  ];
  const { file, projectPath, readOptions } = readArguments(args, false);
  assert.deepEqual([file, projectPath, readOptions], ['a.sgy', 'p', { dt: 0.002 }]);
  assert.equal(readArguments(['--no-sandbox', 'app', 'a.sgy'], true).file, 'a.sgy');
  assert.equal(readArguments(['app', '--no-sandbox'], true).file, undefined);
  const project = readArguments(['work.spikelet'], false);
  assert.deepEqual([project.file, project.projectPath], [undefined, 'work.spikelet']);
});

test('a file manager may name a project by its address', () => {
  const path = resolve('línea #1.spikelet');
  assert.equal(readArguments([pathToFileURL(path).href], false).projectPath, path);
});

test('files that macOS names before there is a page are opened once there is one', () => {
  const files = new OpenedFiles();
  const opened = [];
  files.add('a');
  files.add('b');
  assert.equal(files.takeFirst(), 'a');
  files.add('c');
  files.deliverTo((path) => opened.push(path));
  files.add('d');
  assert.deepEqual(opened, ['b', 'c', 'd']);
});

test('a worker that is killed before it has spawned is killed once it has', () => {
  let kills = 0;
  const child = Object.assign(new EventEmitter(), { pid: undefined, kill: () => kills++ });
  utilityWorkers(() => child)({ onReply() {}, onExit() {} }).kill();
  assert.equal(kills, 0);
  child.emit('spawn');
  assert.equal(kills, 1);
});

test("a worker's fatal error is met once, as its exit", () => {
  let exits = 0;
  const child = new EventEmitter();
  utilityWorkers(() => child)({ onReply() {}, onExit: () => exits++ });
  child.emit('error', 'FatalError', 'Reached heap limit', '{}');
  child.emit('exit', 5);
  assert.equal(exits, 1);
});

test('a dialog starts where the last of its kind ended, in the next window too', async (t) => {
  const home = scratchFolder(t);
  const [data, out] = ['data', 'out'].map((name) => join(home, name));
  [data, out].forEach((folder) => mkdirSync(folder));
  const starts = [];
  const dialogsChoosing = (path) => {
    const show = async (_, { defaultPath }) => {
      starts.push(defaultPath);
      return { filePath: path, filePaths: [path] };
    };
    const folders = new LastFolders(new Preferences(home), home);
    return new Dialogs({ showOpenDialog: show, showSaveDialog: show }, {}, folders);
  };
  await dialogsChoosing(join(data, 'a.sgy')).chooseFile('traces');
  await dialogsChoosing(out).saveFolder(() => {});
  await dialogsChoosing(join(out, 'a.html')).saveFile('a.html', ['page']);
  await dialogsChoosing(join(data, 'a.las')).chooseFile('las');
  assert.deepEqual(starts, [home, data, join(out, 'a.html'), data]);
});

test('an export that is declined or fails leaves the folder as it was', async (t) => {
  const folder = scratchFolder(t);
  writeFileSync(join(folder, 'a.csv'), 'mine');
  const write = (scratch) =>
    ['a.csv', 'b.csv'].forEach((name) => writeFileSync(join(scratch, name), 'new'));
  assert.equal(await writeAside(folder, write, async () => false), false);
  assert.deepEqual(readdirSync(folder), ['a.csv']);

  mkdirSync(join(folder, 'b.csv'));
  await assert.rejects(
    writeAside(folder, write, async () => true),
    /is a folder/,
  );
  assert.deepEqual(readdirSync(folder), ['a.csv', 'b.csv']);
  assert.equal(readFileSync(join(folder, 'a.csv'), 'utf8'), 'mine');
});

test('a first word that is no file and no command gets the list of commands', (t) => {
  const { attempt } = commandLine(t);
  for (const line of ['rnu line.sgy --seed 1', 'missing.sgy']) {
    const { status, stderr } = attempt(line);
    assert.equal(status, 2);
    assert.match(stderr, /neither a file nor a command.*serve.*compare/);
  }
  assert.match(attempt('--sead 1').stderr, /does not take "--sead"/);
});

test('without its binary, Electron is not started and serve is offered', (t) => {
  const { attempt } = commandLine(t, {
    DISPLAY: ':0',
    ELECTRON_OVERRIDE_DIST_PATH: scratchFolder(t),
  });
  const { status, stderr } = attempt('--project p');
  assert.equal(status, 2);
  assert.match(stderr, /binary is missing.*spikelet serve/);
});

test(
  "Electron is given the app's folder and the arguments",
  { skip: process.platform === 'win32' },
  (t) => {
    const folder = scratchFolder(t);
    writeFileSync(join(folder, 'electron'), '#!/bin/sh\nshift; echo "$@"\n', { mode: 0o755 });
    const { succeed, path } = commandLine(t, {
      DISPLAY: ':0',
      ELECTRON_OVERRIDE_DIST_PATH: folder,
    });
    writeFileSync(path('a.sgy'), 'traces');
    assert.equal(succeed('a.sgy --project p'), 'a.sgy --project p\n');
    assert.equal(succeed('open --project p a.sgy'), '--project p a.sgy\n');
    assert.equal(
      succeed('--no-sandbox --ozone-platform wayland a.sgy --disable-gpu'),
      '--no-sandbox --ozone-platform=wayland a.sgy --disable-gpu\n',
    );
    assert.equal(succeed('--ozone-platform=x11'), '--ozone-platform=x11\n');
  },
);

test(
  'a sandbox that cannot start is explained, and never turned off unasked',
  { skip: process.platform === 'win32' },
  (t) => {
    const folder = scratchFolder(t);
    const { attempt } = commandLine(t, { DISPLAY: ':0', ELECTRON_OVERRIDE_DIST_PATH: folder });
    for (const [lastWords, advice] of [
      ['The SUID sandbox helper binary was found', /chmod 4755 \S+\/chrome-sandbox\n/],
      ['Running as root without --no-sandbox is not supported.', /as an ordinary user/],
    ]) {
      const script = `#!/bin/sh\nshift; echo "started $@"; echo '${lastWords}' >&2; kill -KILL $$\n`;
      writeFileSync(join(folder, 'electron'), script, { mode: 0o755 });
      const { status, stdout, stderr } = attempt('--project p');
      assert.deepEqual([status, stdout], [2, 'started --project p\n']);
      assert.match(stderr, advice);
    }
  },
);
