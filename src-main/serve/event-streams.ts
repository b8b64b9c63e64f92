import type { ServerResponse } from 'node:http';
import { pack } from '../../src-core/pack.ts';
import type { SessionEvent } from '../workbench/api.ts';
import { SECURITY_HEADERS } from '../workbench/page.ts';

/** Server-sent events, to every tab that is open. */
export class EventStreams {
  private readonly streams = new Set<ServerResponse>();

  add(response: ServerResponse): void {
    response.writeHead(200, { ...SECURITY_HEADERS, 'Content-Type': 'text/event-stream' });
    response.flushHeaders();
    this.streams.add(response.on('close', () => this.streams.delete(response)));
  }

  send(event: SessionEvent): void {
    const data = Buffer.from(pack(event)).toString('base64');
    for (const stream of this.streams) {
      // A tab that has stopped reading can do without progress, which would pile up.
      if (event.type !== 'progress' || !stream.writableNeedDrain) stream.write(`data: ${data}\n\n`);
    }
  }
}
