/** The model of a run whose noise has a spectrum: the data whitened, under a wavelet that varies. */
import type { CoherentShares } from '../conditioning/line-frames.ts';
import { lineVariance, waveletAmplitudeAt, type Spectra } from '../conditioning/spectra.ts';
import { supportedBands } from '../conditioning/supported-bands.ts';
import { whiten, type Whitened } from '../conditioning/whitening.ts';
import type { Model, WhitenedParts, Zone } from '../model/model.ts';
import { observe, type Observation } from '../model/observation.ts';
import { bernoulliGaussian, type SitePriors } from '../model/reflectivity/bernoulli-gaussian.ts';
import { waveletPart } from '../model/wavelet/families.ts';
import { evenSpread } from '../numerics/spread.ts';
import { mean } from '../numerics/summary.ts';
import { norm, scaled, sum } from '../numerics/vectors.ts';
import { NOISE_MODELS } from '../settings/noise-models.ts';
import type { RunSettings } from '../settings/schema.ts';
import type { ModelSpec } from '../settings/spec.ts';
import { mapRows, type ByTime } from '../signal/by-time.ts';
import type { PhaseByTime } from '../signal/frames.ts';
import { minimumPhase } from '../signal/minimum-phase.ts';
import { DEGREES } from '../signal/phase.ts';
import { dominantFrequency } from '../signal/spectrum.ts';
import { SteadyFilter } from '../signal/steady-filter.ts';
import { zeroPhaseWavelet } from '../signal/zero-phase.ts';
import type { Gather } from '../survey/neighbours.ts';
import type { HeldValues } from './held-values.ts';
import { countObserved, scaleGather, type Units } from './scaling.ts';
import type { StageName } from './schedule.ts';
import { boundaryOf, endToEnd } from './series.ts';
import { planZones } from './zones.ts';

/** Processed data is delivered within about this of zero phase, in degrees. */
const DELIVERED_PHASE_SD = 20;
/** How far blind readings fall from the true phase, on lines made from real logs, for 1.3 s of rock. */
export const ROCK_PHASE_SD = 33;
/** Against the prior a reading is trusted less: on those lines, more trust in it scored worse. */
const DISCOUNTED_ROCK_PHASE_SD = 45;
/** The share of the signal's power by which a blind wavelet is wrong, whatever the noise. */
const WAVELET_ERROR = 0.02;
/**
 * How many traces the zones sample. They cross the same beds, so more add little but narrow modes
 * that chains cannot leave. A phase that rests on the readings alone gets three times as many.
 */
const ZONE_TRACES = {
  informed: { fewest: 2, most: 4, samples: 2000 },
  blind: { fewest: 4, most: 12, samples: 6400 },
};
/** No spike stands in a mute. */
const CLOSED_LOG_ODDS = -100;
/** A single trace takes a fresh phase at each iteration; a line's take it in small steps. */
const SWEEPS: Record<StageName, number> = { single: 8, wavelet: 0, trace: 1 };

export interface WhitenedRequest {
  windows: Gather[];
  /** Of the first window. */
  mutes: [first: number, end: number][];
  spectra: Spectra;
  held: HeldValues;
  units: Units;
  settings: RunSettings;
  spec: ModelSpec;
  stage: StageName;
}

/** What a whitened model's results need besides its draws. */
export interface Measured {
  spectra: Spectra;
  /** By time, the band that the data supports. A line's traces are given it instead. */
  bands?: ByTime;
  /** The first window as it was scaled, and the spectrum that its fit should leave. */
  data: Float64Array;
  unfitted: Float64Array;
}

export function whitenedModel(request: WhitenedRequest): { model: Model; measured: Measured } {
  const { spectra, held, units, settings, spec, stage } = request;
  const minimum = spec.wavelet.phase === 'minimum';
  const phaseAt = minimumPhaseOf(spectra, spec);
  const gathers = fewWindows(request).map((window) => scaleGather(window, settings));
  const traces = gathers.map((gather) =>
    withoutKnownPhase(whiten(gather, spectra, coherentShares(spec), phaseAt), settings),
  );
  const [first] = traces;
  const { taps } = spectra;
  const zones =
    stage === 'trace'
      ? []
      : planZones(traces, {
          taps,
          frequency: dominantFrequency(endToEnd(gathers.map(({ samples }) => samples))),
          heldRate: held.rate,
          blind: spec.wavelet.phase === 'blind',
        });
  const middle = ((spectra.wavelet.rows.length - 1) * spectra.wavelet.step) / 2;
  const nominal = zeroPhaseWavelet(waveletAmplitudeAt(spectra, middle), spec.wavelet.taps | 1);
  const power = Math.fround(mean(traces.map(meanVariance)));
  const whitened: WhitenedParts = {
    nominal: nominal.map((value) => value / norm(nominal)),
    power,
    priorPhaseSd: spec.wavelet.phase === 'near-zero' ? DELIVERED_PHASE_SD / DEGREES : null,
    rockPhaseSd:
      (spec.wavelet.phase === 'near-zero' ? DISCOUNTED_ROCK_PHASE_SD : ROCK_PHASE_SD) / DEGREES,
    zones,
  };
  const reflectivity = bernoulliGaussian({ rate: held.rate, variance: held.spikeVariance });
  let observation = endToEndSites(zones, taps);
  let noiseVariance = lineVariance(spectra, 'noise') / units.data ** 2;
  if (stage !== 'wavelet') {
    observation = observe(first.samples, taps, boundaryOf(settings));
    noiseVariance = first.noiseVariance;
    reflectivity.sites = sitePriors(observation, scaled(first.variance, 1 / power), request.mutes);
    whitened.trace = {
      wavelets: mapRows(first.response, (row) => zeroPhaseWavelet(row, taps)),
      sweeps: SWEEPS[stage],
    };
  }
  const wavelet = waveletPart(spec.wavelet.family, held.waveletVariance);
  return {
    model: {
      observation,
      wavelet: { ...wavelet, held: held.wavelet, heldAngle: minimum ? 0 : held.angle },
      noise: NOISE_MODELS[spec.noise.model].part({
        variance: held.noiseVariance ?? noiseVariance,
        offset: 0,
      }),
      reflectivity,
      whitened,
    },
    measured: {
      spectra,
      bands:
        stage === 'trace'
          ? undefined
          : supportedBands(
              traces.map(({ response }) => response),
              taps,
            ),
      data: gathers[0].samples,
      unfitted: first.unfitted,
    },
  };
}

function fewWindows({ windows, spec }: WhitenedRequest): Gather[] {
  const { fewest, most, samples } =
    ZONE_TRACES[spec.wavelet.phase === 'blind' ? 'blind' : 'informed'];
  const affordable = Math.floor(samples / windows[0].samples.length);
  return evenSpread(windows, Math.max(fewest, Math.min(most, affordable)));
}

/** If the wavelet is of minimum phase, that phase by sample. The rock's blueing is no part of it. */
export function minimumPhaseOf(
  spectra: Spectra,
  { wavelet, reflectivity }: ModelSpec,
): PhaseByTime | undefined {
  if (wavelet.phase !== 'minimum') return undefined;
  return (sample) =>
    minimumPhase(
      waveletAmplitudeAt(spectra, sample).map(
        (value, bin) => value / Math.max(1, bin) ** (reflectivity.blueing / 2),
      ),
    );
}

function coherentShares({ noise, wavelet }: ModelSpec): CoherentShares {
  const decibels = noise.coherentSnrDb ?? null;
  const share = decibels === null ? 0 : 10 ** (-decibels / 10);
  return { noise: share, error: wavelet.known ? share : Math.max(share, WAVELET_ERROR) };
}

function withoutKnownPhase(trace: Whitened, { wavelet }: RunSettings): Whitened {
  if (!wavelet) return trace;
  const { amplitudes, origin } = wavelet;
  const size = norm(amplitudes);
  const unit = amplitudes.map((value) => Math.fround(value / size));
  const samples = new SteadyFilter(trace.samples, 2 * unit.length).withoutPhaseOf(unit, origin);
  return {
    ...trace,
    samples: samples.map((value, n) => (Number.isNaN(trace.samples[n]) ? NaN : value)),
  };
}

function meanVariance({ samples, variance }: Whitened): number {
  let total = 0;
  for (let n = 0; n < samples.length; n++) if (!Number.isNaN(samples[n])) total += variance[n];
  return total / countObserved(samples);
}

/** A site takes the variance of the sample at its centre, or of the nearest. */
function sitePriors(
  { sites, taps, padding }: Observation,
  shares: Float64Array,
  mutes: [number, number][],
): SitePriors {
  const firstSite = padding - (taps - 1) / 2;
  const logOdds = new Float64Array(sites);
  for (const [first, end] of mutes) {
    logOdds.fill(CLOSED_LOG_ODDS, Math.max(0, firstSite + first), Math.max(0, firstSite + end));
  }
  const variance = new Float64Array(sites);
  for (let site = 0; site < sites; site++)
    variance[site] = shares[Math.max(0, Math.min(shares.length - 1, site - firstSite))];
  return { logOdds, variance };
}

/** A line's first stage has no trace of its own. Its sites are those of the zones, one after another. */
function endToEndSites(zones: Zone[], taps: number): Observation {
  const sites = sum(zones.map(({ model }) => model.observation.sites));
  return observe(new Float64Array(sites + taps - 1).fill(NaN), taps, 'zero');
}
