/** What sampling costs, as ratios of runs that take turns, so that a busy machine slows both. */
import { unpackDraws } from '../../src-core/estimates/draws.ts';
import { DEFAULT_PRIORS } from '../../src-core/model/model.ts';
import { observe } from '../../src-core/model/observation.ts';
import { paperWavelet } from '../../src-core/model/wavelets.ts';
import { Random } from '../../src-core/numerics/random.ts';
import { correlation, mean } from '../../src-core/numerics/summary.ts';
import { planChains } from '../../src-core/run/planning/plan.ts';
import { advanceChain, startChain } from '../../src-core/run/sampling/chain.ts';
import { paperStart } from '../../src-core/run/sampling/start.ts';
import { SpikeConditional } from '../../src-core/samplers/algebra/spike-conditional.ts';
import { createMarginalStep } from '../../src-core/samplers/spikes/marginal.ts';
import { deconvolveHere, jobOf, known, simulate } from '../support/deconvolve.ts';
import { fista } from '../support/fista.ts';

const ROUNDS = 3;

async function cpuSeconds(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** The best time of each piece of work, over rounds in which each has a turn. */
async function bestTimes(...works) {
  const best = works.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, work] of works.entries()) best[i] = Math.min(best[i], await cpuSeconds(work));
  }
  return best;
}

/** Three million single-site marginal flips at λ = 0.1 and P = 20, from the truth. */
function flips(sites) {
  const { data, x, noiseSd, wavelet } = simulate({
    wavelet: paperWavelet(),
    sites,
    lambda: 0.1,
    snrDb: 12.8,
  });
  const fixed = { wavelet: wavelet.amplitudes, rate: 0.1, noiseVariance: noiseSd ** 2 };
  const observation = observe(data, 21, 'zero');
  const random = Random.stream(1);
  const state = paperStart({ observation, priors: DEFAULT_PRIORS, fixed }, random);
  state.q.set(x.map((amplitude) => Number(amplitude !== 0)));
  const conditional = new SpikeConditional(observation);
  const step = createMarginalStep(conditional, false);
  return () => {
    for (let sweep = 0; sweep < 3e6 / sites; sweep++) {
      conditional.update(state);
      step(state, random);
    }
  };
}

/** Time × the squared Monte Carlo error of the mean, which two seeds measure. Less is better. */
async function costOfAccuracy({ data, wavelet }, settings) {
  const means = [];
  const seconds = await cpuSeconds(async () => {
    for (const seed of [1, 2]) {
      const held = { wavelet: known(wavelet), snrDb: 13, chains: 1, iterations: 1500, burnIn: 100 };
      means.push(
        (await deconvolveHere([data], { ...held, ...settings, seed })).estimate.reflectivity,
      );
    }
  });
  return seconds * (1 - correlation(...means));
}

async function samplerRows(name, scenario) {
  const trace = simulate({ sites: 2000, taps: 25, frequency: 28, snrDb: 13, ...scenario });
  const costs = [];
  for (const settings of [{ sampler: 'marginal' }, { k: 3 }, { k: 2 }, { sampler: 'hybrid' }]) {
    costs.push(await costOfAccuracy(trace, settings));
  }
  const ratios = costs.slice(1).map((cost) => (cost / costs[0]).toFixed(1));
  return `| ${name}: time to one accuracy, K = 3, K = 2 and \`hybrid\` over \`marginal\` | ${ratios.join(', ')} |`;
}

/** The phase's mean squared change over 16 iterations, for a second of CPU, on dense data. */
async function phaseSpeed(settings) {
  const { data } = simulate({ sites: 1000, taps: 25, frequency: 28, lambda: 0.4, snrDb: 13 });
  const job = jobOf([data], { iterations: 1600, burnIn: 200, ...settings });
  const plan = planChains(job.waveletWindows, job.settings, { dense: true, shared: false });
  let angles;
  const seconds = await cpuSeconds(() => {
    const draws = unpackDraws(advanceChain(plan, startChain(plan, 2), null, 1600));
    angles = draws.slice(200).map((draw) => draw.turn.angle);
  });
  return mean(angles.slice(16).map((angle, i) => (angle - angles[i]) ** 2)) / seconds;
}

export async function run() {
  const [short, long] = await bestTimes(flips(3000), flips(30_000));
  const { data, wavelet, noiseSd } = simulate({ sites: 500, taps: 25, snrDb: 15 });
  const [blind, baseline] = await bestTimes(
    () => deconvolveHere([data]),
    () => fista(data, wavelet.amplitudes, noiseSd),
  );
  return [
    `| A marginal flip at 30,000 sites over one at 3,000 | ${(long / short).toFixed(2)} |`,
    `| A blind sparse trace over 300 iterations of FISTA | ${(blind / baseline).toFixed(0)} |`,
    await samplerRows('λ = 0.08', { lambda: 0.08 }),
    await samplerRows('λ = 0.4', { lambda: 0.4 }),
    `| λ = 0.4: the phase's speed, K = 3 over \`marginal\` | ${((await phaseSpeed({ k: 3 })) / (await phaseSpeed({ sampler: 'marginal' }))).toFixed(1)} |`,
  ].join('\n');
}
