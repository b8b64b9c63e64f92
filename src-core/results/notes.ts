/** What a run assumed, for whoever reads its result. */
import type { Plan } from '../planning/plan.ts';
import { NOISE_MODELS } from '../settings/noise-models.ts';
import type { ModelSpec } from '../settings/spec.ts';
import { gainSteadyUntil } from '../survey/selection.ts';
import { duration } from '../units/figures.ts';
import { instant } from '../units/figures.ts';

export function planNotes(plan: Plan): string[] {
  const { spec, model } = plan;
  return [
    ...resamplingNotes(plan),
    ...NOISE_MODELS[spec.noise.model].notes(model.noise),
    ...spectrumNotes(spec),
    ...phaseNotes(spec),
    ...missingDataNotes(plan),
    ...gainNotes(plan),
  ];
}

function gainNotes({ settings, axis: { t0, dt } }: Plan): string[] {
  if (!settings.gain || t0 >= 0) return [];
  const until = instant(gainSteadyUntil(t0, dt), { dt });
  return [`The window starts before time 0, so the gain is constant until ${until}.`];
}

function resamplingNotes({ settings: { resample } }: Plan): string[] {
  if (resample === undefined) return [];
  return [
    `The run is at an interval of ${duration(resample)}. Data that is heavily oversampled is resampled ` +
      'unasked; to keep its own interval, give that as the one to resample to.',
  ];
}

function spectrumNotes({ noise }: ModelSpec): string[] {
  if (!noise.source) return [];
  const random = {
    neighbours: 'Random noise was measured from neighbouring traces, by frequency and time.',
    assumed:
      'With no true neighbours to measure it from, random noise is assumed to be white: at the ' +
      "floor of the data's spectrum, or 13 dB below the data if that is more.",
    held: 'Random noise is held, and taken as white.',
  }[noise.source];
  const coherent =
    typeof noise.coherentSnrDb === 'number'
      ? `Coherent noise, such as multiples, is assumed to lie ${noise.coherentSnrDb} dB below the signal.`
      : 'No coherent noise, such as multiples, is allowed for.';
  return [`The data is not sparse, so its spikes are not single reflectors. ${random} ${coherent}`];
}

function phaseNotes({ wavelet, reflectivity }: ModelSpec): string[] {
  if (wavelet.phase === 'near-zero') {
    return [
      'The data is taken to be near zero phase, as processed seismic is delivered, and of normal ' +
        'polarity. The intervals include the doubt in that phase; holding one from a well removes it.',
    ];
  }
  if (
    wavelet.phase !== 'blind' ||
    wavelet.variation === 'by-time' ||
    reflectivity.density === 'sparse'
  )
    return [];
  return [
    "Under this noise model the phase's interval leaves out the rock's own apparent phase, which " +
      'is commonly 30°.',
  ];
}

function missingDataNotes({ target, axis, model }: Plan): string[] {
  const missing = axis.length - model.observation.observedCount;
  if (missing === 0 || target === 'wavelet') return [];
  return [
    `${missing} of the window's ${axis.length} samples are muted or missing, and take no part in ` +
      'the fit. The estimates are 0 in a mute, and show little but the prior in a hole. ' +
      'If zeros are real data here, say so with --zeros data.',
  ];
}
