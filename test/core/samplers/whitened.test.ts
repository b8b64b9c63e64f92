import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawPhase, wrapped } from '../../../src-core/model/wavelet/phase-law.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { mean, standardDeviation } from '../../../src-core/numerics/summary.ts';
import { assertFailsGeweke, assertPassesGeweke } from '../../support/geweke.ts';
import { assertNear } from '../../support/runs/assertions.ts';
import {
  describeWhitenedEnumeration,
  describeWhitenedGeweke,
} from '../../support/samplers/whitened-checks.ts';

describeWhitenedEnumeration(20_000);
describeWhitenedGeweke(150, ['hybrid, in lanes', 'marginal']);

/** A phase about zero, and two zones that read it with errors of their own. */
function phaseSubject(trust) {
  const [priorSd, rockSds] = [0.35, [0.5, 0.9]];
  let readings;
  return {
    drawPrior: (random) => ({ angle: wrapped(priorSd * random.normal()) }),
    drawData: ({ angle }, random) =>
      (readings = rockSds.map((sd) => ({ angle: angle + sd * random.normal(), sd: sd / trust }))),
    kernel: (state, random) =>
      (state.angle = drawPhase([{ angle: 0, sd: priorSd }, ...readings], random)),
    statistics: {
      'cos 2θ': ({ angle }) => Math.cos(2 * angle),
      'sin 2θ': ({ angle }) => Math.sin(2 * angle),
      'the first error': ({ angle }) => Math.cos(2 * (readings[0].angle - angle)),
      'the second error': ({ angle }) => Math.cos(2 * (readings[1].angle - angle)),
    },
  };
}

test("the draw of the phase from its readings passes Geweke's test", (context) =>
  assertPassesGeweke(context, phaseSubject(1), { chains: 600, steps: 10 }));

test('but not if the readings are trusted twice as far', (context) =>
  assertFailsGeweke(context, phaseSubject(2), { chains: 600, steps: 10 }));

test('narrow readings combine as Gaussians do, whichever way up each was read', () => {
  const random = Random.stream(1);
  const readings = [
    { angle: 0.1, sd: 0.2 },
    { angle: 0.4 + Math.PI, sd: 0.1 },
  ];
  const draws = Array.from({ length: 4000 }, () => drawPhase(readings, random));
  assertNear(mean(draws), (0.1 * 25 + 0.4 * 100) / 125, 0.006);
  assertNear(standardDeviation(draws), Math.sqrt(1 / 125), 0.005);
  assert.ok(draws.every((angle) => Math.abs(angle) <= Math.PI / 2));
});
