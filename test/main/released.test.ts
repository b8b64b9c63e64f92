/** What release 0.1.0 saved still opens, and what was written against it still works. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { commandLine, ROOT } from '../support/command-line.ts';
import * as released from '../support/released.ts';
import { assertAllNear } from '../support/runs/assertions.ts';
import { readColumns } from '../support/runs/made-up-runs.ts';

const { PROJECT, RELEASED, RUNS } = released;
const recorded = (name) => JSON.parse(readFileSync(join(RELEASED, name), 'utf8'));

function withProject(context) {
  const cli = commandLine(context);
  released.copyProject(cli);
  return cli;
}

/** Each list may have grown. A table's columns also keep their places. */
function assertKept(found, expected) {
  for (const [where, names] of Object.entries(expected)) {
    assert.ok(found[where], `${where} has gone`);
    const kept = where.endsWith('.csv')
      ? found[where].slice(0, names.length)
      : names.filter((name) => found[where].includes(name));
    assert.deepEqual(kept, names, where);
  }
}

test('its finished, tied and merged runs export to the same bytes', (t) => {
  const cli = withProject(t);
  for (const [name, expected] of Object.entries(recorded('exports.json'))) {
    assert.partialDeepStrictEqual(released.exportOf(cli, name), expected);
  }
});

test('its paused trace and its paused line end as they did in that release', (t) => {
  const cli = withProject(t);
  for (const name of released.PAUSED) {
    cli.succeed(`resume ${RUNS[name]} ${PROJECT} --out ${name}`);
    const found = cli.columns(`${name}/estimates.csv`);
    const expected = readColumns(join(RELEASED, `resumed-${RUNS[name]}.csv`));
    // Another runtime may round its logarithms differently.
    for (const column of Object.keys(expected)) {
      assertAllNear(found[column], expected[column], 1e-9);
    }
  }
});

test('every command keeps its flags', (t) => {
  assertKept(released.flagsOf(commandLine(t)), recorded('interface.json').flags);
});

test('every output keeps its columns and fields, and the library its calls', async (t) => {
  const cli = withProject(t);
  const { outputs, library } = recorded('interface.json');
  assertKept(released.outputsOf(cli), outputs);
  assertKept(await released.libraryOf(ROOT, cli.path('simulate/data.sgy')), library);
});
