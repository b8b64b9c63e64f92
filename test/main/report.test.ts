import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { crc32, inflateSync } from 'node:zlib';
import { runArguments, runCommand } from '../../src-core/settings/command-line.ts';
import { curve } from '../../src-main/export/curves.ts';
import { reportHtml } from '../../src-main/export/report/report.ts';
import { loadWavelet } from '../../src-main/files/setting-files.ts';
import { spikelet } from '../support/formats/cli.ts';
import { DT, saveRun, scratchProject } from '../support/runs/made-up-runs.ts';
import { simulatedWorkbench } from '../support/runs/sampled-runs.ts';

const MAIN = fileURLToPath(new URL('../../src-main/cli/main.ts', import.meta.url));
const HOSTILE = '<img src=x onerror=alert(1)>';

/** The words that a real shell makes of a command. */
function wordsOf(command) {
  const script = `spikelet() { printf '%s\\0' "$@"; }; ${command}`;
  return execFileSync('sh', ['-c', script], { encoding: 'utf8' }).split('\0').slice(0, -1);
}

/** The rows of a PNG of indexed colours, as [red, green, blue], after checking each chunk. */
function decodePng(png) {
  const chunks = {};
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    const end = at + 8 + png.readUInt32BE(at);
    assert.equal(png.readUInt32BE(end), crc32(png.subarray(at + 4, end)));
    chunks[png.toString('latin1', at + 4, at + 8)] = png.subarray(at + 8, end);
  }
  const [width, height] = [0, 4].map((at) => chunks.IHDR.readUInt32BE(at));
  const bytes = inflateSync(chunks.IDAT);
  return Array.from({ length: height }, (_, row) =>
    [...bytes.subarray(row * (width + 1) + 1, (row + 1) * (width + 1))].map((index) => [
      ...chunks.PLTE.subarray(3 * index, 3 * index + 3),
    ]),
  );
}

test('names stay text, and the report needs no other file', (context) => {
  const { project } = scratchProject(context);
  const wavelet = { name: HOSTILE, origin: 0, amplitudes: [1] };
  const traces = { 1: { reflectivity: [0, 1, 0, -1] }, 2: { reflectivity: [1, 0, 0, 0] } };
  const html = reportHtml(
    project,
    saveRun(project, { traces, name: HOSTILE, file: HOSTILE, settings: { wavelet } }),
  );
  assert.match(html, /<h1>Run 1: &#60;img src=x onerror=alert\(1\)&#62;<\/h1>/);
  assert.doesNotMatch(html, /<img|<script|<link|href="(?!data:)|NaN|undefined/);
  assert.match(html, /Converged\. The chains agree\./);
});

test("a line's image has each sample in its place, and grey where a trace has none", (context) => {
  const { project } = scratchProject(context);
  const alike = (data) => ({ data, reflectivity: data });
  const traces = { 1: alike([1, 0, -1]), 2: { t0: DT, ...alike([1, 0, 0]) } };
  const html = reportHtml(project, saveRun(project, { traces }));
  const [, image] = /aria-label="Input".*?base64,([^"]+)/s.exec(html);
  const nameOf = ([red, , blue]) =>
    Math.abs(red - blue) < 5 ? (red > 240 ? 'white' : 'grey') : red > blue ? 'red' : 'blue';
  assert.deepEqual(
    decodePng(Buffer.from(image, 'base64')).map((row) => row.map(nameOf).join()),
    ['red,grey', 'white,red', 'blue,white', 'grey,white'],
  );
});

test('a long curve is thinned without losing a spike', () => {
  const x = Float64Array.from({ length: 100_000 }, (_, n) => n);
  const y = x.map((n) => (n === 77_777 ? 5 : n === 77_778 ? -3 : 0));
  const { points } = curve(x, y, 'black');
  assert.ok(points.length <= 4000);
  assert.deepEqual(
    points.filter(([, value]) => value !== 0),
    [
      [77_777, 5],
      [77_778, -3],
    ],
  );
});

test('a shell reads any file name in the command as one word', () => {
  for (const name of ['a b.sgy', "it's.sgy", '$(echo x)`echo y`;*', '=1+1', '~', 'a\nb', 'é"\\']) {
    assert.deepEqual(wordsOf(runCommand(name, { column: name }, { seed: 1 })), [
      ...['run', name, '--column', name, '--seed', '1'],
    ]);
  }
  assert.deepEqual(runArguments('-x.sgy', {}, {}), ['run', './-x.sgy']);
});

for (const kind of ['blind line', 'trace with a known wavelet']) {
  test(`the report's command repeats a ${kind} to the bit`, async (context) => {
    const { project, folder, run } = simulatedWorkbench(context, { traces: 2 }, { t0: -0.1 });
    const known = () => ({
      wavelet: loadWavelet(join(folder, 'wavelet.csv'), DT).wavelet,
      traces: { first: 2, last: 2, step: 1 },
    });
    const window = { start: -0.02, end: 0.3 };
    await run({ iterations: 60, window, ...(kind === 'blind line' ? {} : known()) });
    const [, escaped] = /<pre>(.*)<\/pre>/.exec(reportHtml(project, 1));
    const words = [MAIN, ...wordsOf(escaped), '--project', project.path, '--workers', '1'];
    const { status, stderr } = spawnSync(process.execPath, words, {
      cwd: folder,
      encoding: 'utf8',
    });
    assert.equal(status, 0, stderr);
    assert.deepEqual(project.traces.result(2, 2), project.traces.result(1, 2));
  });
}

test('export --report writes the report alone', (context) => {
  const { project, folder } = scratchProject(context);
  saveRun(project, { traces: { 1: { reflectivity: [0, 1, 0] } } });
  const path = join(folder, 'report.html');
  const flags = ['export', '1', '--project', project.path, '--report', path];
  assert.equal(spikelet(...flags).stdout, `${path}\n`);
  assert.equal(readFileSync(path, 'utf8'), reportHtml(project, 1));
});

test("a line's axis names only traces that it has, each under its own column", (context) => {
  const { project } = scratchProject(context);
  const numbers = [11, 12, 13, 111, 112, 113];
  const traces = Object.fromEntries(numbers.map((trace) => [trace, { reflectivity: [1, 0, -1] }]));
  const [plot] = /aria-label="Input".*?<\/svg>/s.exec(
    reportHtml(project, saveRun(project, { traces })),
  );
  const ticks = [...plot.matchAll(/<text x="(\d+)" y="453"[^>]*>(\d+)</g)];
  assert.deepEqual(
    ticks.map(([, x, name]) => [Number(x), name]),
    [
      [533, '111'],
      [129, '11'],
      [803, '113'],
    ],
  );
});
