/** What `auto` rests on: each sampler's CPU time to the same goal. */
import { correlation } from '../../src-core/numerics/summary.ts';
import { drawBenchmark } from '../../src-core/studies/benchmark.ts';
import { MARGINAL, PAPER_CONTENDERS, QUADRUPLES } from '../../src-core/studies/contenders.ts';
import { converge } from '../../src-core/studies/crossover.ts';
import { Ensemble } from '../../src-core/studies/ensemble.ts';
import { cpuSeconds as clock } from '../../src-main/jobs/cpu-clock.ts';
import { deconvolveHere, known, simulate } from '../support/deconvolve.ts';
import { cpuSeconds, figure, row } from './timing.ts';

const DRAWS = [1, 2, 3];
const RICKER = { taps: 25, frequency: 28 };
/** In iterations of the hybrid sampler: about twice what the fastest needs. */
const WORK_CAP = 4000;

/** Each rival's total over some draws of the data, over the first rival's. They take rotations. */
async function overTheFirst(rivals, cost) {
  const totals = rivals.map(() => 0);
  for (const seed of DRAWS) {
    for (const [i, rival] of rivals.entries()) totals[i] += await cost(rival, seed);
  }
  return totals.slice(1).map((total) => total / totals[0]);
}

/** A rival that reaches the cap counts for no more than the time that it took to get there. */
async function underThePaper(sites) {
  const others = PAPER_CONTENDERS.filter((one) => one !== QUADRUPLES && one !== MARGINAL);
  const ratios = await overTheFirst([QUADRUPLES, ...others], (contender, seed) => {
    const problem = drawBenchmark(1, seed, sites);
    const cap = contender === QUADRUPLES ? Infinity : WORK_CAP;
    return converge(new Ensemble(problem, contender, 4, clock), problem, cap).seconds;
  });
  return figure(1 / Math.min(...ratios));
}

async function toAVerdict(scenario) {
  const [ratio] = await overTheFirst([{ sampler: 'marginal' }, { k: 4 }], (settings, seed) => {
    const { data } = simulate({ ...RICKER, lambda: 0.08, ...scenario, seed });
    return cpuSeconds(() => deconvolveHere([data], settings));
  });
  return figure(ratio);
}

/** Time × the squared Monte Carlo error of the mean, which two seeds measure. */
async function toAnAccuracy(lambda, rivals) {
  const ratios = await overTheFirst(rivals, async (settings, draw) => {
    const { data, wavelet } = simulate({ ...RICKER, sites: 2000, snrDb: 13, lambda, seed: draw });
    const held = { wavelet: known(wavelet), snrDb: 13, chains: 1, iterations: 1500, burnIn: 100 };
    const means = [];
    const seconds = await cpuSeconds(async () => {
      for (const seed of [1, 2]) {
        // With the noise free, the pilot decides whether the data is dense, as it does by default.
        const noise = lambda > 0.3 ? { snrDb: undefined, noise: 'floored' } : {};
        const { estimate } = await deconvolveHere([data], { ...held, ...noise, ...settings, seed });
        means.push(estimate.reflectivity);
      }
    });
    return seconds * (1 - correlation(...means));
  });
  return ratios.map((ratio) => figure(ratio));
}

async function toAnEffectiveDraw(rivals) {
  const ratios = await overTheFirst(rivals, async (settings, seed) => {
    const { data } = simulate({ ...RICKER, sites: 500, snrDb: 13, lambda: 0.6, seed });
    let summary;
    const seconds = await cpuSeconds(async () => {
      ({ summary } = await deconvolveHere([data], {
        iterations: 2000,
        burnIn: 400,
        noise: 'floored',
        ...settings,
      }));
    });
    return seconds / summary.parameters.phase_deg.essBulk;
  });
  return ratios.map((ratio) => figure(1 / ratio));
}

async function each(values, measure) {
  const figures = [];
  for (const value of values) figures.push(await measure(value));
  return figures;
}

export async function run() {
  const [marginal, hybrid, triples] = [{ sampler: 'marginal' }, { sampler: 'hybrid' }, { k: 3 }];
  return [
    row(
      "The paper's conditions at M = 300, 800, 1600, 3000: `auto`'s time to converge over the fastest of its other four",
      ...(await each([300, 800, 1600, 3000], underThePaper)),
    ),
    row(
      'Sparse and blind at 10, 20, 35 dB: time to a verdict, K = 4 over `marginal`',
      ...(await each([10, 20, 35], (snrDb) => toAVerdict({ sites: 500, snrDb }))),
    ),
    row(
      'The same at 15 dB, for M = 250 and 2000',
      ...(await each([250, 2000], (sites) => toAVerdict({ sites, snrDb: 15 }))),
    ),
    row(
      'Sparse, wavelet known: time to one accuracy, K = 3 and `hybrid` over `marginal`',
      ...(await toAnAccuracy(0.08, [marginal, triples, hybrid])),
    ),
    row(
      'Dense and floored, wavelet known: the same, `marginal` and `hybrid` over K = 3',
      ...(await toAnAccuracy(0.6, [triples, marginal, hybrid])),
    ),
    row(
      "Dense, floored and blind: the phase's ESS a second, K = 3 and `marginal` over `hybrid`",
      ...(await toAnEffectiveDraw([hybrid, triples, marginal])),
    ),
  ].join('\n');
}
