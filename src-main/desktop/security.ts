import { app, protocol, session } from 'electron';
import type { PageFile } from '../workbench/page.ts';

const SCHEME = 'spikelet';
export const PAGE_URL = `${SCHEME}://workbench/`;

/** What has to be settled before the app is ready. */
export function lockDownWindows(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** Serves the page from a scheme of its own, which unlike file: reaches nothing else on the disk. */
export function serveOnly(page: Map<string, PageFile>): void {
  protocol.handle(SCHEME, ({ url }) => {
    const file = page.get(new URL(url).pathname.slice(1));
    return file ? new Response(file.body, file) : new Response(null, { status: 404 });
  });
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.on('will-download', (event) => event.preventDefault());
  // The spelling checker would fetch its dictionaries from the network.
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !url.startsWith(PAGE_URL) }),
  );
}
