import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';

/** Listens on loopback for the length of a test, and notes each connection and datagram. */
export async function startListener(context) {
  const heard = [];
  const tcp = createServer((socket) => (heard.push('tcp'), socket.destroy()));
  const udp = createSocket('udp4', () => heard.push('udp'));
  await once(tcp.listen(0, '127.0.0.1'), 'listening');
  await once(udp.bind(0, '127.0.0.1'), 'listening');
  context.after(() => (tcp.close(), udp.close()));
  return {
    heard,
    tcp: `127.0.0.1:${tcp.address().port}`,
    udp: `127.0.0.1:${udp.address().port}`,
  };
}
