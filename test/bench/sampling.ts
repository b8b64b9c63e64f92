/** What `auto` rests on: each sampler's CPU time to the same goal. */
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

/** With the wavelet known, on one trace. */
async function toAVerdictGivenTheWavelet(scenario, rivals) {
  const ratios = await overTheFirst(rivals, (settings, seed) => {
    const { data, wavelet } = simulate({ ...RICKER, sites: 600, ...scenario, seed });
    const noise = scenario.lambda > 0.3 ? { noise: 'floored' } : { snrDb: scenario.snrDb };
    return cpuSeconds(() =>
      deconvolveHere([data], { wavelet: known(wavelet), ...noise, ...settings }),
    );
  });
  return ratios.map((ratio) => figure(ratio)).join(' and ');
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
      'Sparse at 6 and 13 dB, wavelet known: time to a verdict, `marginal` and `hybrid` over K = 3',
      ...(await each([6, 13], (snrDb) =>
        toAVerdictGivenTheWavelet({ lambda: 0.12, snrDb }, [triples, marginal, hybrid]),
      )),
    ),
    row(
      'The same at 20 and 30 dB, K = 3 over `marginal`',
      ...(await each([20, 30], (snrDb) =>
        toAVerdictGivenTheWavelet({ lambda: 0.12, snrDb }, [marginal, triples]),
      )),
    ),
    row(
      'Dense and floored, wavelet known: the same, K = 3 and `marginal` over `hybrid`',
      await toAVerdictGivenTheWavelet({ lambda: 0.6, snrDb: 13 }, [hybrid, triples, marginal]),
    ),
    row(
      "Dense, floored and blind: the phase's ESS a second, K = 3 and `marginal` over `hybrid`",
      ...(await toAnEffectiveDraw([hybrid, triples, marginal])),
    ),
  ].join('\n');
}
