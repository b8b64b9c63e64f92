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
import { LINES, readTraces } from '../support/field-data.ts';

const allTraces = (count) => Array.from({ length: count }, (_, index) => index + 1);

function deconvolveLine(context, path, options) {
  const cli = commandLine(context);
  const summary = cli.json(`run ${options} --out a --format npy`, path);
  const { mean: phase, sd } = summary.parameters.phase_deg;
  context.diagnostic(
    `${summary.seconds.toFixed(0)} s, ${summary.iterations} iterations, phase ${phase.toFixed(0)}° ` +
      `± ${sd.toFixed(0)}° (kurtosis ${summary.kurtosis_phase_deg}°). ${summary.verdict}`,
  );
  const traces = readTraces(cli.path('a/reflectivity.npy'), allTraces);
  return { wavelet: cli.columns('a/wavelet.csv').amplitude, traces };
}

/** In place, with no realignment. `other` has every `step`th trace of `one`. */
function agreement(context, one, other, step) {
  const figures = {
    wavelet: correlation(one.wavelet, other.wavelet),
    reflectivity: mean(other.traces.map((trace, i) => correlation(trace, one.traces[i * step]))),
    neighbours: mean(one.traces.slice(1).map((trace, i) => correlation(trace, one.traces[i]))),
  };
  context.diagnostic(JSON.stringify(figures));
  return figures;
}

test('24 neighbouring NPRA traces: seeds agree in place, and there are no stripes', (t) => {
  const [one, other] = [1, 2].map((seed) =>
    deconvolveLine(t, LINES.NPRA, `--traces 201:224 --window 1s:3s --seed ${seed}`),
  );
  const { wavelet, reflectivity, neighbours } = agreement(t, one, other, 1);
  assert.ok(wavelet >= 0.97 && reflectivity >= 0.92 && neighbours >= 0.88);
});

for (const [name, path] of Object.entries(LINES)) {
  test(`the whole ${name} line from 1 to 3 s: seeds agree in place`, (t) => {
    const one = deconvolveLine(t, path, '--window 1s:3s --seed 1');
    // With the same first stage, every tenth trace comes out as it would in the whole line.
    const all = `1:${one.traces.length}`;
    const other = deconvolveLine(
      t,
      path,
      `--window 1s:3s --seed 2 --wavelet-traces ${all} --traces ${all}:10`,
    );
    assert.ok(agreement(t, one, other, 10).reflectivity >= 0.95);
  });

  test(`the whole ${name} line on defaults: every sample has an estimate`, (t) => {
    const { traces } = deconvolveLine(t, path, '--seed 1');
    assert.ok(traces.every((trace) => trace.length === 1501 && trace.every(Number.isFinite)));
  });

  test(`turning 12 ${name} traces turns the wavelet with them`, (t) => {
    const cli = commandLine(t);
    const traces = readTraces(path, (count) => evenSpread(allTraces(count), 12));
    const [before, after] = [0, 70].map((degrees) => {
      const turned = traces.map((trace) => rotatePhase(trace, (degrees * Math.PI) / 180));
      writeFileSync(cli.path('turned.csv'), csvRows(turned));
      return cli.json('run turned.csv --dt 4ms --window 1s:3s --seed 1').parameters.phase_deg.mean;
    });
    const error = nearestPhase(after - before - 70);
    t.diagnostic(`from ${before.toFixed(1)}° to ${after.toFixed(1)}°: off by ${error.toFixed(1)}°`);
    assert.ok(Math.abs(error) < 20);
  });
}
