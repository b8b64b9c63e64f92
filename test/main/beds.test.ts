import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { measureBed, openTraces, readHorizon, trackHorizon } from 'spikelet';
import { assertRefused, commandLine } from '../support/command-line.ts';
import { assertAllNear } from '../support/runs/assertions.ts';
import { coverage, rickerOn, scoreWedge, wedge } from '../support/wedge.ts';
import { writeLine } from '../support/window/session.ts';

const { data, picks, truth } = wedge({ count: 12 });
const wavelet = rickerOn(data.dt);
const RUN =
  'line.sgy --wavelet wavelet.csv --seed 1 --iterations 200 --wavelet-iterations 200 --workers 1';

/** The wedge, its wavelet, and its picks by CDP in milliseconds. */
function withWedge(context) {
  const cli = commandLine(context);
  const write = (name, heading, rows) =>
    writeFileSync(cli.path(name), [heading, ...rows].join('\n'));
  writeLine(cli.path('line.sgy'), 12, data.traces[0].length, (trace, n) => data.traces[trace][n]);
  write(
    'wavelet.csv',
    'time_s,amplitude',
    wavelet.amplitudes.map((value, n) => [(n - wavelet.origin) * data.dt, value]),
  );
  for (const [name, { times }] of Object.entries(picks)) {
    write(
      `${name}.csv`,
      'cdp,time_ms',
      times.map((time, i) => [101 + i, 1000 * time]),
    );
  }
  const file = openTraces(cli.path('line.sgy'));
  context.after(() => file.close());
  return { ...cli, write, file };
}

test('a wedge is measured alike from a run, from a cluster and by the library (slow)', async (t) => {
  const { succeed, json, attempt, columns, text, path, write, file } = withWedge(t);
  succeed('horizon add top.csv --name <Top>');
  succeed(`run ${RUN}`);
  const summary = json('bed 1 --top <Top> --base base.csv --out bed --workers 1');
  assert.deepEqual([summary.top, summary.measured, summary.resolved], ['<Top>', 12, 12]);
  assert.match(text('bed/bed.svg'), /&#60;Top&#62; to base.csv[^]*Thickness/);
  const table = columns('bed/bed.csv');
  const { error, amplitudeWorst } = scoreWedge(table, truth);
  assert.ok(error < 0.001 && amplitudeWorst < 0.08, `${error}, ${amplitudeWorst}`);
  assert.ok(coverage(table, 'thickness_s', truth.thickness) >= 0.8);
  assertAllNear(table.top_s, truth.top, 0.001);
  assert.equal(table.cdp[0], 101);

  succeed(`cluster plan ${RUN} --shards 1 --dir job`);
  succeed('cluster work job 1 --workers 1');
  succeed('cluster merge job');
  succeed('bed 2 --top top.csv --base base.csv --workers 1');
  assert.equal(text('bed-2/bed.csv'), text('bed/bed.csv'));

  const [top, base] = ['top.csv', 'base.csv'].map((name) => readHorizon(path(name), file));
  const settings = { wavelet, seed: 1, iterations: 200, waveletIterations: 200 };
  const bed = await measureBed(file, { top, base }, settings);
  assert.deepEqual(Object.keys(bed.columns), Object.keys(table));
  for (const [name, column] of Object.entries(table))
    assertAllNear(bed.columns[name], column, 1e-9);

  write('deep.csv', 'cdp,time_s', ['101,3', '112,3']);
  assertRefused(
    attempt('bed 1 --top deep.csv'),
    /no data at any pick of deep.csv.*Check the horizon's times/,
  );
  assertRefused(attempt('bed 1 --top base.csv --base <Top>'), /shallower horizon as the top/);
  assertRefused(attempt('bed 1 --top Tpo'), /neither a file nor a saved horizon.*<Top>/);
});

test('a horizon is tracked, followed by name, exported and removed (slow)', (t) => {
  const { succeed, json, attempt, columns, text, file } = withWedge(t);
  const track = 'horizon track line.sgy --trace 12 --time 278ms --name Sand';
  const tracked = json(track);
  assert.deepEqual([tracked.event, tracked.covered], ['peak', 12]);
  assertRefused(attempt(track), /already has a horizon "Sand".*--force/);
  succeed('horizon export Sand --out sand.csv');
  const { time_s: times } = columns('sand.csv');
  assertAllNear(times, truth.top, 0.004);
  assertAllNear(trackHorizon(file, { trace: 12, time: 0.278 }).times, times, 1e-9);

  const following = `${RUN} --traces 9 --horizon Sand --window -200ms:200ms`;
  succeed(`run ${following}`);
  succeed('bed 1 --top Sand --workers 1');
  const bed = columns('bed-1/bed.csv');
  assertAllNear([...bed.top_s, bed.top_amplitude[0] / 100], [truth.top[8], 0.01], 0.0005);
  assert.ok(!('thickness_s' in bed));
  succeed(
    `cluster plan ${RUN} --horizon Sand --window -200ms:200ms --shards 1 --dir job --defer-wavelet`,
  );
  assert.match(text('job/plan.json'), /"Sand"/);

  assertRefused(attempt('horizon remove Sand Shale'), /no horizon "Shale"/);
  assert.equal(json('horizon list')[0].picks, 12);
  succeed('horizon remove Sand');
  assert.deepEqual(json('horizon list'), []);
});
