import { dirname, extname, join } from 'node:path';
import type { BrowserWindow, Dialog, OpenDialogOptions } from 'electron';
import { writeFiles, type OutputFile } from '../files/write-files.ts';
import type { Delivery, FilePurpose } from '../workbench/api.ts';
import { PROJECT_EXTENSION, type Destinations } from '../workbench/session.ts';
import type { FolderUse, LastFolders } from './last-folders.ts';
import { writeAside } from './write-aside.ts';

const PROJECTS = [{ name: 'Spikelet projects', extensions: [PROJECT_EXTENSION.slice(1)] }];

/** Formats are told by their content, and seismic files often have no usual extension. */
export const OPEN_DIALOGS: Record<FilePurpose, OpenDialogOptions> = {
  traces: { title: 'Open traces: SEG-Y, SU, SAC, miniSEED, NumPy or a table' },
  project: { title: 'Open a project', filters: PROJECTS },
  wavelet: { title: 'Choose a wavelet: a table of time and amplitude' },
  horizon: { title: 'Choose a horizon: a table of trace and time' },
  background: { title: "Choose a background: impedance on the data's grid" },
  las: { title: 'Choose a LAS well log' },
  deviation: { title: 'Choose a deviation survey, or a track' },
  checkshots: { title: 'Choose checkshots: a table of depth and time' },
  tops: { title: 'Choose formation tops' },
};

/** The system's own dialogs. */
export class Dialogs implements Destinations {
  private readonly dialog: Dialog;
  private readonly window: BrowserWindow;
  private readonly folders: LastFolders;

  constructor(dialog: Dialog, window: BrowserWindow, folders: LastFolders) {
    this.dialog = dialog;
    this.window = window;
    this.folders = folders;
  }

  async chooseFile(purpose: FilePurpose): Promise<string | null> {
    const path = await this.askToOpen('open', {
      ...OPEN_DIALOGS[purpose],
      properties: ['openFile'],
    });
    if (path !== null) this.folders.remember('open', dirname(path));
    return path;
  }

  async saveFile(name: string, content: OutputFile['content']): Promise<Delivery | null> {
    const extension = extname(name).slice(1);
    const { canceled, filePath } = await this.dialog.showSaveDialog(this.window, {
      defaultPath: join(this.folders.for('save'), name),
      filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return null;
    this.folders.remember('save', dirname(filePath));
    writeFiles([{ path: filePath, content }], true);
    return { savedTo: filePath };
  }

  async saveFolder(write: (folder: string) => unknown): Promise<Delivery | null> {
    const folder = await this.askToOpen('save', {
      title: 'Choose a folder to export to',
      buttonLabel: 'Export here',
      properties: ['openDirectory', 'createDirectory'],
    });
    if (folder === null) return null;
    this.folders.remember('save', folder);
    const saved = await writeAside(folder, write, (taken) => this.mayReplace(taken, folder));
    return saved ? { savedTo: folder } : null;
  }

  async newProjectPath(name: string, current: string): Promise<string | null> {
    const { canceled, filePath } = await this.dialog.showSaveDialog(this.window, {
      title: 'Name the project',
      defaultPath: join(dirname(current), name + PROJECT_EXTENSION),
      filters: PROJECTS,
    });
    if (canceled || !filePath) return null;
    return filePath.endsWith(PROJECT_EXTENSION) ? filePath : filePath + PROJECT_EXTENSION;
  }

  private async askToOpen(use: FolderUse, options: OpenDialogOptions): Promise<string | null> {
    const { canceled, filePaths } = await this.dialog.showOpenDialog(this.window, {
      ...options,
      defaultPath: this.folders.for(use),
    });
    return canceled ? null : (filePaths[0] ?? null);
  }

  private async mayReplace(names: string[], folder: string): Promise<boolean> {
    const { response } = await this.dialog.showMessageBox(this.window, {
      type: 'warning',
      message: 'Replace the files that are already there?',
      detail: `${folder} has ${names.join(', ')}.`,
      buttons: ['Keep them', 'Replace'],
      defaultId: 0,
      cancelId: 0,
    });
    return response === 1;
  }
}
