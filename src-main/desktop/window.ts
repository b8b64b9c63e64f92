import { join } from 'node:path';
import { BrowserWindow, screen } from 'electron';
import type { Preferences } from '../workbench/preferences.ts';

/** A sandboxed window, of the size that the last one had. `root` holds out and resources. */
export function createWindow(root: string, preferences: Preferences): BrowserWindow {
  const { width, height, maximized } = preferences.read().window;
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: 'Spikelet',
    icon: join(root, 'resources', 'icon.png'),
    width: Math.min(width, room.width),
    height: Math.min(height, room.height),
    minWidth: 960,
    minHeight: 600,
    show: false,
    webPreferences: {
      preload: join(root, 'out', 'preload', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.once('ready-to-show', () => {
    if (maximized) window.maximize();
    window.show();
  });
  window.on('close', () => {
    const { width, height } = window.getNormalBounds();
    preferences.update({ window: { width, height, maximized: window.isMaximized() } });
  });
  // The runs and the project live in the main process, so a fresh page loses nothing saved.
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'crashed' || reason === 'oom') window.reload();
  });
  return window;
}
