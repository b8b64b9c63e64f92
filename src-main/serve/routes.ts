import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { pack, unpack } from '../../src-core/pack.ts';
import { answer, checked, replyWith } from '../workbench/answer.ts';
import type { Reply } from '../workbench/api.ts';
import { fileName } from '../workbench/handlers/handler.ts';
import { SECURITY_HEADERS, type PageFile } from '../workbench/page.ts';
import type { Session } from '../workbench/session.ts';
import type { Downloads } from './downloads.ts';
import type { EventStreams } from './event-streams.ts';
import { checkLength, Refusal } from './guard.ts';
import { keepUpload } from './uploads.ts';

/** Room for a chart as a PNG, or a horizon's picks. */
const MOST_MESSAGE_BYTES = 2 ** 24;
const MOST_UPLOAD_BYTES = 2 ** 32;
const BINARY = { ...SECURITY_HEADERS, 'Content-Type': 'application/octet-stream' };

export interface Site {
  session: Session;
  page: Map<string, PageFile>;
  downloads: Downloads;
  events: EventStreams;
}

/** Answers a request that has been admitted. */
export async function route(
  site: Site,
  address: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method === 'GET') return get(site, address, response);
  if (request.method !== 'POST') throw new Refusal(405, 'Only GET and POST are served.');
  const reply = await post(site.session, address, request);
  response.writeHead(200, BINARY).end(pack(reply));
}

async function get(site: Site, address: string, response: ServerResponse): Promise<void> {
  const file = site.page.get(address);
  const download = site.downloads.open(address);
  if (file) response.writeHead(200, file.headers).end(file.body);
  else if (address === 'events') site.events.add(response);
  else if (download) {
    response.writeHead(200, { ...BINARY, 'Content-Disposition': 'attachment' });
    await pipeline(download, response);
  } else throw new Refusal(404, 'There is no such page.');
}

async function post(
  session: Session,
  address: string,
  request: IncomingMessage,
): Promise<Reply<unknown>> {
  if (address === 'call') {
    checkLength(request, MOST_MESSAGE_BYTES, 'Send less at once.');
    const body = await buffer(request);
    return answer(
      session,
      decoded(() => unpack(body)),
    );
  }
  if (!address.startsWith('uploads/')) throw new Refusal(404, 'There is no such page.');
  checkLength(request, MOST_UPLOAD_BYTES, 'Name the file instead: spikelet serve FILE.');
  // uploads/NAME, or uploads/beside/TOKEN/NAME to join a file that was sent before.
  const [, beside, encoded] = /^uploads\/(?:beside\/([\w-]+)\/)?(.*)$/s.exec(address) ?? [];
  const name = decoded(() => decodeURIComponent(encoded));
  return replyWith(async () => {
    const companion = beside && session.files.path(beside);
    return session.files.grant(
      await keepUpload(request, checked(fileName, name), session.uploads, companion),
    );
  });
}

function decoded<T>(decode: () => T): T {
  try {
    return decode();
  } catch {
    throw new Refusal(400, 'The request could not be decoded.');
  }
}
