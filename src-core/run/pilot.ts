import { Rounds } from '../chains/rounds.ts';
import { unpackDraws } from '../draws/chunk.ts';
import { evenSpread } from '../numerics/spread.ts';
import { mean } from '../numerics/summary.ts';
import type { Job } from '../planning/job.ts';
import { planChains, type Plan } from '../planning/plan.ts';
import { countObserved, usableSamples } from '../planning/scaling.ts';
import { NOISE_MODELS } from '../settings/noise-models.ts';
import { resolveSpec, type PilotLook } from '../settings/spec.ts';
import { strongestStretch } from '../survey/suggestion.ts';
import type { ExecuteRunTask } from './tasks.ts';

const DENSE: PilotLook = { density: 'dense' };
const PILOT_CHAINS = 2;
/** Enough to fix the share of spikes to a few hundredths, in a fraction of a second. */
const PILOT_SAMPLES = 1600;
/** The earlier draws of a look still remember a higher floor. */
const SETTLED_SHARE = 0.7;

/**
 * Most processed seismic is known for dense after a tenth of the second look's iterations. Hurried chains
 * use up to 0.05 more spikes than settled ones, and far more on noisy or short data, which is left to the looks.
 */
const GLANCE = { warmUp: 60, at: 0.5, denseAbove: 0.26, mostNoise: 0.2, fewestSamples: 400 };

/**
 * At each share of the warm-up, the share of sites with a spike above which the data is dense. The
 * first look spares plainly dense data the wait. The last two, as the floor falls away, catch data
 * whose few strong events hid the rest below the floor.
 */
const LOOKS = [
  { at: 0.15, denseAbove: 0.35 },
  { at: 0.5, denseAbove: 0.2 },
  { at: 0.75, denseAbove: 0.3 },
  { at: 1, denseAbove: 0.3 },
];

/**
 * Finds whether data is dense, by two short chains that anneal as if it were sparse. It is taken
 * as sparse under the paper's preset, and where the user has left neither noise nor phase to choose;
 * and as dense where they ask for a noise with a spectrum.
 */
export async function runPilot(job: Job, execute: ExecuteRunTask): Promise<PilotLook> {
  const { wavelet, noiseSd, snrDb, phase, preset, noise = 'auto' } = job.settings;
  if (noise !== 'auto' && NOISE_MODELS[noise].spectrum) return DENSE;
  const noiseHeld = noiseSd !== undefined || snrDb !== undefined;
  if (preset === 'paper') return { density: 'sparse' };
  const plan = planPilot(job);
  if (noiseHeld && (wavelet || phase === 'free'))
    return { density: 'sparse', noiseShare: plan.model.noise.variance.held };

  if (await isPlainlyDense(plan, execute)) return DENSE;
  const rounds = new Rounds(plan);
  let noiseShare;
  for (const { at, denseAbove } of LOOKS) {
    const { share, noiseVariance } = await look(rounds, at, execute);
    if (share > denseAbove) return DENSE;
    noiseShare = noiseVariance;
  }
  return { density: 'sparse', noiseShare };
}

async function isPlainlyDense(plan: Plan, execute: ExecuteRunTask): Promise<boolean> {
  if (plan.model.observation.observedCount < GLANCE.fewestSamples) return false;
  const hurried = new Rounds({ ...plan, schedule: { ...plan.schedule, warmUp: GLANCE.warmUp } });
  const { share, noiseVariance } = await look(hurried, GLANCE.at, execute);
  return share > GLANCE.denseAbove && noiseVariance < GLANCE.mostNoise;
}

/** Goes on to a share of the warm-up, and gives the share of sites that then have a spike. */
async function look(
  rounds: Rounds,
  at: number,
  execute: ExecuteRunTask,
): Promise<{ share: number; noiseVariance: number }> {
  const { model, schedule } = rounds.plan;
  const { sites, weight, taps } = model.observation;
  // Sites in a mute or a gap only repeat the prior.
  const inData = (site: number): boolean => weight[site + (taps >> 1)] === 1;
  const counted = Array.from({ length: sites }, (_, site) => site).filter(inData).length;
  const until = Math.ceil(at * schedule.warmUp);
  const draws = (await rounds.roundOn((leg) => execute('advance', leg), until))
    .flatMap(unpackDraws)
    .filter((draw) => draw.iteration > SETTLED_SHARE * until);
  return {
    share: mean(draws.map((draw) => draw.sites.filter(inData).length / counted)),
    noiseVariance: mean(draws.map((draw) => draw.noiseVariance)),
  };
}

/** A bounded piece of the data, sampled the same way whatever sampler and length the run has. */
function planPilot({ settings: asked, waveletWindows, taps }: Job): Plan {
  const pieces = waveletWindows
    .map((window) => {
      const samples = usableSamples(window.samples, asked);
      const first = strongestStretch(samples, Math.min(samples.length, PILOT_SAMPLES));
      return { ...window, samples: samples.slice(first, first + PILOT_SAMPLES) };
    })
    .filter(({ samples }) => countObserved(samples) > taps);
  const count = Math.floor(PILOT_SAMPLES / (pieces[0]?.samples.length ?? PILOT_SAMPLES));
  const settings: Job['settings'] = {
    ...asked,
    sampler: 'marginal',
    waveletSampler: undefined,
    phase: 'free',
    noise: 'white',
    chains: PILOT_CHAINS,
    iterations: undefined,
    waveletIterations: undefined,
    waveletBurnIn: undefined,
    burnIn: undefined,
  };
  const spec = resolveSpec(settings, {
    density: 'sparse',
    taps,
    samples: PILOT_SAMPLES,
    shared: true,
  });
  const windows = pieces.length > 0 ? evenSpread(pieces, count) : waveletWindows;
  return { ...planChains(windows, { settings, spec }, { name: 'wavelet' }), restarts: 'none' };
}
