/** From what the pilot found, and a look at the traces around, to the spec and the first chains. */
import { measureSpectra, type Spectra } from '../conditioning/spectra.ts';
import { norm } from '../numerics/vectors.ts';
import { NOISE_MODELS } from '../settings/noise-models.ts';
import { noiseModelOf, resolveSpec, type Look, type PilotLook } from '../settings/spec.ts';
import { dominantFrequency } from '../signal/spectrum.ts';
import { DEFAULT_NEIGHBOURS, type Gather } from '../survey/neighbours.ts';
import type { Job } from './job.ts';
import { planChains, type Plan } from './plan.ts';
import { countObserved, scaleGather } from './scaling.ts';
import { endToEnd } from './series.ts';
import { whitenedTaps } from './wavelet-length.ts';

export interface FirstLook {
  job: Pick<Job, 'settings' | 'twoStages' | 'taps' | 'calibration'>;
  pilot: PilotLook;
  /** The live windows that the wavelet is sampled from, and those that the noise is measured on. */
  gathers: Gather[];
  surveyed: Gather[];
}

export function lookOf({ job, pilot, gathers }: Omit<FirstLook, 'surveyed'>): Look {
  const samples = Math.max(
    ...gathers.map((gather) =>
      countObserved(scaleGather({ samples: gather.samples }, job.settings).samples),
    ),
  );
  return { ...pilot, taps: job.taps, samples, shared: job.twoStages, calibration: job.calibration };
}

export function planFirstStage(first: FirstLook): Plan {
  const { settings, twoStages } = first.job;
  const look = lookOf(first);
  const { spectrum } = NOISE_MODELS[noiseModelOf(settings, look)];
  const stage = { name: twoStages ? 'wavelet' : 'single' } as const;
  if (!spectrum)
    return planChains(first.gathers, { settings, spec: resolveSpec(settings, look) }, stage);

  const own = first.gathers.map((gather) => scaleGather(gather, settings));
  const taps = whitenedTaps(
    look.samples,
    dominantFrequency(endToEnd(own.map(({ samples }) => samples))),
  );
  const { wavelet, waveletSamples, waveletSeconds, noiseSd, snrDb } = settings;
  const waveletTaps = (wavelet ?? waveletSamples ?? waveletSeconds) ? look.taps | 1 : taps;
  const size = norm(wavelet?.amplitudes ?? []);
  const spectra: Spectra = measureSpectra({
    surveyed: first.surveyed.map((gather) => scaleGather(gather, settings)),
    own,
    taps,
    waveletTaps,
    neighbours: settings.neighbours ?? DEFAULT_NEIGHBOURS,
    knownWavelet: wavelet?.amplitudes.map((value) => Math.fround(value / size)),
    heldNoise:
      noiseSd !== undefined
        ? (rms) => Math.fround((noiseSd / rms) ** 2)
        : snrDb !== undefined
          ? () => 1 / (1 + 10 ** (snrDb / 10))
          : undefined,
    noiseOf: spectrum,
  });
  const spec = resolveSpec(settings, { ...look, taps: wavelet ? look.taps : waveletTaps, spectra });
  return planChains(first.gathers, { settings, spec, spectra }, stage);
}
