import assert from 'node:assert/strict';
import { test } from 'node:test';
import { alongDip, localDip } from '../../../src-core/conditioning/dip.ts';
import { lineVariance } from '../../../src-core/conditioning/spectra.ts';
import { whiten } from '../../../src-core/conditioning/whitening.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { mean } from '../../../src-core/numerics/summary.ts';
import { sum } from '../../../src-core/numerics/vectors.ts';
import { planFirstStage } from '../../../src-core/planning/first-plan.ts';
import { scaleGather } from '../../../src-core/planning/scaling.ts';
import { Frames } from '../../../src-core/signal/frames.ts';
import { smoothed } from '../../../src-core/signal/smoothing.ts';
import { fileSurroundings, gatherOf } from '../../../src-core/survey/neighbours.ts';
import { fileOf, jobOf, simulate } from '../../support/deconvolve.ts';
import { rockLine } from '../../support/rock.ts';
import { assertAllNear, assertNear } from '../../support/runs/assertions.ts';
import { sample } from '../../support/statistics.ts';

function measured(traces, settings = {}) {
  const job = jobOf(traces, settings);
  const around = fileSurroundings(fileOf(traces), job.settings);
  const gather = (trace) => gatherOf(around.window(trace), around, job.settings);
  const plan = planFirstStage({
    job,
    density: 'dense',
    gathers: job.waveletWindows.map(({ trace }) => gather(trace)),
    surveyed: job.surveyTraces.map(gather),
  });
  const { spectra, bands } = plan.measured;
  const whitened = (trace) =>
    whiten(scaleGather(gather(trace), job.settings), spectra, { noise: 0.1, error: 0.1 });
  return { spec: plan.spec, spectra, bands, whitened };
}

test('frames add up to the series again, and a running mean is near a Gaussian', () => {
  const random = Random.stream(1);
  const values = sample(101, () => random.normal());
  const frames = new Frames(32);
  assertAllNear(
    frames.filter(values, () => new Float64Array(frames.bins).fill(1)),
    values,
    1e-12,
  );
  const gaussian = values.map(
    (_, n) => Math.exp(-0.5 * ((n - 50) / 9.5) ** 2) / (9.5 * Math.sqrt(2 * Math.PI)),
  );
  assertAllNear(smoothed(new Float64Array(101).with(50, 1), 9.5), gaussian, 0.003);
});

test('the dip of plane beds is found between samples, and reading along it lays them flat', () => {
  const bed = (time) =>
    Math.sin(0.7 * time) + Math.sin(0.31 * time + 1) + 0.5 * Math.sin(1.1 * time);
  for (const dip of [-1.7, 0.4]) {
    const line = [-2, -1, 0, 1, 2].map((k) =>
      Float64Array.from({ length: 200 }, (_, n) => bed(n - k * dip)),
    );
    const found = localDip(line, 4, 30);
    assertNear(found[100], dip, 0.05);
    assertAllNear(alongDip(line[4], found, 2).slice(20, 180), line[2].slice(20, 180), 0.2);
  }
});

for (const [name, conditions] of Object.entries({
  strong: { snrDb: 4 },
  usual: { snrDb: 12 },
  'under absorption, the': { snrDb: 12, q: 60, frequency: 40 },
  smeared: { snrDb: 8, smear: 1 },
})) {
  test(`${name} noise is measured within a fifth, in spite of folds and a fault`, () => {
    const line = rockLine({ traces: 40, ...conditions });
    const { spec, spectra } = measured(line.data);
    assert.deepEqual([spec.noise.source, spec.noise.neighbours], ['neighbours', 3]);
    assertNear(Math.sqrt(lineVariance(spectra, 'noise')) / line.noiseSd, 1, 0.2);
    assert.equal(spectra.noiseCorrelation > 0.6, conditions.smear > 0);
  });
}

test('under absorption the wavelet and the band fall with time', () => {
  const { spectra, bands } = measured(rockLine({ seconds: 2.4, q: 50, frequency: 40 }).data);
  const centroid = (row) => sum(row.map((power, bin) => power * bin)) / sum(row);
  assert.ok(centroid(spectra.wavelet.rows.at(-2)) < 0.75 * centroid(spectra.wavelet.rows[1]));
  assert.ok(bands.rows.at(-1)[3] < 0.85 * bands.rows[0][3]);
});

test('unrelated traces are not taken for neighbours, nor for noise', () => {
  const traces = Array.from(
    { length: 12 },
    (_, seed) => simulate({ seed, sites: 300, lambda: 0.8 }).data,
  );
  const { spec, spectra } = measured(traces);
  assert.deepEqual([spec.noise.source, spec.noise.neighbours], ['assumed', 0]);
  assert.ok(lineVariance(spectra, 'signal') > 10 * lineVariance(spectra, 'noise'));
});

test('whitened data has the power of its noise and its wavelet, and neighbours raise the wavelet', () => {
  const { data } = rockLine({ snrDb: 4 });
  const snrOf = ({ response }) =>
    mean(response.rows.map((row) => mean(row.map((gain) => gain * gain))));
  const [alone, informed] = [0, 3].map((neighbours) => measured(data, { neighbours }).whitened(8));
  for (const trace of [alone, informed]) {
    assertNear(mean(trace.samples.map((value) => value * value)) / (1 + snrOf(trace)), 1, 0.25);
  }
  assert.ok(snrOf(informed) > 1.5 * snrOf(alone));
});
