/** A caller's settings, and refusals in terms of the caller's own fields. */
import * as z from 'zod';
import { InputError } from '../../src-core/errors.ts';
import { flagOf, READ_OPTION_FIELDS } from '../../src-core/formats/read-options.ts';
import {
  parseSettings,
  runSettingsSchema,
  type RunSettings,
} from '../../src-core/settings/schema.ts';
import { argument, numbers } from './arguments.ts';
import type * as Api from './spikelet.d.ts';

/** Times may miss their sample by this share of it. */
const TOLERANCE = 1e-3;

const timedWavelet = z
  .object({ time: numbers, amplitude: numbers })
  .refine(({ time, amplitude }) => time.length === amplitude.length, {
    path: ['amplitude'],
    error: 'Give one for each time',
  })
  .transform(({ time, amplitude }, context) => {
    const dt = time.length > 1 ? (time[time.length - 1] - time[0]) / (time.length - 1) : undefined;
    const step = dt ?? 1;
    const origin = time.findIndex((one) => Math.abs(one) <= TOLERANCE * step);
    const isEven = time.every((one, tap) => Math.abs(one / step - tap + origin) <= TOLERANCE);
    if (origin < 0 || !isEven) {
      context.addIssue({
        code: 'custom',
        path: ['time'],
        message: 'Give times that rise evenly and include 0',
      });
    }
    return { name: 'wavelet', amplitudes: [...amplitude], origin, ...(dt && { dt }) };
  });

/** A result's own wavelet becomes a known one. */
function knownWavelet(wavelet: unknown): unknown {
  if (typeof wavelet !== 'object' || wavelet === null) return wavelet;
  if (!('amplitudes' in wavelet)) return argument('settings.wavelet', timedWavelet, wavelet);
  const amplitudes = argument('settings.wavelet.amplitudes', numbers, wavelet.amplitudes);
  return { ...wavelet, amplitudes: [...amplitudes] };
}

/** The return type holds the published settings to those that the core takes. */
export function settingsFrom(given: Api.GivenSettings): Pick<RunSettings, keyof Api.Settings> {
  const { wavelet, background, ...others } = argument('settings', z.looseObject({}), given);
  return parseSettings({
    ...others,
    ...(wavelet !== undefined && { wavelet: knownWavelet(wavelet) }),
    ...(background !== undefined && { background: { name: 'background' } }),
  });
}

/** The settings that were used, with the caller's own background in place of its name. */
export function publishedSettings(
  used: RunSettings,
  { background }: Api.GivenSettings,
): Api.Settings {
  const copy: Omit<RunSettings, 'background'> = structuredClone(used);
  return Object.assign(copy, background && { background });
}

const FIELD_OF_FLAG = new Map([
  ...READ_OPTION_FIELDS.map(({ key, flag }) => [flag, `options.${key}`] as const),
  ...Object.keys(runSettingsSchema.shape).map((key) => [flagOf(key), `settings.${key}`] as const),
]);

/** A flag in a message, or else text quoted from a file, which must stay as it is. */
const FLAG_OR_QUOTE = /"[^"]*"|(?<=\s)--[a-z][a-z\d-]*/g;

/** An error as the library throws it: led by the settings at fault, and with fields for flags. */
export function inFields(
  error: unknown,
  fieldOfFlag: Map<string, string> = FIELD_OF_FLAG,
): unknown {
  if (!(error instanceof InputError)) return error;
  const fields = error.settings.map((name) => `settings.${name}`).join(' and ');
  const message = error.message.replace(FLAG_OR_QUOTE, (match) => fieldOfFlag.get(match) ?? match);
  return new InputError(fields ? `${fields}: ${message}` : message, { cause: error });
}
