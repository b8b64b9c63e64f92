import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Command } from 'commander';
import { CHECKSHOT_OPTIONS } from '../../src-core/formats/side-files/options.ts';
import { addOptionFlags, optionsFrom, readOptionsFrom } from '../../src-main/cli/read-flags.ts';
import { dt1Bytes } from '../support/formats/radar.ts';
import { READ_OPTION_FIELDS, readOptionsSchema } from '../../src-core/formats/read-options.ts';
import { spikelet } from '../support/formats/cli.ts';
import { lasText } from '../support/formats/las.ts';
import { writeLargeSegy } from '../support/formats/large-segy.ts';
import { scratchFolder } from '../support/formats/scratch.ts';
import { segyBytes } from '../support/formats/segy.ts';
import { assertRefused, open, samplesOf } from '../support/formats/traces.ts';

function fileWith(t, name, content) {
  const path = join(scratchFolder(t), name);
  writeFileSync(path, content);
  return path;
}

test('info prints JSON alone, with its guesses and warnings', (t) => {
  const bytes = segyBytes(
    [
      [1, 2],
      [3, 4],
      [5, 6],
    ],
    { little: true, header: () => ({ '109:i2': 8 }) },
  );
  const { status, stdout } = spikelet(
    'info',
    fileWith(t, 'cut.dat', bytes.subarray(0, -1)),
    '--json',
  );
  const { format, traces, samples, dt_s, t0_s, warnings, guesses } = JSON.parse(stdout);
  assert.deepEqual([status, format, traces, samples, dt_s, t0_s], [0, 'segy', 2, 2, 0.004, 0.008]);
  assert.match(warnings[0], /cut off/);
  assert.ok(guesses.some(({ value, option }) => value === 'little' && option === '--byte-order'));
});

test('info describes a well log', (t) => {
  const { stdout } = spikelet('info', fileWith(t, 'well.txt', lasText()));
  assert.match(stdout, /Well +Tern 1\n[^]*DT \(US\/M\) +2 values, 100 to 101 M/);
});

test('convert asks for what it lacks, and replaces nothing unasked', (t) => {
  const path = fileWith(t, 'trace.csv', '=cmd\n1.5\n-2\n');
  const out = `${path}.sgy`;
  const refused = spikelet('convert', path, out);
  assert.deepEqual(
    [refused.status, /--dt/.test(refused.stderr), existsSync(out)],
    [2, true, false],
  );

  writeFileSync(out, 'mine');
  assert.match(spikelet('convert', path, out, '--dt', '2ms').stderr, /--force/);
  assert.equal(spikelet('convert', path, out, '--dt', '2ms', '--force').status, 0);
  const file = open(readFileSync(out));
  assert.deepEqual([samplesOf(file), file.info.dt], [[[1.5, -2]], 0.002]);
  assert.match(spikelet('convert', path, path, '--force').stderr, /source itself/);
});

test('flags become options, and bad ones are named', () => {
  const flags = { dt: '4ms', inlineByte: '9', layout: 'rows', json: true };
  assert.deepEqual(readOptionsFrom(flags), { dt: 0.004, inlineByte: 9, layout: 'rows' });
  assertRefused(() => readOptionsFrom({ dt: '4' }), /--dt is "4"/);
  assertRefused(() => readOptionsFrom({ dt: '0ms' }), /--dt is "0ms"/);
  assertRefused(() => readOptionsFrom({ xByte: '240' }), /--x-byte is "240"/);
});

test('every option has a flag, and a place in the manual', () => {
  const manual = readFileSync(new URL('../../docs/formats.md', import.meta.url), 'utf8');
  const keys = READ_OPTION_FIELDS.map(({ key }) => key);
  assert.deepEqual(keys.sort(), Object.keys(readOptionsSchema.shape).sort());
  for (const { flag } of READ_OPTION_FIELDS) assert.ok(manual.includes(`\`${flag}`), flag);
});

test('the last trace of a file above 2 GB is read in under 200 MB', (t) => {
  const path = join(scratchFolder(t), 'large.sgy');
  const traces = writeLargeSegy(path, 2.2e9);
  const script = `
    import { withTraceFile } from '${new URL('../../src-main/files/trace-source.ts', import.meta.url)}';
    const { samples } = withTraceFile(process.argv[1], {}, (file) => file.readTrace(file.info.traces - 1));
    console.log(JSON.stringify([samples[0], process.resourceUsage().maxRSS]));`;
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script, path]);
  const [marker, kilobytes] = JSON.parse(stdout);
  assert.equal(marker, traces);
  assert.ok(kilobytes < 200_000, `${kilobytes} kB`);
});

test('a DT1 file finds its .HD, and is described in nanoseconds', (context) => {
  const folder = scratchFolder(context);
  writeFileSync(join(folder, 'line.dt1'), dt1Bytes([[1, 2, 3, 4]]));
  writeFileSync(join(folder, 'line.HD'), 'NUMBER OF PTS/TRC = 4\nTOTAL TIME WINDOW = 2\n');
  assert.match(
    spikelet('info', join(folder, 'line.dt1')).stdout,
    /Interval +0.5 ns\nTime +0 to 1.5 ns/,
  );
});

test("a side file's options come from flags that start with its name", () => {
  const parse = (...args) => {
    const command = addOptionFlags(new Command(), CHECKSHOT_OPTIONS.fields, 'Checkshots:');
    return optionsFrom(CHECKSHOT_OPTIONS, command.parse(args, { from: 'user' }).opts());
  };
  assert.deepEqual(parse('--checkshots-datum', '25', '--checkshots-travel', 'one-way'), {
    datum: 25,
    travel: 'one-way',
  });
  assert.throws(() => parse('--checkshots-datum', 'high'), /--checkshots-datum is "high"/);
});
