import assert from 'node:assert/strict';
import { test } from 'node:test';
import { kurtosisPhase } from '../../../src-core/signal/kurtosis-phase.ts';
import {
  circularMean,
  envelopePeak,
  lobeRatio,
  nearestPhase,
  waveletPhase,
} from '../../../src-core/signal/phase.ts';
import { simulate } from '../../support/deconvolve.ts';
import { assertNear } from '../../support/runs/assertions.ts';

const pulse = (centre, degrees) =>
  Float64Array.from({ length: 41 }, (_, n) => {
    const time = n - centre;
    return Math.exp(-((time / 5) ** 2)) * Math.cos(1.1 * time + (degrees * Math.PI) / 180);
  });

test("a pulse's phase is found wherever its peak falls between samples", () => {
  for (const centre of [20, 17.3, 21.49]) {
    for (const degrees of [0, 70, -45, 160]) {
      assertNear(waveletPhase(pulse(centre, degrees)), degrees, 0.5);
      assert.equal(envelopePeak(pulse(centre, degrees)), Math.round(centre));
    }
  }
});

test('phases are angles modulo 180°', () => {
  assertNear(circularMean([80, -86], 180), 87, 1e-9);
  assert.equal(nearestPhase(-86, 87), 94);
});

test('the lobes of a 90° pulse are equal, and those of a 0° one are not', () => {
  assertNear(lobeRatio(pulse(20, 90)), 1, 1e-9);
  assert.ok(lobeRatio(pulse(20, 0)) < 0.75);
});

test('kurtosis finds the phase of sparse data', () => {
  for (const phase of [-60, 0, 35]) {
    assertNear(kurtosisPhase(simulate({ sites: 20_000, lambda: 0.02, phase }).data), phase, 8);
  }
});
