import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { scratchFolder } from '../support/formats/scratch.ts';
import { download } from './download.ts';
import sources from './sources.json' with { type: 'json' };

const CONTENT = { 'one.sgy': 'the first', 'two.las': 'the second' };
const SOURCE = {
  repository: 'owner/name',
  commit: 'abc1234',
  credit: 'A survey.',
  licence: 'CC BY 4.0',
  files: Object.entries(CONTENT).map(([name, content]) => ({
    path: `field/${name}`,
    from: `data/${name}`,
    sha256: createHash('sha256').update(content).digest('hex'),
  })),
};

/** A server on this machine. Each of `faults` answers one request, and then it serves the files. */
async function setUp(context, faults = []) {
  const asked = [];
  const listener = createServer(({ url }, response) => {
    asked.push(url);
    const content = CONTENT[url.replace('/owner/name/abc1234/data/', '')];
    if (faults.length > 0) faults.shift()(response);
    else response.writeHead(content ? 200 : 404).end(content);
  }).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  context.after(() => listener.close().closeAllConnections());
  const server = `http://127.0.0.1:${listener.address().port}`;
  const folder = scratchFolder(context);
  return {
    asked,
    server,
    folder,
    run: () => download([SOURCE], { folder, server, report() {}, pauseMs: 0 }),
    held: () =>
      Object.fromEntries(
        readdirSync(join(folder, 'field')).map((name) => [
          name,
          readFileSync(join(folder, 'field', name), 'utf8'),
        ]),
      ),
  };
}

const busy = (response) => response.writeHead(503).end();
const cutShort = (response) =>
  response.writeHead(200, { 'content-length': 9 }).write('the', () => response.destroy());

test('files arrive with their terms, and only a damaged one is fetched again', async (t) => {
  const { asked, folder, run, held } = await setUp(t);
  assert.deepEqual([await run(), held()], [[], CONTENT]);
  assert.match(readFileSync(join(folder, 'LICENCES.md'), 'utf8'), /A survey.*CC BY 4.0.*two.las/s);
  writeFileSync(join(folder, 'field', 'two.las'), 'changed');
  assert.deepEqual([await run(), held()], [[], CONTENT]);
  assert.deepEqual(asked.slice(2), ['/owner/name/abc1234/data/two.las']);
});

test('a wrong or missing file is named and not kept, and the rest arrive', async (t) => {
  for (const [fault, cause] of [
    [(response) => response.end('another'), /one.sgy: its checksum is wrong/],
    [(response) => response.writeHead(404).end(), /one.sgy: the server answered 404/],
  ]) {
    const { run, held } = await setUp(t, [fault]);
    assert.match((await run()).join(), cause);
    assert.deepEqual(held(), { 'two.las': 'the second' });
  }
});

test('a passing fault is outlasted, and a lasting one ends the work', async (t) => {
  const passing = await setUp(t, [busy, cutShort]);
  assert.deepEqual([await passing.run(), passing.held()], [[], CONTENT]);
  const lasting = await setUp(t, [busy, busy, busy]);
  assert.match((await lasting.run()).join(), /one.sgy: the server answered 503$/);
  assert.equal(lasting.asked.length, 3);
});

test('the command asks for each listed file, and fails if any is not there', async (t) => {
  const { asked, folder, server } = await setUp(t);
  const command = [join(import.meta.dirname, 'fetch.ts'), '--folder', folder, '--server', server];
  await assert.rejects(promisify(execFile)(process.execPath, command), {
    code: 1,
    stderr: /not complete.*31_81_PR.sgy: the server answered 404/s,
  });
  assert.equal(new Set(asked).size, sources.flatMap(({ files }) => files).length);
  assert.doesNotMatch(readFileSync(join(folder, 'LICENCES.md'), 'utf8'), /undefined/);
});
