import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measureBed } from '../../../src-core/beds/measure-bed.ts';
import { planBed } from '../../../src-core/beds/redraw.ts';
import { rotatePhase } from '../../../src-core/numerics/analytic-signal.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { posteriorOf } from '../../../src-core/results/posterior.ts';
import { DEGREES } from '../../../src-core/signal/phase.ts';
import { chainsKept } from '../../../src-main/library/chains-kept.ts';
import { deconvolveHere, DT } from '../../support/deconvolve.ts';
import { assertNear } from '../../support/runs/assertions.ts';
import { record, rickerOn } from '../../support/wedge.ts';

const traceOf = (reflectors, snrDb = 20) =>
  record([reflectors], { dt: DT, seconds: 0.5, snrDb, random: Random.stream(1) })[0];

/** Runs one trace under its true wavelet, and gives a way to measure beds on it. */
async function measurer(trace, settings = {}) {
  const { sampled, keeper } = chainsKept();
  await deconvolveHere([trace], { wavelet: rickerOn(DT), iterations: 300, ...settings }, keeper);
  return (picks, options) =>
    measureBed(posteriorOf(sampled), picks, planBed({ sampled, ...options }));
}

function assertReflector({ time, amplitude, found }, [trueTime, trueAmplitude], slack = 1) {
  assert.ok(found);
  assertNear(time.value, trueTime, slack * 0.0005);
  assertNear(amplitude.value, trueAmplitude, slack * 0.08);
}

test('picks that are off or crossed find their reflectors, and one on nothing finds none', async () => {
  const [lone, top, base] = [
    [0.1021, -0.7],
    [0.2513, 1],
    [0.2607, -1],
  ];
  const measure = await measurer(traceOf([lone, top, base]));
  assertReflector(measure([0.107]).top, lone);
  for (const picks of [
    [0.247, 0.264],
    [0.2565, 0.2555],
  ]) {
    const bed = measure(picks);
    assertReflector(bed.top, top);
    assertReflector(bed.base, base);
    assert.ok(bed.resolved && bed.thickness.q05 < 0.0094 && 0.0094 < bed.thickness.q95);
  }
  // The base, which nobody picked, must not pull the top.
  assertReflector(measure([0.249]).top, top);

  const { top: nothing } = measure([0.4]);
  assert.ok(!nothing.found && Number.isNaN(nothing.time.value));
  assertNear(nothing.amplitude.value, 0, 0.05);
  const partly = measure([0.1, 0.9]);
  assertReflector(partly.top, lone);
  assert.ok([partly.base.pick, partly.thickness.value].every(Number.isNaN));
  assert.throws(() => measure([0.1], { search: 0.1 }), /within the wavelet's period/);
});

test('a bed too thin for the data is said to be, and its bound holds', async () => {
  const measure = await measurer(
    traceOf(
      [
        [0.25, 1],
        [0.252, -1],
      ],
      10,
    ),
  );
  const { resolved, thickness } = measure([0.248, 0.255]);
  assert.ok(!resolved && thickness.q95 > 0.002);
});

test('a tie corrects the phase, polarity, time and scale of a bed as it does those of the estimates', async () => {
  const data = rotatePhase(traceOf([[0.2513, 1]]), -40 / DEGREES);
  const measure = await measurer(data, { noise: 'assumed', coherentSnr: 20 });
  const correction = { polarity: -1, phaseDeg: 40, shift: 0.008, scale: 0.5 };
  assertReflector(measure([0.26], { correction }).top, [0.2593, -0.5], 2);
  assert.ok(Math.abs(measure([0.252]).top.time.value - 0.2513) > 0.002);
});
