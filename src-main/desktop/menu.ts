import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../workbench/api.ts';

const VIEWS: [string, MenuCommand][] = [
  ['Start', 'start'],
  ['Import', 'import'],
  ['Data', 'data'],
  ['Results', 'results'],
  ['Saved Runs', 'runs'],
  ['Compare', 'compare'],
  ['Simulate', 'simulate'],
  ['Studies', 'studies'],
  ['Wells and Horizons', 'wells'],
];

export function installMenu(send: (command: MenuCommand) => void): void {
  // The page takes its own shortcuts first, as it does in a browser; the menu shows them.
  const item = (label: string, command: MenuCommand, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => send(command),
  });
  const separator: Item = { type: 'separator' };
  const isMac = process.platform === 'darwin';
  const template: Item[] = [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('Open Traces…', 'open', 'CmdOrCtrl+O'),
        separator,
        item('New Project…', 'newProject'),
        item('Open Project…', 'openProject', 'CmdOrCtrl+Shift+O'),
        item('Save Project As…', 'saveProjectAs', 'CmdOrCtrl+Shift+S'),
        separator,
        item('Start a Run', 'run', 'CmdOrCtrl+Enter'),
        item('Export CSV…', 'exportCsv', 'CmdOrCtrl+E'),
        separator,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        ...VIEWS.map(([label, view], i) => item(label, view, `Alt+${i + 1}`)),
        separator,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        { role: 'togglefullscreen' },
      ],
    },
    { role: 'windowMenu' },
    { role: 'help', submenu: [item('Keyboard Shortcuts', 'shortcuts', 'F1')] },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
