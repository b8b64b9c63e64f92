import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { makeHome } from '../support/window/environment.ts';
import { openInElectron } from '../support/window/hosts.ts';

const shows = ({ page }, name) =>
  page.waitForFunction((title) => globalThis.document.title === title, `${name} – Spikelet`);

test('a double click opens a project, also while another is open', async (t) => {
  const home = makeHome();
  const [one, two, three] = ['one', 'línea 2', 'three'].map((name) =>
    home.path(`${name}.spikelet`),
  );
  for (const project of [one, two, three]) home.cli('runs', '--project', project);

  // Windows gives a new process the path, and Linux the path or the address.
  const first = await openInElectron(home, [one]);
  t.after(() => first.close());
  const second = await openInElectron(home, [pathToFileURL(two).href]);
  t.after(() => second.close());
  await shows(second, 'línea 2');
  await second.close();
  await shows(first, 'one');

  // macOS tells the process that is running.
  await first.inMain(
    ({ app }, path) => app.emit('open-file', { preventDefault() {} }, path),
    three,
  );
  await shows(first, 'three');
  assert.deepEqual([...first.errors, ...second.errors], []);
});
