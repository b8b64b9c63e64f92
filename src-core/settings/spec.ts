/** Settings and one look at the data resolve, here and once, to all that a run assumes and does. */
import { WAVELET_FAMILIES, type FamilyName } from '../model/wavelet/families.ts';
import { FEWEST_SYMMETRIC_TAPS } from '../model/wavelet/rotation.ts';
import type { NoiseName } from './noise-models.ts';
import type { RunSettings } from './schema.ts';

/** Rises when a field comes to mean something else. */
export const SPEC_VERSION = 1;

/** The power of frequency by which real rock's reflectivity rises, chosen on simulated lines. */
const DENSE_BLUEING = 0.5;

export type Density = 'sparse' | 'dense';

/** What was found in the data. */
export interface Look {
  density: Density;
  /** The wavelet's length, P + 1. */
  taps: number;
  /** Whether several traces share the wavelet. */
  shared: boolean;
}

export interface ModelSpec {
  version: number;
  wavelet: {
    family: FamilyName;
    known: boolean;
    taps: number;
    /** Whether each piece of each trace has a delay of its own, of a fraction of a sample. */
    delays: 'one' | 'by-segment';
    /**
     * Where the envelope's peak is reported. Dense reflectivity looks the same at any fraction of a
     * sample, so there every seed puts it exactly on one.
     */
    peak: 'as-found' | 'on-a-sample';
  };
  noise: { model: NoiseName };
  reflectivity: {
    /** What the pilot found. It is for the record, and steers nothing further. */
    density: Density;
    /** The power of frequency by which the band-limited estimates' power is tilted. */
    blueing: number;
  };
  sampling: {
    /** How long the chains run. With nothing to anneal, they need less. */
    pace: 'annealed' | 'brief';
    /** What `auto` draws the spikes with, given the wavelet. */
    spikes: 'marginal' | 'ktuple';
    /** The narrowest arithmetic that the noise allows. */
    precision: 'double' | 'single';
    /** The paper's start and moves alone, or with those that field data needs. */
    moves: 'paper' | 'full';
    /** Which chains take over a better one's state, late in the burn-in. */
    restarts: 'none' | 'wasteful-of-spikes' | 'far-in-phase';
  };
}

export function resolveSpec(settings: RunSettings, { density, taps, shared }: Look): ModelSpec {
  const dense = density === 'dense';
  const known = settings.wavelet !== undefined;
  const paper = settings.preset === 'paper';
  const family = familyOf(settings, dense && taps >= FEWEST_SYMMETRIC_TAPS);
  // Only many traces make a phase narrow enough to have false modes, or to show a chain astray.
  const narrowPhase = family === 'constant-phase' && dense && shared;
  const { noise = 'auto' } = settings;
  return {
    version: SPEC_VERSION,
    wavelet: {
      family,
      known,
      taps: WAVELET_FAMILIES[family].taps(taps),
      delays: narrowPhase ? 'by-segment' : 'one',
      peak: dense ? 'on-a-sample' : 'as-found',
    },
    noise: { model: noise !== 'auto' ? noise : dense ? 'floored' : 'white' },
    reflectivity: {
      density,
      // Real reflectivity is blue, which no trace can show: a white prior puts that into the wavelet.
      blueing: settings.blueness ?? (dense && !known ? DENSE_BLUEING : 0),
    },
    sampling: {
      pace: dense ? 'brief' : 'annealed',
      spikes: dense ? 'ktuple' : 'marginal',
      precision: dense && noise !== 'white' ? 'single' : 'double',
      moves: paper ? 'paper' : 'full',
      restarts: narrowPhase
        ? 'far-in-phase'
        : paper || known || dense
          ? 'none'
          : 'wasteful-of-spikes',
    },
  };
}

/** Dense data cannot fix a phase for each frequency; sparse data can. */
export function familyOf({ wavelet, phase = 'auto' }: RunSettings, dense: boolean): FamilyName {
  if (wavelet || phase === 'free') return 'free';
  return phase !== 'auto' || dense ? 'constant-phase' : 'free';
}
