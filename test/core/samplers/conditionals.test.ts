import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Random } from '../../../src-core/numerics/random.ts';
import { WaveletConditional } from '../../../src-core/samplers/algebra/wavelet-conditional.ts';
import { SiteResidual } from '../../../src-core/samplers/readable/site-residual.ts';
import { dot, linearPosterior, matrixOf, momentsOfAffineDraw } from '../../support/dense.ts';
import {
  assertMatrixClose,
  assertSameGaussian,
  assertVectorClose,
} from '../../support/samplers/assertions.ts';
import { describeShape, LONG_SHAPES, spikeProblem } from '../../support/samplers/problems.ts';
import { assertClose, sample } from '../../support/statistics.ts';

/** Both ends of the data lie within one wavelet. */
const TINY_SHAPES = [
  { sites: 1, taps: 6, boundary: 'zero', snrDb: 10, share: 1 },
  { sites: 9, taps: 8, boundary: 'open', snrDb: 10, rate: 0.5 },
];

const densePrecision = ({ columns, state }) =>
  matrixOf(
    columns.length,
    (i, j) =>
      dot(columns[i], columns[j]) / state.noiseVariance + Number(i === j) / state.spikeVariance,
  );

function waveletPosterior({ reaches, centred, state }, x) {
  const columns = Array.from(state.wavelet, (_, tap) =>
    Float64Array.from(reaches, (reach) => x[reach - tap] ?? 0),
  );
  return linearPosterior(columns, state.waveletVariance, state.noiseVariance, centred);
}

for (const shape of [...LONG_SHAPES, ...TINY_SHAPES]) {
  describe(describeShape(shape), () => {
    const problem = spikeProblem(shape);
    const { conditional, observation, columns, centred, state } = problem;
    const projection = columns.map((column) => dot(column, centred) / state.noiseVariance);
    const random = Random.stream(1);

    test("the spikes' conditional holds the dense A and y, whatever it held before", () => {
      conditional.update({ ...state, noiseVariance: 9, offset: -2 }, state.wavelet.toReversed());
      conditional.update(state);
      const entries = matrixOf(shape.sites, (i, j) => conditional.entry(i, j));
      assertMatrixClose(entries, densePrecision(problem), 1e-13, 'A');
      assertVectorClose(conditional.projection, projection, 1e-13, 'y');
      const odds = state.rate / (1 - state.rate) / Math.sqrt(state.spikeVariance);
      assertClose(Math.exp(conditional.logOdds[0]), odds, 1e-14);
    });

    test("through a sweep, the site residual is y − Ax without the group's own amplitudes", () => {
      const precision = densePrecision(problem);
      for (const width of [1, 2, 5, 8].filter((width) => width <= shape.sites)) {
        const x = state.x.slice();
        const residual = new SiteResidual(conditional, width);
        residual.startSweep(x);
        for (let start = 0; start + width <= shape.sites; start++) {
          const others = x.slice().fill(0, start, start + width);
          for (let site = start; site < start + width; site++) {
            const expected = projection[site] - dot(precision[site], others);
            assertClose(
              residual.at(site, start, x),
              expected,
              1e-11,
              `site ${site}`,
              1 + precision[site][site],
            );
          }
          x[start] = random.normal();
          residual.settle(start, x[start]);
        }
      }
    });

    test("the wavelet's draw has the dense mean and covariance", () => {
      const wavelet = new WaveletConditional(observation);
      wavelet.update(state, state.x);
      const moments = momentsOfAffineDraw(shape.taps, (normals) => {
        const draw = new Float64Array(shape.taps);
        wavelet.draw(normals, draw);
        return draw;
      });
      assertSameGaussian(moments, waveletPosterior(problem, state.x), 1e-8);
    });

    test("the wavelet's evidence changes with x as the dense density does", () => {
      const wavelet = new WaveletConditional(observation);
      const trains = [
        state.x,
        new Float64Array(shape.sites),
        sample(shape.sites, () => random.normal()),
      ];
      const constants = trains.map((x) => {
        wavelet.update(state, x);
        return wavelet.logEvidence() - waveletPosterior(problem, x).logEvidence;
      });
      assert.ok(Math.max(...constants) - Math.min(...constants) < 1e-8, `${constants}`);
    });
  });
}
