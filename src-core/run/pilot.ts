import { startChain } from '../chains/chain.ts';
import { unpackDraws } from '../draws/chunk.ts';
import { evenSpread } from '../numerics/spread.ts';
import { mean } from '../numerics/summary.ts';
import type { Job } from '../planning/job.ts';
import { planChains, type Plan } from '../planning/plan.ts';
import { countObserved, usableSamples } from '../planning/scaling.ts';
import { strongestStretch } from '../survey/suggestion.ts';
import type { Execute } from '../tasks.ts';

const PILOT_CHAINS = 2;
const PILOT_SAMPLES = 1600;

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
 * Decides whether data is dense, by two short chains that anneal as if it were sparse. It is taken
 * as sparse under the paper's preset, and where the user has left neither noise nor phase to choose.
 */
export async function isDense(job: Job, execute: Execute): Promise<boolean> {
  const { wavelet, noiseSd, snrDb, phase, preset } = job.settings;
  const noiseHeld = noiseSd !== undefined || snrDb !== undefined;
  if (preset === 'paper' || (noiseHeld && (wavelet || phase === 'free'))) return false;

  const plan = planPilot(job);
  const { sites, weight, taps } = plan.model.observation;
  // Sites in a mute or a gap only repeat the prior.
  const inData = (site: number): boolean => weight[site + (taps >> 1)] === 1;
  const counted = Array.from({ length: sites }, (_, site) => site).filter(inData).length;
  let chains = Array.from({ length: PILOT_CHAINS }, (_, index) => startChain(plan, index));

  for (const { at, denseAbove } of LOOKS) {
    const until = Math.ceil(at * plan.schedule.warmUp);
    const round = await Promise.all(
      chains.map((chain) => execute('advance', { plan, chain, reference: null, until })),
    );
    chains = round.map(({ chain }) => chain);
    const shares = round
      .flatMap(({ chunk }) => unpackDraws(chunk))
      .filter((draw) => draw.iteration > 0.7 * until)
      .map((draw) => draw.sites.filter(inData).length / counted);
    if (mean(shares) > denseAbove) return true;
  }
  return false;
}

/** A bounded piece of the data, sampled the same way whatever sampler and length the run has. */
function planPilot({ settings, waveletWindows, taps }: Job): Plan {
  const pieces = waveletWindows
    .map((window) => {
      const samples = usableSamples(window.samples, settings);
      const first = strongestStretch(samples, Math.min(samples.length, PILOT_SAMPLES));
      return { ...window, samples: samples.slice(first, first + PILOT_SAMPLES) };
    })
    .filter(({ samples }) => countObserved(samples) > taps);
  const count = Math.floor(PILOT_SAMPLES / (pieces[0]?.samples.length ?? PILOT_SAMPLES));
  return planChains(
    pieces.length > 0 ? evenSpread(pieces, count) : waveletWindows,
    {
      ...settings,
      sampler: 'marginal',
      waveletSampler: undefined,
      phase: 'free',
      waveletSamples: taps,
      chains: PILOT_CHAINS,
      iterations: undefined,
      waveletIterations: undefined,
      waveletBurnIn: undefined,
      burnIn: undefined,
    },
    { dense: false, shared: true },
  );
}
