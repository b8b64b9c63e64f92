import { join } from 'node:path';

const root = join(import.meta.dirname, '..', '..', '..');
const icon = join(root, 'resources', 'icon.png');

/** electron-builder's settings, for the app as `npm run package` stages it. */
export default {
  appId: 'org.spikelet.workbench',
  productName: 'Spikelet',
  directories: { output: join(root, 'dist') },
  files: [
    'out',
    'resources',
    'LICENSE',
    '!out/main/{cli,library,spikelet}.js',
    '!node_modules/better-sqlite3/{deps,src}',
  ],
  // better-sqlite3 ships Node-API binaries, which suit every Electron.
  npmRebuild: false,
  asarUnpack: ['**/*.node'],
  // There is no updater, and so no server for one.
  publish: null,
  // The executable runs Spikelet's own archive and nothing else. Workers are utility processes.
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    // Changing a fuse breaks the signature without which Apple silicon starts nothing.
    resetAdHocDarwinSignature: true,
  },
  fileAssociations: {
    ext: 'spikelet',
    name: 'Spikelet project',
    description: 'Spikelet project',
    mimeType: 'application/x-spikelet',
    role: 'Editor',
  },
  linux: {
    icon,
    target: ['AppImage', 'tar.gz'],
    category: 'Science',
    // `spikelet` is the command line.
    executableName: 'spikelet-workbench',
    // The launcher takes package.json's desktopName, by which a desktop matches a window to its icon.
    syncDesktopName: true,
  },
  mac: { icon, target: 'dmg', category: 'public.app-category.productivity' },
  win: { icon, target: 'nsis' },
  // Windows associates a file type only in an installation for all users.
  nsis: { oneClick: false, perMachine: true },
};
