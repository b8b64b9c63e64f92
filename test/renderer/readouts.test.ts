import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Random } from '../../src-core/numerics/random.ts';
import { zoomed } from '../../src-renderer/charts/ranges.ts';
import { Frame, gridFor, wholeOf } from '../../src-renderer/section/frame.ts';
import { cellAt, readout } from '../../src-renderer/section/readout.ts';
import { saveRun } from '../support/runs/made-up-runs.ts';
import { readTable } from '../support/window/environment.ts';
import { scratchSession } from '../support/window/session.ts';

const NAMES = { x: 'Trace', unit: ' s' };

test("readouts give the CSV's value at the place they name, at any size and zoom", async (t) => {
  const { session, ask, path } = scratchSession(t);
  const random = Random.stream(1, 0);
  const between = (low, high) => low + (high - low) * random.uniform();
  const noise = () => Array.from({ length: 300 }, () => Math.fround(between(-2, 2)));
  const traces = Object.fromEntries(
    Array.from({ length: 90 }, (_, i) => [101 + 2 * i, { reflectivity: noise(), t0: 1 }]),
  );
  const run = saveRun(session.workbench.project, { traces });
  await ask('exportRun', { run, format: 'csv' });
  const rows = readTable(path('out', 'estimates.csv'));
  const csv = new Map(rows.map((row) => [`${row.trace} ${row.time_s}`, row.reflectivity]));

  const of = { run, layer: 'reflectivity' };
  const extent = await ask('sectionExtent', { of });
  const whole = wholeOf(extent);
  const served = { inView: 0, byCell: 0 };
  for (let view = 0; view < 20; view++) {
    const zoom = (limits) => zoomed(limits, between(0.05, 1.2), between(0, 1), limits);
    const size = { width: between(100, 400), height: between(100, 400) };
    const frame = new Frame({ x: zoom(whole.x), y: zoom(whole.y) }, size);
    const tile = await ask('sectionTile', { of, grid: gridFor(frame, extent) });
    for (let point = 0; point < 15; point++) {
      const place = frame.placeAt(between(54, size.width), between(4, size.height - 34), extent);
      const inView = readout(tile, place, extent.dt, NAMES);
      const cell = await ask('sectionTile', { of, grid: cellAt(place, extent.dt) });
      const [, trace, time, value] = /^trace (\d+) · (\S+) s · (\S+)$/
        .exec(inView ?? readout(cell, place, extent.dt, NAMES))
        .map(Number);
      assert.deepEqual({ trace, time }, place);
      assert.equal(value, Number(csv.get(`${trace} ${time}`).toPrecision(4)));
      served[inView ? 'inView' : 'byCell']++;
    }
  }
  assert.ok(served.inView > 30 && served.byCell > 30, JSON.stringify(served));
});
