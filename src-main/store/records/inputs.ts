/** What a run was given, as it is stored. */
import * as z from 'zod';
import type { Guess, TraceFileInfo } from '../../../src-core/formats/trace-file.ts';
import { runSettingsSchema, type RunSettings } from '../../../src-core/settings/schema.ts';
import type { Wavelet } from '../../../src-core/signal/wavelets.ts';
import type { Truth } from '../../../src-core/simulation/truth.ts';
import type { Background } from '../../../src-core/survey/selection.ts';
import { asIs, count, doubles, list, number, object, optional, text, versioned } from './codec.ts';

/** The library publishes the settings' names, so they cannot change, and a new one needs no line here. */
export const settingsRecord = versioned(asIs<RunSettings>(runSettingsSchema));

const guess = object<Guess>({
  subject: ['subject', text],
  value: ['value', text],
  option: ['option', text],
});

export const sourceInfoRecord = versioned(
  object<TraceFileInfo>({
    format: ['format', text],
    traces: ['traces', count],
    samples: ['samples', count],
    longest: ['longest', optional(count)],
    dt: ['dt', asIs(z.number().positive().nullable())],
    t0: ['t0', number],
    warnings: ['warnings', list(text)],
    guesses: ['guesses', list(guess)],
  }),
);

const wavelet = object<Wavelet>({ amplitudes: ['amplitudes', doubles], origin: ['origin', count] });

export const truthRecord = versioned(
  object<Truth>({ reflectivity: ['reflectivity', doubles], wavelet: ['wavelet', wavelet] }),
);

export const backgroundRecord = versioned(
  object<Background>({ logImpedance: ['log_impedance', doubles], sd: ['sd', optional(doubles)] }),
);
