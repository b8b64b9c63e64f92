import assert from 'node:assert/strict';
import { once } from 'node:events';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { basename, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { test } from 'node:test';
import { pack, unpack } from '../../src-core/pack.ts';
import { serve } from '../../src-main/serve/server.ts';
import { loadPage } from '../../src-main/workbench/page.ts';
import { scratchFolder } from '../support/formats/scratch.ts';
import { ROOT } from '../support/window/environment.ts';
import { sessionOptions, writeLine } from '../support/window/session.ts';

const page = loadPage(join(ROOT, 'out', 'renderer'));

async function started(context) {
  context.after(() => server.close());
  const folder = scratchFolder(context);
  const server = await serve({ ...sessionOptions(folder), port: 0, page });
  const url = new URL(server.url);
  /** The path is sent as written, dots and all. */
  async function send(address, { body, headers, prefix = url.pathname } = {}) {
    const posted = body && { origin: url.origin, 'content-length': body.length };
    const sent = request(url, {
      path: prefix + address,
      method: body ? 'POST' : 'GET',
      headers: { ...posted, ...headers },
      agent: false,
    });
    const [response] = await once(sent.end(body), 'response');
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  }
  const call = async (name, input) =>
    unpack((await send('call', { body: pack({ name, input }) })).body);
  return { url, send, call, folder };
}

test('the page is served on loopback, under a strict policy, and nothing beside it', async (t) => {
  const { url, send } = await started(t);
  assert.equal(url.hostname, '127.0.0.1');
  const { status, headers } = await send('');
  assert.equal(status, 200);
  assert.match(headers['content-security-policy'], /default-src 'none'; script-src 'self';/);
  assert.doesNotMatch(headers['content-security-policy'], /unsafe/);
  for (const address of ['../main/cli.js', 'assets/../../../package.json', 'downloads/../x']) {
    assert.equal((await send(address)).status, 404);
  }
});

test('a wrong token, Host or Origin is refused', async (t) => {
  const { url, send } = await started(t);
  const another = (await started(t)).url.pathname;
  const body = pack({ name: 'greet', input: {} });
  assert.equal((await send('call', { body })).status, 200);
  for (const wrong of [
    { prefix: '/' },
    { prefix: another },
    { headers: { host: `other.invalid:${url.port}`, origin: `http://other.invalid:${url.port}` } },
    { headers: { origin: 'http://other.invalid' } },
    { headers: { origin: 'http://127.0.0.1:1' } },
    { headers: { origin: 'null' } },
  ]) {
    assert.equal((await send('call', { body, ...wrong })).status, 403, JSON.stringify(wrong));
    assert.equal((await send('', wrong)).status, 403, JSON.stringify(wrong));
  }
  const withoutOrigin = await fetch(new URL('call', url), { method: 'POST', body });
  assert.equal(withoutOrigin.status, 403);
});

test('an oversize or garbled body is refused, and the server goes on', async (t) => {
  const { send, call } = await started(t);
  const body = Buffer.from('not a message');
  assert.equal((await send('call', { body, headers: { 'content-length': 2 ** 25 } })).status, 413);
  assert.equal(
    (await send('uploads/a', { body, headers: { 'content-length': 2 ** 33 } })).status,
    413,
  );
  assert.equal((await send('call', { body })).status, 400);
  assert.equal(unpack((await send('uploads/..%2Fa', { body })).body).failure.kind, 'input');
  assert.equal((await call('greet', {})).value.project.name, 'first');
});

test('a file is uploaded and imported, and an export is downloaded', async (t) => {
  const { send, call, folder } = await started(t);
  const body = readFileSync(writeLine(join(folder, 'a.sgy'), 3, 40, (_, sample) => sample));
  const { token } = unpack((await send('uploads/l%C3%ADnea%201.sgy', { body })).body).value;
  const { name, info } = (await call('importFile', { file: token, readOptions: {} })).value;
  assert.deepEqual([name, info.traces], ['línea 1.sgy', 3]);

  const png = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 1, 2);
  const [address] = (await call('saveImage', { name: 'chart', png })).value.downloads;
  const download = await send(address);
  assert.equal(download.headers['content-disposition'], 'attachment');
  assert.deepEqual(new Uint8Array(download.body), png);
});

test('a radar line is uploaded with its .HD, and another .HD makes another line', async (t) => {
  const { send, call } = await started(t);
  const upload = async (address, body) => unpack((await send(address, { body })).body).value.token;
  // One trace of four samples: its header's third word is their number, and the sixth their width.
  const dt1 = Buffer.alloc(128 + 8);
  [1, 0, 4, 0, 0, 2].forEach((word, index) => dt1.writeFloatLE(word, 4 * index));
  const intervalWith = async (window) => {
    const text = `NUMBER OF PTS/TRC = 4\nTOTAL TIME WINDOW = ${window}\n`;
    const hd = await upload('uploads/LINE.HD', Buffer.from(text));
    const file = await upload(`uploads/beside/${hd}/LINE.DT1`, dt1);
    return (await call('importFile', { file, readOptions: {} })).value.info.dt;
  };
  assert.deepEqual([await intervalWith(4), await intervalWith(8)], [1e-9, 2e-9]);
});

test('an export of several files is one download, which Python unpacks whole', async (t) => {
  const { send, call, folder } = await started(t);
  const { source } = (await call('simulate', { sites: 9000, traces: 2, seed: 1 })).value;
  const request = { source, settings: { seed: 1 }, shards: 2 };
  const { downloads } = (await call('saveJobFolder', request)).value;
  assert.deepEqual(
    downloads.map((address) => basename(address)),
    ['job.zip'],
  );
  writeFileSync(join(folder, 'job.zip'), (await send(downloads[0])).body);
  // It checks each file's CRC.
  execFileSync('python3', ['-m', 'zipfile', '-e', 'job.zip', 'job'], { cwd: folder });
  assert.ok(readdirSync(join(folder, 'job')).length > 1);
});

test('a refusal names an upload by its name, not by where it is kept', async (t) => {
  const { send, call } = await started(t);
  const { token } = unpack((await send('uploads/my%20line.sgy', { body: 'no' })).body).value;
  const { failure } = await call('importFile', { file: token, readOptions: {} });
  assert.match(failure.message, /^my line\.sgy: /);
});

test('a port that is taken is explained', async (t) => {
  const { url, folder } = await started(t);
  const second = serve({ ...sessionOptions(folder), port: Number(url.port), page });
  await assert.rejects(second, /is taken.*--port/);
});
