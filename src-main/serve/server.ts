import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../../src-core/errors.ts';
import { SECURITY_HEADERS, type PageFile } from '../workbench/page.ts';
import { Session, type SessionOptions } from '../workbench/session.ts';
import { Downloads } from './downloads.ts';
import { EventStreams } from './event-streams.ts';
import { admit, Refusal } from './guard.ts';
import { route } from './routes.ts';

/** A large upload may take any time. The headers, which come before the token is seen, may not. */
const TIMEOUTS = { requestTimeout: 0, headersTimeout: 60_000 };

export interface ServeOptions extends Omit<SessionOptions, 'destinations' | 'emit'> {
  /** 0 for any free one. */
  port: number;
  page: Map<string, PageFile>;
}

/** Serves the workbench on loopback, at an address that holds a random token. */
export async function serve(options: ServeOptions): Promise<{ url: string; close(): void }> {
  const token = randomBytes(24).toString('hex');
  const downloads = new Downloads();
  const events = new EventStreams();
  const session = new Session({
    ...options,
    destinations: downloads,
    emit: (event) => events.send(event),
  });
  const site = { session, page: options.page, downloads, events };
  const server = createServer(TIMEOUTS, async (request, response) => {
    try {
      await route(site, admit(request, token), request, response);
    } catch (error) {
      refuse(response, error);
    }
  });

  function close(): void {
    session.close();
    downloads.close();
    server.close().closeAllConnections();
  }

  try {
    await once(server.listen(options.port, '127.0.0.1'), 'listening');
  } catch (cause) {
    close();
    throw new InputError(`Port ${options.port} is taken or not allowed. Choose another --port.`, {
      cause,
    });
  }
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`, close };
}

function refuse(response: ServerResponse, error: unknown): void {
  if (response.headersSent || response.destroyed) return void response.destroy();
  if (!(error instanceof Refusal)) console.error(error);
  const { status, message } =
    error instanceof Refusal ? error : new Refusal(500, 'Internal fault.');
  const headers = { ...SECURITY_HEADERS, 'Content-Type': 'text/plain', Connection: 'close' };
  response.writeHead(status, headers).end(message);
}
