/** The field lines on defaults. These take many minutes, so they have a command of their own. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { nearestPhase } from '../../src-core/estimates/phase.ts';
import { csvRows } from '../../src-core/formats/csv-writer.ts';
import { turnPhase } from '../../src-core/numerics/analytic-signal.ts';
import { evenSpread } from '../../src-core/numerics/spread.ts';
import { correlation, mean } from '../../src-core/numerics/summary.ts';
import { commandLine } from '../support/command-line.ts';
import { byTrace, fieldPath, LINES, readTraces } from '../support/field-data.ts';

/** The agreement of two seeds, in place, with no realignment. */
function agreement(context, path, options) {
  const cli = commandLine(context);
  const [one, other] = [1, 2].map((seed) => {
    const summary = cli.json(`run ${options} --seed ${seed} --out ${seed}`, path);
    const { mean: phase, sd } = summary.parameters.phase_deg;
    context.diagnostic(
      `${summary.seconds.toFixed(0)} s, phase ${phase.toFixed(0)}° ± ${sd.toFixed(0)}° ` +
        `(kurtosis ${summary.kurtosis_phase_deg}°). ${summary.verdict}`,
    );
    return {
      wavelet: cli.columns(`${seed}/wavelet.csv`).amplitude,
      traces: byTrace(cli.columns(`${seed}/estimates.csv`), 'reflectivity'),
    };
  });
  const figures = {
    wavelet: correlation(one.wavelet, other.wavelet),
    reflectivity: mean(one.traces.map((trace, i) => correlation(trace, other.traces[i]))),
    neighbours: mean(one.traces.slice(1).map((trace, i) => correlation(trace, one.traces[i]))),
  };
  context.diagnostic(JSON.stringify(figures));
  return figures;
}

test('24 neighbouring NPRA traces: seeds agree in place, and there are no stripes', (t) => {
  const { wavelet, reflectivity, neighbours } = agreement(
    t,
    LINES.NPRA,
    '--traces 201:224 --window 1s:3s',
  );
  assert.ok(wavelet >= 0.97 && reflectivity >= 0.92 && neighbours >= 0.88);
});

for (const [name, path] of Object.entries(LINES)) {
  test(`the whole ${name} line: seeds agree in place`, (t) => {
    assert.ok(agreement(t, path, '--window 1s:3s').reflectivity >= 0.95);
  });

  test(`turning 12 ${name} traces turns the wavelet with them`, (t) => {
    const cli = commandLine(t);
    const traces = readTraces(path, (count) =>
      evenSpread(
        Array.from({ length: count }, (_, i) => i + 1),
        12,
      ),
    );
    const [before, after] = [0, 70].map((degrees) => {
      const turned = traces.map((trace) => turnPhase(trace, (degrees * Math.PI) / 180));
      writeFileSync(cli.path('turned.csv'), csvRows(turned));
      return cli.json('run turned.csv --dt 4ms --window 1s:3s --seed 1').parameters.phase_deg.mean;
    });
    const error = nearestPhase(after - before - 70);
    t.diagnostic(`from ${before.toFixed(1)}° to ${after.toFixed(1)}°: off by ${error.toFixed(1)}°`);
    assert.ok(Math.abs(error) < 20);
  });
}
