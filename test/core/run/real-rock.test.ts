/** Lines made from a log, which the model did not draw. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { correlation, mean } from '../../../src-core/numerics/summary.ts';
import { convolve, indexOfPeak, norm, paddedSlice } from '../../../src-core/numerics/vectors.ts';
import { SAMPLERS } from '../../../src-core/samplers/recipe.ts';
import { bandPass } from '../../../src-core/signal/band-pass.ts';
import { deconvolveHere, layersOf, DT, known, range, simulate } from '../../support/deconvolve.ts';
import { bestMatch } from '../../support/fista.ts';
import { BAND, rockLine, scoredRun } from '../../support/rock.ts';
import { assertNear, assertNote } from '../../support/runs/assertions.ts';

const SHORT = { noise: 'measured', waveletIterations: 40, iterations: 40, chains: 2 };
const line = rockLine({ snrDb: 6, phase: 15 });
const inBand = bandPass(BAND.map((corner) => corner * DT));

test('on defaults a noisy line beats a Wiener filter, within intervals that hold, and can be used', async () => {
  const { score, summary, settings } = await scoredRun(line, { traces: range(5, 12) });
  assert.ok(score.correlation.result > score.correlation.wiener + 0.02, JSON.stringify(score));
  assertNear(score.coverage, 0.88, 0.08);
  assert.equal(score.phase.inside, true);
  assertNear(summary.parameters.phase_deg.sd, 19, 4);
  assertNear(summary.parameters.noise_sd.mean / line.noiseSd, 1, 0.25);
  assert.deepEqual([summary.usable, settings.phase, summary.bandHz], [true, 'auto', BAND]);
  assertNote(summary, /measured from neighbouring traces.*assumed to lie 10 dB below/);
});

test('a held phase narrows the intervals, and neighbours help without smearing a fault', async () => {
  const faulted = rockLine({ snrDb: 6, faultThrow: 0.02, multiplesDb: null });
  const run = (settings) => scoredRun(faulted, { ...SHORT, iterations: 100, ...settings });
  const [alone, informed, unsure] = [
    await run({ phase: 0, neighbours: 0 }),
    await run({ phase: 0 }),
    await run({}),
  ];
  const truth = faulted.reflectivity.map(inBand);
  const match = ({ traces }) =>
    traces.map(({ estimate }, i) => correlation(estimate.bandlimited, truth[i]));
  const gains = match(informed).map((own, i) => own - match(alone)[i]);
  assert.ok(mean(gains) > 0.03 && Math.min(...gains) > 0, `gains ${gains}`);
  const spread = ({ estimate }) => norm(estimate.bandlimitedSd) / norm(estimate.bandlimited);
  assert.ok(spread(unsure) > 1.1 * spread(informed));
});

test('a trace depends on its neighbours whether or not they are selected, and on no others', async () => {
  const settings = { ...SHORT, waveletTraces: range(1, 4) };
  const eighteenth = async (data, traces) =>
    (await deconvolveHere(data, { ...settings, traces })).traces.find(({ trace }) => trace === 18);
  const own = await eighteenth(line.data, range(18));
  assert.deepEqual(await eighteenth(line.data, range(16, 20)), own);
  const reversed = (trace) => line.data.with(trace - 1, line.data[trace - 1].toReversed());
  assert.deepEqual(await eighteenth(reversed(22), range(18)), own);
  assert.notDeepEqual(await eighteenth(reversed(21), range(18)), own);
});

test('mutes stay empty, and a dead neighbour spoils nothing', async () => {
  const data = line.data.map((trace, i) =>
    trace.slice().fill(0, 0, i === 6 ? undefined : 30 + 3 * i),
  );
  const { traces } = await deconvolveHere(data, { ...SHORT, traces: range(6, 8) });
  assert.deepEqual(
    traces.map(({ summary }) => summary.dead),
    [false, true, false],
  );
  for (const values of layersOf(traces[2].estimate)) {
    assert.ok(
      values.every(Number.isFinite) && values.subarray(0, 51).every((value) => value === 0),
    );
  }
  assert.ok(
    correlation(traces[2].estimate.bandlimited.slice(70), inBand(line.reflectivity[7]).slice(70)) >
      0.75,
  );
});

test('every sampler draws a single trace under the measured model, with its own chains', async () => {
  const short = line.data.map((trace) => trace.slice(0, 80));
  const estimates = [];
  for (const sampler of SAMPLERS) {
    const { estimate, settings } = await deconvolveHere(short, {
      noise: 'measured',
      sampler,
      phase: 15,
      traces: range(9),
      chains: 1,
      iterations: 24,
    });
    assert.equal(settings.sampler, sampler);
    estimates.push(estimate.bandlimited);
  }
  for (const estimate of estimates) assert.ok(correlation(estimate, estimates[1]) > 0.85);
});

test('with a known wavelet the reflectivity is in its units, and makes the fit', async () => {
  const rotated = rockLine({ snrDb: 15, phase: 70, multiplesDb: null });
  const { estimate, wavelet } = await deconvolveHere(rotated.data, {
    ...SHORT,
    coherentSnr: 20,
    traces: range(5, 6),
    wavelet: known(rotated.wavelet, 40),
    band: BAND,
  });
  const truth = inBand(rotated.reflectivity[4]);
  assert.ok(correlation(estimate.bandlimited, truth) > 0.9);
  assertNear((40 * norm(estimate.bandlimited)) / norm(truth), 1, 0.2);
  const made = paddedSlice(
    convolve(estimate.reflectivity, wavelet.amplitude),
    wavelet.time.indexOf(0),
    truth.length,
  );
  assert.ok(
    correlation(made, estimate.fit) > 0.99 && correlation(estimate.fit, rotated.signal[4]) > 0.97,
  );
});

test('zones that agree on a phase far from zero say so, and a blind phase follows them (slow)', async () => {
  const traces = [1, 2, 3, 4].map(
    (seed) => simulate({ seed, sites: 600, lambda: 0.3, phase: 65, taps: 41 }).data,
  );
  const settings = { noise: 'measured', waveletIterations: 400, iterations: 20 };
  const { summary } = await deconvolveHere(traces, settings);
  assertNote(summary, /time zones agree on a phase of [567]\d°/);
  assert.doesNotMatch(summary.verdict.advice, /can be used/);
  const blind = await deconvolveHere(traces, { ...settings, phase: 'constant' });
  const { mean: phase, sd } = blind.summary.parameters.phase_deg;
  assertNear(phase, 65, 15);
  assertNear(sd, 27, 8);
});

for (const [name, lambda] of Object.entries({ sparse: 0.05, dense: 0.9 })) {
  test(`with a minimum phase, ${name} reflectors come out at the wavelet's onset`, async () => {
    const amplitudes = Float64Array.from(
      { length: 25 },
      (_, n) => Math.exp(-n / 4) * Math.sin(0.75 * (n + 1)),
    );
    const { data, reflectivity } = simulate({
      sites: 400,
      lambda,
      snrDb: 25,
      wavelet: { amplitudes, origin: 0 },
    });
    const { estimate, wavelet, settings } = await deconvolveHere([data], {
      phase: 'minimum',
      blueness: 0,
      chains: 2,
      iterations: name === 'dense' ? 100 : 800,
    });
    const found = bestMatch(inBand(estimate.reflectivity), inBand(reflectivity));
    assert.ok(
      found.lag === 0 && correlation(inBand(estimate.reflectivity), inBand(reflectivity)) > 0.8,
      JSON.stringify(found),
    );
    assertNear(wavelet.time[indexOfPeak(wavelet.amplitude)], DT, DT * 1.01);
    assert.equal(settings.phase, 'minimum');
  });
}
