import * as z from 'zod';
import { InputError } from '../errors.ts';
import { readOptionsSchema } from '../formats/read-options.ts';
import { HORIZON_OPTIONS, WAVELET_OPTIONS } from '../formats/side-files/options.ts';
import { SAMPLERS } from '../samplers/recipe.ts';
import { NOISE_MODELS, NOISE_NAMES } from './noise-models.ts';

export const LIMITS = {
  k: 8,
  chains: 64,
  iterations: 10_000_000,
  waveletSamples: 501,
  windowSamples: 1_000_000,
  /** Chains × the samples that each works on, which sets the memory that a run needs. */
  chainSamples: 4_000_000,
  snrDb: 90,
  neighbours: 12,
  wells: 64,
} as const;

export const STORAGES = ['exact', 'compact'] as const;

function wholeNumber(name: string, least: number, most: number): z.ZodNumber {
  const error = `${name} must be a whole number from ${least} to ${most}.`;
  return z.number({ error }).int({ error }).min(least, { error }).max(most, { error });
}

function positive(name: string): z.ZodNumber {
  const error = `${name} must be a number above 0.`;
  return z.number({ error }).positive({ error });
}

function oneOf<const T extends readonly string[]>(
  name: string,
  choices: T,
): z.ZodEnum<{ [Choice in T[number]]: Choice }> {
  return z.enum(choices, { error: `${name} must be one of: ${choices.join(', ')}.` });
}

/** A number out of range is refused by its own bounds, so they too need the message. */
function wordOrNumber<const T extends readonly string[]>(
  words: T,
  least: number,
  most: number,
  error: string,
): z.ZodUnion<readonly [z.ZodEnum<{ [Word in T[number]]: Word }>, z.ZodNumber]> {
  return z.union([z.enum(words), z.number().min(least, error).max(most, error)], error);
}

const traceNumber = wholeNumber('A trace number', 1, 2 ** 31 - 1);

/** Counted from 1, both ends included. */
const traceRange = z
  .strictObject({
    first: traceNumber,
    last: traceNumber,
    step: wholeNumber('The step between traces', 1, 2 ** 31 - 1),
  })
  .refine(({ first, last }) => first <= last, {
    error: 'A range of traces must not end before it starts. Write it as 100:199.',
  });

const lineNumber = wholeNumber('A line number', -(2 ** 31), 2 ** 31 - 1);

/** Inlines or crosslines as the headers number them, both ends included. */
const lineRange = z
  .strictObject({
    first: lineNumber,
    last: lineNumber,
    step: wholeNumber('The step between lines', 1, 2 ** 31 - 1),
  })
  .refine(({ first, last }) => first <= last, {
    error: 'A range of lines must not end before it starts. Write it as 100:199.',
  });

/** In seconds, both ends included. */
const timeWindow = z
  .strictObject({
    start: z.number({ error: "The window's start must be a time." }),
    end: z.number({ error: "The window's end must be a time." }),
  })
  .refine(({ start, end }) => start < end, {
    error: 'The window must end after it starts. Write it as 1s:3s.',
  });

/** `origin` is the index of time 0. Without `dt`, it is on the run's sample grid. */
const knownWavelet = z
  .strictObject({
    name: z.string(),
    amplitudes: z.array(z.number()).max(LIMITS.waveletSamples, {
      error: `A wavelet may have at most ${LIMITS.waveletSamples} samples. Cut off its tails.`,
    }),
    origin: z.int().min(0),
    dt: positive("The wavelet's sample interval").optional(),
    /** How its file was read, so that a command can repeat that. */
    options: WAVELET_OPTIONS.schema.optional(),
  })
  .refine(({ amplitudes, origin }) => origin < amplitudes.length && amplitudes.some(Boolean), {
    error: 'The wavelet is all zeros. Check that its second column holds the amplitudes.',
  });

/** Picks of time in seconds against trace number, rising. A window is then relative to them. */
const horizon = z
  .strictObject({
    name: z.string(),
    traces: z.array(z.number()).min(1),
    times: z.array(z.number()),
    options: HORIZON_OPTIONS.schema.optional(),
  })
  .refine(
    ({ traces, times }) =>
      traces.length === times.length &&
      traces.every((trace, i) => i === 0 || trace > traces[i - 1]),
    { error: 'A horizon needs one time for each trace. Remove the repeated traces.' },
  );

/** A tied log: ln Z on the seismic's times, with null where there is none. */
const runWell = z.strictObject({
  name: z.string(),
  trace: traceNumber,
  t0: z.number(),
  dt: positive("A log's sample interval"),
  logImpedance: z.array(z.number().nullable()).min(2),
  /** Where it was matched. */
  windows: z.array(timeWindow),
  /** Whether its tie is better than chance. */
  good: z.boolean(),
});

/** It is too large to keep in the settings. One that the library is given has no file. */
const namedBackground = z.strictObject({
  name: z.string(),
  file: z
    .strictObject({ path: z.string(), fingerprint: z.string(), readOptions: readOptionsSchema })
    .optional(),
});

const wellsError = `Give from 1 to ${LIMITS.wells} wells.`;
const backgroundErrorError = "The background's error is a percentage, above 0 and at most 100.";
const bandError = 'The band is four rising frequencies in Hz, above 0, such as 5,10,60,70.';

/** A trapezoid, in Hz. */
const bandCorners = z
  .array(z.number(bandError), bandError)
  .length(4, bandError)
  .refine(([a, b, c, d]) => 0 < a && a < b && b <= c && c < d, bandError);

const filterError =
  'The filter is four rising frequencies in Hz, such as 3,8,80,100. Start with 0,0 for no low cut.';

const filterCorners = z
  .array(z.number(filterError).min(0, filterError), filterError)
  .length(4, filterError)
  .refine(([a, b, c, d]) => (a < b || a + b === 0) && b <= c && c < d, filterError);

const bluenessError = 'The blueness is a power of frequency, from 0 to 2.';
const gainError = 'The gain is a power of time, from 0 to 4.';
const lambdaError =
  'Lambda is the probability of a spike, and must lie between 0 and 1, by at least 1e-6.';
const phaseError =
  'The phase must be auto, free, constant, minimum, or a number of degrees from -360 to 360.';
const coherentError =
  'The coherent noise must be none, or a number of dB below the signal from -10 to 60.';
const snrError = `The SNR must be from -${LIMITS.snrDb} to ${LIMITS.snrDb} dB.`;

/** What a user may ask of a run: for the form, the flags, the API and the stored record. */
export const runSettingsSchema = z
  .strictObject({
    traces: traceRange,
    inlines: lineRange,
    crosslines: lineRange,
    window: timeWindow,
    horizon,
    resample: positive('The interval to resample to'),
    filter: filterCorners,
    gain: z.number(gainError).min(0, gainError).max(4, gainError),
    sampler: oneOf('The sampler', ['auto', ...SAMPLERS]),
    waveletSampler: oneOf("The first stage's sampler", ['auto', ...SAMPLERS]),
    k: wholeNumber('K', 1, LIMITS.k),
    preset: oneOf('The preset', ['paper']),
    boundary: oneOf('The boundary', ['open', 'zero']),
    zeros: oneOf('The meaning of zeros', ['mute', 'data']),
    waveletSamples: wholeNumber("The wavelet's length in samples", 1, LIMITS.waveletSamples),
    waveletSeconds: positive("The wavelet's length"),
    phase: wordOrNumber(['auto', 'free', 'constant', 'minimum'], -360, 360, phaseError),
    waveletTraces: traceRange,
    wavelet: knownWavelet,
    noise: oneOf('The noise model', ['auto', ...NOISE_NAMES]),
    coherentSnr: wordOrNumber(['none'], -10, 60, coherentError),
    neighbours: wholeNumber('The number of neighbours on each side', 0, LIMITS.neighbours),
    band: bandCorners,
    background: namedBackground,
    wells: z.array(runWell).min(1, wellsError).max(LIMITS.wells, wellsError),
    backgroundHorizons: z.array(horizon).min(1),
    backgroundBand: positive("The background's band"),
    backgroundError: z
      .number(backgroundErrorError)
      .positive(backgroundErrorError)
      .max(100, backgroundErrorError),
    noiseSd: positive("The noise's sd"),
    snrDb: z.number(snrError).min(-LIMITS.snrDb, snrError).max(LIMITS.snrDb, snrError),
    lambda: z
      .number(lambdaError)
      .min(1e-6, lambdaError)
      .max(1 - 1e-6, lambdaError),
    spikeSd: positive("The spikes' sd"),
    waveletSd: positive("The wavelet's prior sd"),
    blueness: z.number(bluenessError).min(0, bluenessError).max(2, bluenessError),
    offset: z.number('The offset must be a number.'),
    chains: wholeNumber('The number of chains', 1, LIMITS.chains),
    iterations: wholeNumber('The number of iterations', 1, LIMITS.iterations),
    waveletIterations: wholeNumber("The first stage's iterations", 1, LIMITS.iterations),
    waveletBurnIn: wholeNumber("The first stage's burn-in", 0, LIMITS.iterations - 1),
    burnIn: wholeNumber('The burn-in', 0, LIMITS.iterations - 1),
    storage: oneOf('The storage', STORAGES),
    seed: wholeNumber('The seed', 0, Number.MAX_SAFE_INTEGER),
  })
  .partial();

export type RunSettings = z.infer<typeof runSettingsSchema>;
export type TraceRange = z.infer<typeof traceRange>;
export type TimeWindow = z.infer<typeof timeWindow>;
export type Horizon = z.infer<typeof horizon>;
export type NamedBackground = z.infer<typeof namedBackground>;
export type RunWell = z.infer<typeof runWell>;
export type KnownWavelet = z.infer<typeof knownWavelet>;

/** Whether a run gives absolute impedance. */
export function hasBackground({ background, wells }: RunSettings): boolean {
  return (background ?? wells) !== undefined;
}

const EXCLUSIVE: [keyof RunSettings, keyof RunSettings, string][] = [
  ['noiseSd', 'snrDb', "The noise's sd and the SNR both fix the noise. Give one of them."],
  ['waveletSamples', 'waveletSeconds', "Give the wavelet's length in samples or as a time."],
  ['wavelet', 'waveletSd', "A known wavelet has no prior. Leave out the wavelet's prior sd."],
];

/** Checks all that can be checked without the data, and reports the first mistake. */
export function parseSettings(input: unknown): RunSettings {
  const parsed = runSettingsSchema.safeParse(input);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    const path = issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]] : issue.path;
    throw new InputError(issue.message, { settings: [z.core.toDotPath(path)].filter(Boolean) });
  }
  const settings = parsed.data;
  for (const [one, other, message] of EXCLUSIVE) {
    if (settings[one] !== undefined && settings[other] !== undefined) {
      throw new InputError(message, { settings: [one, other] });
    }
  }
  if (settings.horizon && !settings.window) {
    throw new InputError('A horizon needs a window around it. Add one, such as -100ms:400ms.', {
      settings: ['window'],
    });
  }
  if (settings.wavelet && (settings.phase ?? 'auto') !== 'auto') {
    throw new InputError('A known wavelet is held as given, phase and all. Leave out the phase.', {
      settings: ['phase'],
    });
  }
  checkNoiseModel(settings);
  checkBurnIn('burnIn', settings.burnIn, settings.iterations);
  checkBurnIn(
    'waveletBurnIn',
    settings.waveletBurnIn,
    settings.waveletIterations ?? settings.iterations,
  );
  return settings;
}

function checkNoiseModel({ noise = 'auto', phase, preset, waveletSd }: RunSettings): void {
  if (noise === 'auto' || !NOISE_MODELS[noise].spectrum) return;
  const steady = preset
    ? 'preset'
    : phase === 'free'
      ? 'free phase'
      : waveletSd && "wavelet's prior sd";
  if (!steady) return;
  throw new InputError(
    `With ${noise} noise the wavelet has one phase and a measured spectrum. Leave out the ${steady}, ` +
      'or choose another noise model.',
    { settings: ['noise'] },
  );
}

function checkBurnIn(key: keyof RunSettings, burnIn = 0, iterations = Infinity): void {
  if (burnIn < iterations) return;
  throw new InputError(
    `A burn-in of ${burnIn} leaves no draws from ${iterations} iterations, which include it. ` +
      `Keep the burn-in below ${iterations}, or ask for more iterations.`,
    { settings: [key] },
  );
}

/** A warning for each setting that others leave with nothing to do. */
export function idleSettings(settings: RunSettings): string[] {
  const { wavelet, waveletSamples, waveletSeconds, waveletTraces, sampler = 'auto', k } = settings;
  const warnings: string[] = [];
  if (wavelet && (waveletSamples ?? waveletSeconds) !== undefined) {
    warnings.push(`A known wavelet keeps its own length, ${wavelet.amplitudes.length} samples.`);
  }
  if (wavelet && waveletTraces) warnings.push('A known wavelet is not estimated from any traces.');
  if (wavelet && settings.filter) {
    warnings.push('A known wavelet is not filtered, so it must be that of the filtered data.');
  }
  if (!hasBackground(settings) && (settings.backgroundBand ?? settings.backgroundError)) {
    warnings.push(
      "With no background and no wells, the background's band and error have no effect.",
    );
  }
  if (settings.backgroundHorizons && (settings.background || !settings.wells)) {
    warnings.push(
      "The background's horizons carry wells' logs, and here no background is made from wells.",
    );
  }
  const takesK = (name = sampler): boolean => name === 'auto' || name.endsWith('ktuple');
  if (k !== undefined && !takesK() && !takesK(settings.waveletSampler)) {
    warnings.push(`K has no effect on the ${sampler} sampler.`);
  }
  return warnings;
}
