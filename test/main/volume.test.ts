import assert from 'node:assert/strict';
import { test } from 'node:test';
import { simulateLine } from '../../src-core/simulation/line.ts';
import { JobFolder } from '../../src-main/cluster/job-folder.ts';
import { exportSimulation } from '../../src-main/export/simulation-files.ts';
import { range } from '../support/deconvolve.ts';
import { scratchSession } from '../support/window/session.ts';

test('cuts through a volume hold the right traces, and a set-up becomes a job folder', async (t) => {
  const { ask, refusal, finish, open, path } = scratchSession(t);
  const volume = simulateLine({ inlines: 3, crosslines: 5, sites: 60, seed: 1 });
  exportSimulation(volume, path('sim'), false);
  const { source } = await open(path('sim', 'data.sgy'));
  // The last crossing has no trace.
  const settings = { traces: range(1, 13), crosslines: range(2, 4), iterations: 10, seed: 1 };
  const [run, line] = await finish([
    { source, settings },
    { source, settings: { ...settings, inlines: range(2) } },
  ]);
  const grid = await ask('volumeGrid', { run });
  assert.deepEqual(grid, { inlines: range(1, 3), crosslines: range(2, 4) });
  assert.equal(await ask('volumeGrid', { run: line }), null);
  assert.equal(await ask('traceAt', { run, inline: 2, crossline: 4 }), 9);
  assert.equal(await ask('traceAt', { run, inline: 3, crossline: 4 }), null);

  const of = { run, layer: 'data' };
  const at = (trace) => (trace ? Math.fround(volume.traces[trace - 1].data[20]) : NaN);
  const tile = async (grid, cut) => [...(await ask('sectionTile', { of, grid, cut })).values];
  const oneSample = { start: 0.08, step: 0.004, rows: 1 };
  assert.deepEqual(
    await tile({ ...oneSample, traces: grid.crosslines }, { along: 'inline', at: 2 }),
    [7, 8, 9].map(at),
  );
  assert.deepEqual(
    await tile({ ...oneSample, traces: grid.inlines }, { along: 'crossline', at: 4 }),
    [4, 9, 0].map(at),
  );
  assert.deepEqual(
    await tile(
      { traces: grid.crosslines, start: 1, step: 1, rows: 3 },
      { along: 'time', at: 0.08 },
    ),
    [2, 7, 12, 3, 8, 13, 4, 9, 0].map(at),
  );
  assert.deepEqual(await tile({ ...oneSample, traces: range(3, 7) }), [3, 4, 0, 0, 7].map(at));

  assert.match(await refusal('saveJobFolder', { source, settings, shards: 0 }), /from 1 to/);
  await ask('saveJobFolder', { source, settings, shards: 3 });
  const folder = new JobFolder(path('out'));
  assert.deepEqual(
    folder.shards.map((shard) => folder.tracesOf(shard)),
    [
      [2, 3, 4],
      [7, 8, 9],
      [12, 13],
    ],
  );
});
