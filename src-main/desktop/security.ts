/** Electron's security checklist, as far as it concerns the app; docs/security.md lists the rest. */
import { app, protocol, type Session, type WebContents } from 'electron';
import type { PageFile } from '../workbench/page.ts';

const SCHEME = 'spikelet';
export const PAGE_URL = `${SCHEME}://workbench/`;

/** Confines every session and page that there will be. It must be called before the app is ready. */
export function lockDown(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
  // Some traffic is no request, and passes every filter: look-ups, early connections, the search
  // for a proxy. With no host that resolves, by name or by number, it has nowhere to go.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ^NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
  app.on('session-created', confineSession);
  app.on('web-contents-created', (_, contents) => confinePage(contents));
}

function confineSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  session.setPermissionCheckHandler(() => false);
  session.on('will-download', (event) => event.preventDefault());
  // The spelling checker would fetch its dictionaries from the network.
  session.setSpellCheckerLanguages([]);
  session.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !url.startsWith(PAGE_URL) }),
  );
}

function confinePage(contents: WebContents): void {
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  // WebRTC's datagrams obey neither the page's policy nor the resolver.
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
}

/** Serves the page from a scheme of its own, which unlike file: reaches nothing else on the disk. */
export function servePage(page: Map<string, PageFile>): void {
  protocol.handle(SCHEME, ({ url }) => {
    const file = page.get(new URL(url).pathname.slice(1));
    return file ? new Response(file.body, file) : new Response(null, { status: 404 });
  });
}
