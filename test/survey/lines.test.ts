/** The field lines on defaults. These take many minutes, so they have a command of their own. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { csvRows } from '../../src-core/formats/csv-writer.ts';
import { rotatePhase } from '../../src-core/numerics/analytic-signal.ts';
import { evenSpread } from '../../src-core/numerics/spread.ts';
import { correlation, mean } from '../../src-core/numerics/summary.ts';
import { nearestPhase } from '../../src-core/signal/phase.ts';
import { commandLine } from '../support/command-line.ts';
import { fieldPath, LINES, readTraces } from '../support/field-data.ts';

const allTraces = (count) => Array.from({ length: count }, (_, index) => index + 1);

const RECORDS = {
  ...LINES,
  F3: fieldPath('f3/Seismic_Arbline.sgy'),
  Teapot: fieldPath('teapot/lineE.sgy'),
};

function deconvolveLine(context, path, options) {
  const cli = commandLine(context);
  const summary = cli.json(`run ${options} --out a --format npy`, path);
  const { mean: phase, sd } = summary.parameters.phase_deg;
  context.diagnostic(
    `${summary.seconds.toFixed(0)} s, ${summary.iterations} iterations, phase ${phase.toFixed(0)}° ` +
      `± ${sd.toFixed(0)}°. ${summary.verdict}`,
  );
  const [traces, bandlimited] = ['reflectivity', 'bandlimited_reflectivity'].map((layer) =>
    readTraces(cli.path(`a/${layer}.npy`), allTraces),
  );
  return { summary, traces, bandlimited };
}

/** In place, with no realignment. */
const agreement = (one, other) => mean(one.map((trace, i) => correlation(trace, other[i])));
const between = (traces, first, end) => traces.map((trace) => trace.subarray(first, end));
const lateral = (traces) => agreement(traces.slice(1), traces);

for (const [name, path] of Object.entries(RECORDS)) {
  test(`the whole ${name} line on defaults: three seeds converge and agree`, (t) => {
    const whole = deconvolveLine(t, path, '--seed 1');
    assert.ok(whole.traces.every((trace) => trace.every(Number.isFinite)));
    // With the same first stage, every tenth trace comes out as it would in the whole line.
    const all = `1:${whole.traces.length}`;
    const others = [2, 3].map((seed) =>
      deconvolveLine(t, path, `--seed ${seed} --wavelet-traces ${all} --traces ${all}:10`),
    );
    const seeds = [
      whole.traces.filter((_, i) => i % 10 === 0),
      ...others.map(({ traces }) => traces),
    ];
    const figures = seeds.map((traces, i) => agreement(traces, seeds[(i + 1) % 3]));
    t.diagnostic(`seeds agree at ${figures.map((value) => value.toFixed(3)).join(', ')}`);
    assert.ok([whole, ...others].every(({ summary }) => summary.converged && summary.usable));
    assert.ok(Math.min(...figures) >= 0.97);
    if (name !== 'NPRA') return;
    const [input, result] = [readTraces(path, allTraces), whole.bandlimited].map((traces) =>
      lateral(between(traces, 1125, 1376)),
    );
    t.diagnostic(
      `neighbours from 4.5 to 5.5 s: input ${input.toFixed(3)}, result ${result.toFixed(3)}`,
    );
    assert.ok(result >= input);
  });
}

test('two windows of Penobscot agree where they overlap', (t) => {
  const [early, late] = ['0.2s:1.6s', '0.8s:2.8s'].map(
    (window) =>
      deconvolveLine(t, LINES.Penobscot, `--traces 166:190 --window ${window} --seed 1`)
        .bandlimited,
  );
  const figure = agreement(between(early, 150, 351), between(late, 0, 201));
  t.diagnostic(`they agree at ${figure.toFixed(3)}`);
  assert.ok(figure >= 0.9);
});

for (const [name, path] of Object.entries(LINES)) {
  test(`rotating 12 ${name} traces rotates a blind wavelet with them`, (t) => {
    const cli = commandLine(t);
    const traces = readTraces(path, (count) => evenSpread(allTraces(count), 12));
    const [before, after] = [0, 70].map((degrees) => {
      const rotated = traces.map((trace) => rotatePhase(trace, (degrees * Math.PI) / 180));
      writeFileSync(cli.path('rotated.csv'), csvRows(rotated));
      const summary = cli.json('run rotated.csv --dt 4ms --window 1s:3s --phase constant --seed 1');
      const { mean: phase, sd } = summary.parameters.phase_deg;
      t.diagnostic(
        `${phase.toFixed(0)}° ± ${sd.toFixed(0)}° in ${summary.seconds.toFixed(0)} s. ${summary.verdict}`,
      );
      return phase;
    });
    const error = nearestPhase(after - before - 70);
    t.diagnostic(`off by ${error.toFixed(1)}°`);
    assert.ok(Math.abs(error) < 20);
  });
}
