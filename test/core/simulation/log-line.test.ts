import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { memorySource } from '../../../src-core/formats/byte-source.ts';
import { rotatePhase } from '../../../src-core/numerics/analytic-signal.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { correlation } from '../../../src-core/numerics/summary.ts';
import { convolve, indexOfPeak, norm, sum } from '../../../src-core/numerics/vectors.ts';
import { endToEnd } from '../../../src-core/planning/series.ts';
import { bandPass } from '../../../src-core/signal/band-pass.ts';
import { rickerWavelet } from '../../../src-core/signal/wavelets.ts';
import { wienerFilter } from '../../../src-core/signal/wiener.ts';
import { blockyLog } from '../../../src-core/simulation/impedance-log.ts';
import { simulateLogLine } from '../../../src-core/simulation/log-line.ts';
import { readImpedanceLog } from '../../../src-core/simulation/read-log.ts';
import { attenuatedRicker } from '../../../src-core/simulation/recording.ts';
import { scoreRun } from '../../../src-core/simulation/score.ts';
import { assertClose } from '../../support/statistics.ts';

const LOG = blockyLog(1.2, 1);
const lineOf = (settings, log = LOG) => simulateLogLine(log, { seed: 1, traces: 20, ...settings });
const noiseOf = ({ data, signal }) => data.map((one, i) => one.map((z, n) => z - signal[i][n]));
const within = (actual, expected, slack) =>
  assert.ok(Math.abs(actual - expected) <= slack, `${actual} is not ${expected} ± ${slack}`);
const read = (text, ...more) =>
  readImpedanceLog(memorySource(new TextEncoder().encode(text)), ...more);

describe('a line made from a log', () => {
  const time = Float64Array.from({ length: 2001 }, (_, n) => n / 2000);
  const step = { time, impedance: time.map((at) => (at < 0.2 ? 4 : 5)) };

  it('puts a step where the log has it, at its size, and drops it at the fault', () => {
    const { reflectivity } = lineOf({ traces: 200, relief: 0, faultThrow: 0.02 }, step);
    assert.deepEqual([reflectivity[0], reflectivity[199]].map(indexOfPeak), [50, 55]);
    const sizes = reflectivity.map(sum).sort((a, b) => a - b);
    assertClose(sizes[100], 0.5 * Math.log(5 / 4), 0.15);
  });

  it('folds the beds smoothly, by about the relief', () => {
    const picks = lineOf({ traces: 400, relief: 0.02, faultThrow: 0 }, step).reflectivity.map(
      indexOfPeak,
    );
    within(0.004 * Math.sqrt(sum(picks.map((pick) => (pick - 50) ** 2)) / 400), 0.02, 0.01);
    assert.ok(picks.slice(1).every((pick, i) => Math.abs(pick - picks[i]) <= 1));
  });

  it("convolves them with Ricker's wavelet at the phase asked for", () => {
    const { signal, reflectivity } = lineOf({ traces: 1, phase: 50, frequency: 25 });
    const { amplitudes, origin } = rickerWavelet(25, 0.004, 50, 101);
    const expected = convolve(reflectivity[0], amplitudes).subarray(origin, -origin);
    assert.ok(norm(signal[0].map((value, n) => value - expected[n])) < 0.005 * norm(expected));
  });

  it('attenuates by exp(−π f t / Q), at one energy', () => {
    const waveletAt = attenuatedRicker({ frequency: 30, phase: 0, dt: 0.004, q: 50 });
    const [early, late] = [waveletAt(0), waveletAt(250)];
    const at = ({ amplitudes, origin }, f) =>
      sum(amplitudes.map((h, tap) => h * Math.cos(2 * Math.PI * f * 0.004 * (tap - origin))));
    const loss = (f) => at(late, f) / at(early, f);
    assertClose(loss(50) / loss(20), Math.exp((-Math.PI * 30) / 50), 0.01);
    assertClose(norm(late.amplitudes), norm(early.amplitudes), 1e-9);
  });

  it('adds each noise at its level, as coherent as its kind is', () => {
    for (const [settings, decibels, coherence] of [
      [{ snrDb: 6, multiplesDb: null }, 6, 0],
      [{ snrDb: 6, multiplesDb: null, smear: 1 }, 6, Math.exp(-1 / 4)],
      [{ snrDb: 90, multiplesDb: 9, relief: 0, faultThrow: 0 }, 9, 1],
    ]) {
      const line = lineOf(settings);
      const noise = noiseOf(line);
      within(20 * Math.log10(norm(endToEnd(line.signal)) / norm(endToEnd(noise))), decibels, 0.01);
      within(correlation(endToEnd(noise.slice(1)), endToEnd(noise.slice(0, -1))), coherence, 0.05);
    }
  });

  it('is fixed by its seed, and keeps its beds when the noise changes', () => {
    assert.deepEqual(lineOf({ traces: 2 }), lineOf({ traces: 2 }));
    assert.deepEqual(lineOf({ traces: 2, smear: 1 }).signal, lineOf({ traces: 2 }).signal);
    assert.notDeepEqual(lineOf({ traces: 2, seed: 2 }).signal, lineOf({ traces: 2 }).signal);
  });

  it('refuses what cannot be made', () => {
    assert.throws(() => lineOf({}, blockyLog(0.05, 1)), /under 32 samples/);
    assert.throws(() => lineOf({ traces: 50_000 }), /fewer traces/);
    assert.throws(() => lineOf({ frequency: 90 }), /aliased/);
    assert.throws(() => lineOf({ relief: 0.5 }), /a quarter/);
    assert.throws(() => lineOf({}, { time, impedance: time.map(() => 3) }), /nothing reflects/);
  });
});

describe('reading a log to simulate', () => {
  it('finds time and impedance in a table, and says what it assumed', () => {
    const { time, impedance, notes } = read(
      'MD,TWT,AI\n1,500,4\n2,600,-999.25\n3,700,5\n4,800,6\n',
    );
    assert.deepEqual([...time, ...impedance], [0.5, 0.7, 0.8, 4, 5, 6]);
    assert.match(notes.join(' '), /1 row.*in ms/);
  });

  it('puts a LAS log in time by its sonic', () => {
    const rows = [0, 1, 2].map((row) => `${100 * row} 500 ${2 + row / 10}`).join('\n');
    const { time, impedance } = read(
      `~V\nVERS. 2.0 :\nWRAP. NO :\n~C\nDEPT.M :\nDT.US/M :\nRHOB.G/CC :\n~A\n${rows}\n`,
    );
    within(time[2], 0.2, 1e-9);
    within(impedance[1], 2000 * 2100, 1e-3);
  });

  it('refuses a table against depth, or out of order', () => {
    assert.throws(() => read('depth,impedance\n1,4\n2,5\n'), /Head them/);
    assert.throws(() => read('twt_s,impedance\n1,4\n3,5\n2,5\n'), /falls at line 4/);
  });
});

describe('the Wiener filter', () => {
  const inBand = (traces) => endToEnd(traces.map(bandPass([0.02, 0.04, 0.24, 0.28])));
  const { data, reflectivity } = lineOf({ snrDb: 30, multiplesDb: null, phase: 60 });
  const match = (traces) => correlation(inBand(traces), inBand(reflectivity));

  it('takes out the phase that it is told, and then sharpens', () => {
    const turned = data.map((trace) => rotatePhase(trace, -Math.PI / 3));
    const filtered = data.map(wienerFilter(data, { phaseDeg: 60 }));
    assert.ok(match(filtered) > match(turned) + 0.05);
    within(match(data.map(wienerFilter(data))), match(filtered) / 2, 0.03);
  });

  it('takes holes and empty traces as zeros', () => {
    const empty = [Float64Array.of(0, NaN, 0, 0)];
    assert.ok(wienerFilter(empty)(empty[0]).every((value) => value === 0));
  });
});

describe('a score against the truth', () => {
  const { data, reflectivity } = lineOf({});
  const inBand = reflectivity.map(bandPass([0.02, 0.04, 0.24, 0.28]));
  const signal = norm(endToEnd(inBand)) / Math.sqrt(endToEnd(inBand).length);
  const phase = { mean: 85, q05: 70, q95: 100, fixed: false };
  const run = { summary: { bandHz: [5, 10, 60, 70], parameters: { phase_deg: phase } } };
  function score(scale, claimed, phaseDeg = 0) {
    const random = Random.stream(3);
    const traces = inBand.map((trace, i) => ({
      data: data[i],
      truth: reflectivity[i],
      estimate: trace.map((value) => scale * (value + 0.1 * signal * random.normal())),
      sd: trace.map(() => Math.abs(scale) * claimed * signal),
    }));
    return scoreRun(run, traces, { dt: 0.004, phaseDeg });
  }

  it('finds honest intervals to hold 90% at any scale, and those half as wide 59%', () => {
    within(score(7, 0.1).coverage, 0.9, 0.02);
    within(score(7, 0.05).coverage, 0.59, 0.03);
  });

  it('does not forgive a reversed sign', () => {
    assert.ok(score(-1, 0.1).correlation.result < -0.98);
    assert.ok(score(-1, 0.1).coverage < 0.15);
  });

  it('takes the phase modulo 180°', () => {
    assert.deepEqual(score(1, 0.1, -85).phase, { truth: -85, used: 85, error: -10, inside: true });
    assert.equal(score(1, 0.1, 60).phase.inside, false);
  });
});
