/** The chains' records as project format 1 wrote them, and what each is now. */
import type { Beta, InverseGamma } from '../../../src-core/model/law.ts';
import type { RunSettings } from '../../../src-core/settings/schema.ts';
import type { ModelSpec } from '../../../src-core/settings/spec.ts';

type Variance = 'noiseVariance' | 'spikeVariance' | 'waveletVariance';

interface FirstPlan {
  settings: RunSettings;
  trace: number;
  dense: boolean;
  model: {
    observation: { taps: number };
    priors: Record<Variance, InverseGamma> & { rate: Beta; offsetVariance: number };
    constantPhase?: boolean;
    cuts?: number[];
    fixed: Partial<Record<Variance | 'rate' | 'offset' | 'angle', number>> & { wavelet?: unknown };
  };
  recipe: { cycles?: number; sweeps?: number };
}

/** A phase rotation was called a turn. */
interface Turned {
  turn?: unknown;
  laterTurns?: unknown;
}

const FLOOR_DB = 13;
const DENSE_BLUEING = 0.5;

/** One flag, `dense`, stood for all the choices of the spec. They are spelled out as they then were. */
function specOf({ settings, dense, model }: FirstPlan): ModelSpec {
  const paper = settings.preset === 'paper';
  const known = settings.wavelet !== undefined;
  const segmented = model.cuts !== undefined;
  return {
    version: 1,
    wavelet: {
      family: model.constantPhase ? 'constant-phase' : 'free',
      known,
      taps: model.observation.taps,
      variation: 'steady',
      phase: known || typeof settings.phase === 'number' ? 'held' : 'blind',
      delays: segmented ? 'by-segment' : 'one',
      peak: dense ? 'on-a-sample' : 'as-found',
    },
    noise: { model: dense ? 'floored' : 'white' },
    reflectivity: {
      density: dense ? 'dense' : 'sparse',
      blueing: settings.blueness ?? (dense && !known ? DENSE_BLUEING : 0),
    },
    sampling: {
      pace: dense ? 'brief' : 'annealed',
      spikes: dense ? 'ktuple' : 'marginal',
      precision: dense ? 'single' : 'double',
      moves: paper ? 'paper' : 'full',
      restarts: paper || known || dense ? 'none' : 'wasteful-of-spikes',
    },
  };
}

export function upgradePlan(first: FirstPlan): unknown {
  const { dense, model, recipe, ...unchanged } = first;
  const { settings, trace } = first;
  const { observation, priors, fixed, cuts, constantPhase } = model;
  const { cycles, sweeps, ...moves } = recipe;
  const spec = specOf(first);
  const law = (name: Variance | 'rate'): object => ({ prior: priors[name], held: fixed[name] });
  return {
    ...unchanged,
    spec,
    mutes: [],
    model: {
      observation,
      wavelet: {
        family: spec.wavelet.family,
        variance: law('waveletVariance'),
        held: fixed.wavelet,
        heldAngle: fixed.angle,
        cuts,
      },
      noise: {
        variance: law('noiseVariance'),
        floorDb: dense && fixed.noiseVariance === undefined ? FLOOR_DB : null,
        offset: { prior: { variance: priors.offsetVariance }, held: fixed.offset },
      },
      reflectivity: { rate: law('rate'), variance: law('spikeVariance') },
    },
    recipe: {
      ...moves,
      engine: cycles ? { name: 'spectral', cycles, sweeps } : { name: 'banded' },
    },
    stream: [settings.seed, trace],
    start: settings.preset === 'paper' && !constantPhase ? 'paper' : 'dispersed',
    restarts: spec.sampling.restarts,
    peak: spec.wavelet.peak,
    target: trace === 0 ? 'wavelet' : 'trace',
  };
}

function rotated({ turn, laterTurns, ...rest }: Turned): object {
  return {
    ...rest,
    rotation: turn,
    ...(laterTurns !== undefined && { laterRotations: laterTurns }),
  };
}

export function upgradeCheckpoint(first: {
  chains: { state: Turned; lateWavelets: Turned[] }[];
  reference: Turned | null;
}): unknown {
  return {
    ...first,
    chains: first.chains.map((chain) => ({
      ...chain,
      state: rotated(chain.state),
      lateWavelets: chain.lateWavelets.map(rotated),
    })),
    reference: first.reference && rotated(first.reference),
  };
}

export function upgradeChunk({ turns, ...rest }: { turns: unknown }): unknown {
  return { ...rest, rotations: turns, readings: new Float64Array(0) };
}

export function upgradeJob(first: { waveletWindows: { trace: number }[] }): unknown {
  return { ...first, surveyTraces: first.waveletWindows.map(({ trace }) => trace) };
}
