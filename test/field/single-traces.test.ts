import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { correlation } from '../../src-core/numerics/summary.ts';
import { convolve } from '../../src-core/numerics/vectors.ts';
import { commandLine } from '../support/command-line.ts';
import { LINES } from '../support/field-data.ts';
import { bestMatch } from '../support/fista.ts';
import { assertAllNear } from '../support/runs/assertions.ts';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

for (const [name, path] of Object.entries(LINES)) {
  test(`${name}, 1 to 3 s, on defaults: runs converge, two seeds agree, and the export fits in place`, (t) => {
    const cli = commandLine(t);
    const [wavelets, reflectivities, fits, summaries] = [[], [], [], []];
    for (const trace of [120, 280, 440]) {
      const [one, other] = [1, 2].map((seed) => {
        const out = `${trace}-${seed}`;
        summaries.push(
          cli.json(`run --traces ${trace} --window 1s:3s --seed ${seed} --out ${out}`, path),
        );
        const { data, reflectivity } = cli.columns(`${out}/estimates.csv`);
        const { time_s, amplitude } = cli.columns(`${out}/wavelet.csv`);
        const model = convolve(Float64Array.from(reflectivity), Float64Array.from(amplitude));
        fits.push(correlation(model.subarray(time_s.indexOf(0)).subarray(0, data.length), data));
        return { reflectivity, amplitude };
      });
      wavelets.push(bestMatch(one.amplitude, other.amplitude).correlation);
      reflectivities.push(bestMatch(one.reflectivity, other.reflectivity).correlation);
    }
    const converged = summaries.filter((summary) => summary.converged).length;
    t.diagnostic(
      `wavelet ${median(wavelets).toFixed(3)}, reflectivity ${median(reflectivities).toFixed(3)}, ` +
        `least fit ${Math.min(...fits).toFixed(3)}, ${converged} of ${summaries.length} converged`,
    );
    assert.equal(converged, summaries.length, summaries.map(({ verdict }) => verdict).join('\n'));
    assert.ok(median(wavelets) >= 0.97);
    assert.ok(median(reflectivities) >= 0.92);
    // wavelet.csv is for the middle of the window, and the wavelet changes towards its ends.
    assert.ok(Math.min(...fits) >= 0.9);
    assert.ok(
      summaries.every((summary) => summary.usable && summary.model.noise.source === 'neighbours'),
    );
  });
}

test('chains that have had no time to mix are not called converged', (t) => {
  // Under one steady wavelet an independent draw of the phase takes about 200 iterations.
  const { converged, verdict } = commandLine(t).json(
    'run --traces 280 --window 1s:3s --noise floored --iterations 100 --burn-in 20 --seed 1',
    LINES.NPRA,
  );
  assert.equal(converged, false);
  assert.match(verdict, /R-hat|effective draws/);
});

const READ_WITH_SEGYIO = `
import json, sys, segyio
def describe(path, indices):
    with segyio.open(path, ignore_geometry=True) as f:
        return dict(times=f.samples.tolist(),
                    samples=[float(v) for i in indices for v in f.trace[i]],
                    headers=[{str(k): v for k, v in f.header[i].items()} for i in indices])
print(json.dumps([describe(sys.argv[1], [9, 177]), describe(sys.argv[2], [0, 1])]))`;

test("segyio reads a run's SEG-Y with the source's headers, the window's times and the CSV's samples", (t) => {
  const cli = commandLine(t);
  cli.succeed(
    'run --traces 10:178:168 --window 1s:2s --iterations 60 --seed 1 --out a --format csv,sgy',
    LINES.Penobscot,
  );
  const python = spawnSync('/usr/bin/python3', [
    '-c',
    READ_WITH_SEGYIO,
    LINES.Penobscot,
    cli.path('a/reflectivity.sgy'),
  ]);
  assert.equal(python.status, 0, String(python.stderr));
  const [source, exported] = JSON.parse(python.stdout);
  assert.deepEqual([exported.times[0], exported.times.at(-1)], [1000, 2000]);
  assertAllNear(exported.samples, cli.columns('a/estimates.csv').reflectivity, 1e-6);
  const window = { DelayRecordingTime: 1000, TRACE_SAMPLE_COUNT: 251 };
  assert.deepEqual(
    exported.headers,
    source.headers.map((header) => ({ ...header, ...window })),
  );
});
