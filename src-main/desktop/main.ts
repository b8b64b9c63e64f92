/** The entry of Electron's main process. */
import { dirname, join, resolve } from 'node:path';
import { app, dialog, utilityProcess } from 'electron';
import { SIGNALS } from '../cli/signals.ts';
import { toFailure } from '../failure.ts';
import { isSameFile } from '../files/inputs.ts';
import { userDataFolder } from '../store/default-project.ts';
import type { SessionEvent } from '../workbench/api.ts';
import { loadPage } from '../workbench/page.ts';
import { Preferences } from '../workbench/preferences.ts';
import { Session } from '../workbench/session.ts';
import { readArguments } from './arguments.ts';
import { CHANNELS } from './channels.ts';
import { Dialogs } from './dialogs.ts';
import { LastFolders } from './last-folders.ts';
import { installMenu } from './menu.ts';
import { answerMessages } from './messages.ts';
import { OpenedFiles } from './opened-files.ts';
import { lockDown, PAGE_URL, servePage } from './security.ts';
import { utilityWorkers } from './utility-worker.ts';
import { createWindow } from './window.ts';

const root = join(import.meta.dirname, '..', '..');
const workerEntry = join(import.meta.dirname, 'worker.js');

const openedFiles = new OpenedFiles();

/** Each launch has a window and a process of its own. Several may use one project at once. */
function start(): void {
  const clicked = openedFiles.takeFirst();
  const opening = clicked
    ? readArguments([clicked], false)
    : readArguments(process.argv.slice(1), process.defaultApp === true);
  servePage(loadPage(join(root, 'out', 'renderer')));
  const preferences = new Preferences(opening.dataFolder);
  const window = createWindow(root, preferences);
  const folders = new LastFolders(preferences, app.getPath('home'));
  if (opening.file) folders.remember('open', dirname(resolve(opening.file)));
  const dialogs = new Dialogs(dialog, window, folders);
  const emit = (event: SessionEvent): void => {
    if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, event);
  };
  const session = new Session({
    ...opening,
    emit,
    destinations: dialogs,
    spawnWorker: utilityWorkers(() =>
      utilityProcess.fork(workerEntry, [], { serviceName: 'Spikelet worker' }),
    ),
  });
  window.on('closed', () => session.close());
  window.webContents.once('did-finish-load', () =>
    openedFiles.deliverTo((path) => {
      if (window.isDestroyed()) return;
      window.show();
      if (isSameFile(path, session.workbench.project.path)) return;
      emit({ type: 'open', file: session.files.grant(path) });
    }),
  );
  answerMessages(window, session, dialogs);
  installMenu((command) => emit({ type: 'command', command }));
  void window.loadURL(PAGE_URL);
}

function giveUp(error: unknown): void {
  const { kind, message, stack } = toFailure(error);
  process.stderr.write(`spikelet: ${stack ?? message}\n`);
  dialog.showErrorBox('Spikelet cannot start', message);
  app.exit(kind === 'input' ? 2 : 1);
}

app.setPath('userData', join(userDataFolder(), 'window'));
app.on('window-all-closed', () => app.quit());
// Elsewhere Electron itself turns these into an orderly quit, which saves the runs.
if (process.platform === 'win32')
  for (const signal of SIGNALS) process.on(signal, () => app.quit());
app.on('open-file', (event, path) => {
  event.preventDefault();
  openedFiles.add(path);
});
lockDown();
app.whenReady().then(start).catch(giveUp);
