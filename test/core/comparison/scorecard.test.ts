import assert from 'node:assert/strict';
import { test } from 'node:test';
import { failed } from '../../../src-core/checks/check.ts';
import { decide } from '../../../src-core/comparison/decision.ts';
import { measureSection } from '../../../src-core/comparison/section-figures.ts';
import { Random } from '../../../src-core/numerics/random.ts';
import { bandPass } from '../../../src-core/signal/band-pass.ts';
import { assertAllNear, assertNear } from '../../support/runs/assertions.ts';

test('bandwidth and coherence are those that a section was made with', () => {
  const random = Random.stream(1);
  const inBand = bandPass([10, 14, 56, 64].map((hertz) => hertz * 0.004));
  const noise = () => Float64Array.from({ length: 1000 }, () => random.normal());
  // Neighbours share 4 parts of their power in 5.
  const patches = Array.from({ length: 12 }, noise).map((shared) =>
    [noise(), noise()].map((own) => inBand(own.map((value, n) => value + 2 * shared[n]))),
  );
  const { bandwidthHz, coherence } = measureSection(patches, 0.004);
  // A quarter of the way up each ramp.
  assertAllNear(bandwidthHz, [11, 62], 1.5);
  assertNear(coherence, 0.8, 0.02);

  const flat = measureSection([[new Float64Array(50)]], 0.004);
  assert.deepEqual([flat.bandwidthHz, flat.coherence], [null, null]);
  assert.ok(flat.spectrumDb.every(Number.isFinite));
});

const SOUND = { explained: 0.9, bandwidthHz: [8, 60], coherence: 0.9, converged: true };
const at = (correlation, phaseErrorDeg = 0) => ({ well: { correlation, phaseErrorDeg } });
const WELL = { well: { name: 'Tern 1', margin: 0.03 } };
const BARRED = { failedChecks: [failed('explained', '')] };

for (const [name, runs, more, keep, text] of [
  ['like runs', [{}, { phase: { deg: 5 } }], {}, null, /^Nothing separates the runs.* 0\.99 or/],
  [
    'one phase, written two ways',
    [{ phase: { deg: -178 } }, { phase: { deg: 179 } }],
    {},
    null,
    /^Nothing/,
  ],
  ['unlike sections', [{}, {}], { leastAgreement: 0.7 }, null, /correlate at only 0\.70/],
  [
    'a better fit alone',
    [{ phase: { deg: 60 } }, { explained: 0.99 }],
    {},
    null,
    /phase \(0° in run 2, 60° in run 1\) and the share .* \(90% in run 1, 99% in run 2\)/,
  ],
  [
    'a failed check',
    [BARRED, { converged: false }],
    {},
    2,
    /^Keep run 2\. Do not use run 1.*Run 2 has not conv/,
  ],
  ['none sound', [BARRED, BARRED], {}, null, /^None .* runs 1 and 2/],
  [
    'a well',
    [at(0.6, 50), at(0.8)],
    WELL,
    2,
    /^Keep run 2: .* 0\.80, against 0\.60 for run 1 \(50° out/,
  ],
  [
    'a well, within its margin',
    [at(0.8), at(0.82), at(0.5)],
    WELL,
    null,
    /not separate runs 2 and 1.*run 3/,
  ],
  ['a well and a failed check', [{ ...at(0.9), ...BARRED }, at(0.8)], WELL, 2, /Do not use run 1/],
  ['a phase that the delays hide', [at(0.62, 54), at(0.61, -9)], WELL, 2, /54° out of phase/],
  ['a wrong well', [at(0.3), at(0.1)], WELL, null, /cannot decide/],
  ['reversed data', [at(0.6, 170), at(0.4, 150)], WELL, null, /opposite polarity/],
  [
    'a better baseline',
    [at(0.7), at(0.5)],
    { ...WELL, baselines: [{ baseline: 'wiener', ...at(0.8) }] },
    1,
    /matched better by a Wiener filter \(0\.80\)/,
  ],
]) {
  test(`the decision, given ${name}`, () => {
    const decision = decide({
      runs: runs.map((run, index) => ({ run: index + 1, phase: { deg: 0 }, ...SOUND, ...run })),
      ...{ baselines: [], leastAgreement: 0.99, well: null, ...more },
    });
    assert.equal(decision.keep, keep);
    assert.match(decision.text, text);
  });
}
