import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { deconvolve, openTraces, scoreImpedance } from 'spikelet';
import { lowPassed } from '../../src-core/background/rock.ts';
import { assertRefused, assertSameFiles, commandLine } from '../support/command-line.ts';
import { DT, range } from '../support/deconvolve.ts';
import { scoreAgainst, trueLogImpedance, wellAt } from '../support/impedance.ts';
import { rockLine } from '../support/rock.ts';
import { assertAllNear } from '../support/runs/assertions.ts';
import { writeLine } from '../support/window/session.ts';

const line = rockLine({ phase: 30, traces: 40, seconds: 1 });
const truth = trueLogImpedance(line);
const smooth = truth.map((trace) => lowPassed(trace, 5 * DT).map(Math.exp));
const data = { traces: line.data, dt: DT };
const SHORT = '--seed 1 --chains 2 --iterations 60 --workers 1';

function withLine(context) {
  const cli = commandLine(context);
  const write = (name, traces) =>
    writeLine(cli.path(name), traces.length, traces[0].length, (trace, n) => traces[trace][n]);
  write('line.sgy', line.data);
  write('smooth.sgy', smooth);
  return { ...cli, write };
}

function assertBetterThanBackground(result) {
  const { error, background, coverage } = scoreAgainst(truth, result);
  assert.ok(error < 0.85 * background, `${error} against ${background}`);
  assert.ok(coverage > 0.8 && coverage < 0.98, `${coverage}`);
}

test('from a well, blind, the impedance beats its background and its intervals hold', async () => {
  const result = await deconvolve(data, {
    traces: range(14, 24, 5),
    wells: [wellAt(truth, 3)],
    seed: 1,
  });
  assertBetterThanBackground(result);
  const { result: ours, background, runningSum } = scoreImpedance(result, wellAt(truth, 19));
  assert.ok(ours.error < Math.min(background.error, runningSum.error));
  assert.throws(() => scoreImpedance(result, wellAt(truth, 3)), /no trace 3/);
});

test('so it does from a background and a wavelet at its scale, on a single trace too', async () => {
  const settings = {
    wavelet: { name: 'true', ...line.wavelet },
    background: { traces: smooth, dt: DT },
    coherentSnr: 12,
    seed: 1,
  };
  const result = await deconvolve(data, { ...settings, traces: range(4, 24, 10) });
  assertBetterThanBackground(result);
  assert.equal(result.settings.background, settings.background);
  assertBetterThanBackground(await deconvolve(data, { ...settings, traces: range(14) }));
});

test('a background that does not fit is refused with its remedy (slow)', (t) => {
  const { attempt, write } = withLine(t);
  const refuses = (traces, message) => {
    write('bad.sgy', traces);
    assertRefused(attempt(`run line.sgy --traces 3:4 --background bad.sgy ${SHORT}`), message);
  };
  refuses(smooth.slice(1), /it has 39 traces, and the data 40\. Export it with the same/);
  refuses(
    smooth.map((trace) => trace.subarray(1)),
    /trace 3 has \d+ samples/,
  );
  refuses(
    smooth.with(3, smooth[3].with(50, 0)),
    /not positive on trace 4 at 0\.2 s\. Give absolute/,
  );
  assertRefused(attempt('run line.sgy --wells W'), /no well "W".*spikelet well add/);
});

test('a cluster, a resumed run and the library give the same impedance (slow)', async (t) => {
  const { succeed, attempt, columns, path, write } = withLine(t);
  const run = `line.sgy --traces 3:6 --background smooth.sgy ${SHORT}`;
  succeed(`run ${run} --out here`);
  succeed(`cluster plan ${run} --shards 2 --dir job`);
  for (const shard of [2, 1]) succeed(`cluster work job ${shard} --workers 1`);
  succeed('cluster merge job --out merged --format csv');
  assertSameFiles(path('here'), path('merged'));

  const [file, background] = ['line.sgy', 'smooth.sgy'].map((name) => openTraces(path(name)));
  t.after(() => [file, background].forEach((one) => one.close()));
  const { traces } = await deconvolve(file, {
    traces: range(3, 6),
    background,
    seed: 1,
    chains: 2,
    iterations: 60,
  });
  assertAllNear(
    columns('here/estimates.csv').impedance_q95,
    traces.flatMap((one) => [...one.impedanceQ95]),
    0,
  );

  assertRefused(attempt('export 1 --report smooth.sgy --force'), /is an input/);
  write('smooth.sgy', smooth.toReversed());
  succeed('cluster merge job --out again --format csv');
  assertSameFiles(path('here'), path('again'));
  rmSync(path('job/shards'), { recursive: true });
  assertRefused(attempt('cluster work job 1'), /background.*has changed/);
  succeed('resume 1 --iterations 80 --out longer --workers 1');
  assertAllNear(
    columns('longer/estimates.csv').impedance.map(Math.log),
    columns('here/estimates.csv').impedance.map(Math.log),
    0.15,
  );
});

test('a well that is left out scores as it does in a run without it (slow)', (t) => {
  const { succeed, attempt, json, columns, path, text } = withLine(t);
  const run = `line.sgy --traces 3:23:10 ${SHORT}`;
  succeed(`run ${run}`);
  assertRefused(attempt('impedance 1'), /no absolute impedance.*--wells or --background/);
  for (const [name, trace] of Object.entries({ A: 3, '<B>': 23 })) {
    const rows = Array.from(truth[trace - 1], (value, n) => `${n * DT},${Math.exp(value)}`);
    writeFileSync(path('log.csv'), ['twt_s,impedance', ...rows].join('\n'));
    succeed(`well add log.csv --name ${name} --cdp ${100 + trace}`);
    succeed(`tie 1 --las ${name} --stretch --save --workers 1`);
  }
  succeed(`run ${run} --wells A,<B> --out both`);
  succeed(`cluster plan ${run} --wells A,<B> --shards 1 --dir job`);
  succeed('cluster work job 1 --workers 1');
  succeed('cluster merge job --out merged --format csv');
  assertSameFiles(path('both'), path('merged'));

  succeed(`run ${run} --wells A`);
  const [both, alone] = [json('impedance 2 --out wells'), json('impedance 4')].map(
    ({ wells }) => wells,
  );
  assert.deepEqual(
    both.map(({ role }) => role),
    ['own', 'left out', 'own', 'left out'],
  );
  assert.equal(alone[1].role, 'blind');
  assertAllNear([both[3].background.error], [alone[1].background.error], 0.005);
  assert.ok(both[2].background.error < both[3].background.error);
  assert.match(text('wells/at-wells.svg'), /&#60;B&#62; at trace 23, left out/);
  assert.equal(columns('wells/at-wells.csv').trace.length, 4 * truth[0].length);

  succeed(`run ${run} --wells A --background smooth.sgy`);
  assert.deepEqual(
    json('impedance 5').wells.map(({ role }) => role),
    ['calibrating', 'blind'],
  );
});
