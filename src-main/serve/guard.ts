import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** A request that is refused, with its HTTP status. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Any port, since an SSH tunnel may give the server another. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d{1,5})?$/;

/**
 * The address that follows the token. The token leads the path rather than sitting in a cookie,
 * which a browser would also send to every other port of this machine.
 */
export function admit({ headers, method, url = '' }: IncomingMessage, token: string): string {
  const { host = '', origin } = headers;
  // A foreign name that resolves to loopback is how a web page reaches a local server.
  if (!LOOPBACK_HOST.test(host)) throw new Refusal(403, 'Wrong host. Use 127.0.0.1 or localhost.');
  if (origin === undefined ? method !== 'GET' : origin !== `http://${host}`) {
    throw new Refusal(403, 'Wrong origin. Only the workbench itself may send requests.');
  }
  const prefix = Buffer.from(`/${token}/`);
  const given = Buffer.from(url).subarray(0, prefix.length);
  if (given.length !== prefix.length || !timingSafeEqual(given, prefix)) {
    throw new Refusal(403, 'Wrong token. Open the whole address that "spikelet serve" printed.');
  }
  return url.slice(prefix.length).split('?')[0];
}

/** Refuses a body before any of it is read. Node holds a body to the length that it declares. */
export function checkLength({ headers }: IncomingMessage, most: number, remedy: string): void {
  const length = headers['content-length'];
  if (length === undefined) throw new Refusal(411, 'A request must state its length.');
  if (Number(length) > most) {
    throw new Refusal(413, `That is more than the limit of ${most / 2 ** 20} MiB. ${remedy}`);
  }
}
