/**
 * Given the spikes, λ is fixed to within 1/√M; but dense data says far less of it, so Gibbs steps wander for
 * hundreds of sweeps. This move proposes another λ, with the wavelet rescaled to keep the signal's power, and
 * sweeps the spikes under it. It is accepted on the product of the sites' marginal likelihoods, each taken at
 * its turn with the site integrated out. The move that would undo it sweeps the other way, so the way is drawn.
 */
import { usableSites, waveletDimension, type Model } from '../../model/model.ts';
import type { State } from '../../model/state.ts';
import type { Random } from '../../numerics/random.ts';
import { squaredNorm } from '../../numerics/vectors.ts';
import { SiteSweep } from './site-sweep.ts';
import type { Workspace } from './workspace.ts';

/** In log λ, times √M. On field lines λ mixes about as well with any from 4 to 7. */
const STEP = 5;
const LONGEST_STEP = 0.5;

/** Takes one step, upwards for a heading of 1, and says whether it was accepted. */
export type RateStep = (state: State, heading: number, random: Random) => boolean;

/** Null where λ is held, or the spikes are drawn in tuples. The wavelet must be blind. */
export function createRateStep(space: Workspace, model: Model): RateStep | null {
  const { sweep } = space;
  if (model.reflectivity.rate.held !== undefined || !(sweep instanceof SiteSweep)) return null;
  const sites = usableSites(model);
  const freeTaps = waveletDimension(model);
  const step = Math.min(LONGEST_STEP, STEP / Math.sqrt(sites));
  const { a, b } = model.reflectivity.rate.prior;

  return (state, heading, random) => {
    const logStep = heading * step * (0.5 + random.uniform());
    const rate = state.rate * Math.exp(logStep);
    if (rate >= 1) return false;
    // The wavelet's energy grows by this. The sweep keeps the old wavelet, and gives σx² the factor instead.
    const growth = state.rate / rate;
    const proposed = { ...state, rate, spikeVariance: growth * state.spikeVariance };
    space.projectData();
    const spikesRise = sweep.tryUnder(proposed, state, random.uniform() < 0.5);
    const emptyRise = Math.log((1 - rate) / (1 - state.rate));
    const waveletRise =
      -(freeTaps * logStep + ((growth - 1) * squaredNorm(state.wavelet)) / state.waveletVariance) /
      2;
    const rise = spikesRise + (sites + b - 1) * emptyRise + a * logStep + waveletRise;
    const accepted = Math.log(random.uniform()) < rise;
    if (accepted) {
      sweep.keepTried();
      space.transformSpikes();
      space.rescale(state, 1 / Math.sqrt(growth));
      state.rate = rate;
    }
    return accepted;
  };
}
