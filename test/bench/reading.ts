/** The cost of reading. */
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { Random } from '../../src-core/numerics/random.ts';
import { withTraceFile } from '../../src-main/files/trace-source.ts';
import { spikelet } from '../support/formats/cli.ts';
import { writeLargeSegy } from '../support/formats/large-segy.ts';
import { segyBytes } from '../support/formats/segy.ts';
import { tracesOf, wholeTraces } from '../support/formats/traces.ts';
import { best, PYTHON, wallSeconds } from './timing.ts';

const BASELINE = fileURLToPath(new URL('reading-baseline.py', import.meta.url));

async function ratio(timeOne, timeOther) {
  const [one, other] = await best(timeOne, timeOther);
  return (one / other).toFixed(2);
}

function readInTurn(file) {
  for (let index = 0; index < file.info.traces; index++) file.readTrace(index);
}

const timeReading =
  (path, read = readInTurn) =>
  () =>
    wallSeconds(() => withTraceFile(path, {}, read));

/** segyio reads the line in its fastest way, into one float32 array. */
async function againstSegyio(path, code, read = readInTurn) {
  if (spawnSync(PYTHON, ['-c', 'import segyio']).status !== 0) return 'needs python3-segyio';
  const some = segyBytes(wholeTraces(100, 1501, 30_000), { code });
  writeFileSync(path, Buffer.concat([some, ...Array(19).fill(some.subarray(3600))]));
  const python = spawn(PYTHON, [BASELINE, path], { stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface(python.stdout)[Symbol.asyncIterator]();
  const timeSegyio = async () => {
    python.stdin.write('\n');
    return Number((await answers.next()).value);
  };
  try {
    return await ratio(timeReading(path, read), timeSegyio);
  } finally {
    python.stdin.end();
  }
}

function infoOnLargeAndSmall(folder) {
  const [large, small] = [2e9, 1e6].map((size) => {
    const path = join(folder, `${size}.sgy`);
    writeLargeSegy(path, size);
    return () =>
      wallSeconds(() => {
        const { status, stderr } = spikelet('info', path);
        if (status !== 0) throw new Error(stderr);
      });
  });
  return ratio(large, small);
}

function longAndShortTable(folder) {
  const random = Random.stream(1);
  const [long, short] = [300_000, 30_000].map((rows) => {
    const path = join(folder, `${rows}.csv`);
    const lines = Array.from({ length: rows }, (_, row) => [
      4 * row,
      random.normal(),
      random.normal(),
    ]);
    writeFileSync(path, `time_ms,a,b\n${lines.join('\n')}\n`);
    return timeReading(path);
  });
  return ratio(long, short);
}

export async function run(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'spikelet-bench-'));
  const line = join(folder, 'line.sgy');
  try {
    const rows = [
      ['Reading 2000 × 1501 IBM samples trace by trace, over segyio', await againstSegyio(line, 1)],
      ['The same with IEEE samples', await againstSegyio(line, 5)],
      ['The same with IBM samples, keeping all as float64', await againstSegyio(line, 1, tracesOf)],
      ['`info` on a 2 GB SEG-Y, over a 1 MB one', await infoOnLargeAndSmall(folder)],
      ['Reading a table of 300,000 rows, over 30,000', await longAndShortTable(folder)],
    ];
    return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
